//! A real run, with each party on its own device. `hushpick_together` has all that needs no browser.

mod carry_on;
mod handout;
mod invite;
mod links;
mod lobby;
mod opening;
mod seat;
mod sittings;
mod step;
mod store;
mod stray;

use std::rc::Rc;

use hushpick::Scenario;
use yew::prelude::*;

use crate::browser::history;
use crate::state::Address;
use crate::ui::{Problem, use_window_event};
use opening::{Opening, Place};
use {invite::Invite, lobby::Lobby, seat::SeatPage, stray::stray};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The scenario on the Run page, whose public part an invitation is made from.
    pub scenario: Rc<Scenario>,
    /// The address last opened. The address bar has already dropped its query.
    pub arrival: Rc<Address>,
}

#[component]
pub fn Together(Props { scenario, arrival }: &Props) -> Html {
    let opening = use_state(|| Opening::of(arrival));
    let ongo = {
        let opening = opening.setter();
        Callback::from(move |place| opening.set(Opening::moved_to(place)))
    };
    use_window_event("popstate", {
        let opening = opening.setter();
        move |_| {
            if let Some(binding) = history::mark() {
                opening.set(Opening::at(Place::bound_by(&binding)));
            }
        }
    });
    // Storage alone says where a seat stands. A tab that slept may have missed its events.
    let redraw = use_force_update();
    let onchange = Callback::from(move |()| redraw.force_update());
    let on_event = |onchange: Callback<()>| move |_: &Event| onchange.emit(());
    use_window_event("storage", on_event(onchange.clone()));
    use_window_event("visibilitychange", on_event(onchange.clone()));
    use_window_event("pageshow", on_event(onchange.clone()));

    let Opening { place, link, problem } = (*opening).clone();
    let device = store::device();
    let desks = Vec::from_iter(device.seated().map(|desk| desk.1.clone()));
    let content = match place {
        Place::Inviting => html! { <Invite {scenario} {desks} {ongo} /> },
        Place::Lobby(invitation, hint) => html! { <Lobby {invitation} {hint} {device} {ongo} /> },
        Place::Stray => stray(&link, false, &desks, &ongo),
        Place::Seated(role) => {
            match device.desk(role).and_then(|desk| Some((desk, desk.sitting()?))) {
                Some((desk, sitting)) => {
                    let desk = Rc::new(desk.clone());
                    html! { <SeatPage key={role.key()} {desk} {sitting} {link} {onchange} {ongo} /> }
                }
                None => stray(&None, true, &desks, &ongo),
            }
        }
    };
    html! {
        <div class="together">
            if let Some(problem) = problem { <Problem message={problem.to_string()} /> }
            { content }
        </div>
    }
}
