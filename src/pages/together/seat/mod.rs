//! One seat: who you are, what just happened, what to do now, and the way out.

mod badge;
mod boards;
mod choose;
mod client;
mod compare;
mod database;
mod entry;
mod exits;
mod exposure;
mod family;
mod findings;
mod guess;
mod handle;
mod learned;
mod private;
mod refusal;
mod review;
mod server;
mod sum;
mod tick_list;

use std::rc::Rc;

use hushpick_together::{Action, Carried, Desk, NoteLink, Problem, Role, Screen, Sitting};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::opening::{Hint, Place};
use super::{sittings, store};
use crate::ui;
use {badge::badge, choose::choose_step, client::client_step, database::database_step};
use {exits::Exits, handle::Handle, refusal::Refusal, server::server_step};

#[derive(Clone, PartialEq)]
enum Notice {
    None,
    Received(String),
    Refused { problem: Problem, action: Option<Action>, in_field: bool },
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub desk: Rc<Desk>,
    pub sitting: Sitting,
    /// A message that came in the address, to be taken in once.
    pub link: Option<NoteLink>,
    /// Storage has changed.
    pub onchange: Callback<()>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn SeatPage(Props { desk, sitting, link, onchange, ongo }: &Props) -> Html {
    let (notice, is_busy, sitting) = (use_state(|| Notice::None), use_mut_ref(|| false), *sitting);
    let act = {
        let (notice, onchange, ongo) = (notice.setter(), onchange.clone(), ongo.clone());
        let shown = desk.clone();
        Callback::from(move |(action, in_field): (Result<Action, Problem>, bool)| {
            let action = match action {
                Ok(action) => action,
                Err(problem) => {
                    return notice.set(Notice::Refused { problem, action: None, in_field });
                }
            };
            // A double tap is one action.
            if !matches!(action, Action::Tick(_) | Action::Guess(_)) && is_busy.replace(true) {
                return;
            }
            let (notice, onchange, ongo) = (notice.clone(), onchange.clone(), ongo.clone());
            let (is_busy, shown) = (is_busy.clone(), shown.clone());
            spawn_local(async move {
                let result = store::apply(sitting.role, &action).await;
                is_busy.replace(false);
                let invitation = shown.invitation().cloned();
                let lobby =
                    |hint| invitation.map_or(Place::Inviting, |own| Place::Lobby(own, hint));
                match (result, action) {
                    (Ok(_), Action::Leave) => ongo.emit(lobby(Hint::People(sitting.people))),
                    (Ok(_), Action::PlayAgain) => ongo.emit(lobby(Hint::Played(sitting))),
                    (Ok(acted), _) if acted.role != sitting.role => {
                        ongo.emit(Place::Seated(acted.role));
                    }
                    (Ok(acted), _) => notice.set(
                        acted.taken.map_or(Notice::None, |note| Notice::Received(note.name())),
                    ),
                    (Err(problem), action) => {
                        // If another tab has moved the seat on, the field is gone or covered.
                        let in_field = in_field
                            && problem != Problem::Moved
                            && store::device().desk(sitting.role) == Some(&*shown);
                        notice.set(Notice::Refused { problem, action: Some(action), in_field });
                    }
                }
                onchange.emit(());
            });
        })
    };
    let onpress = act.reform(|action| (Ok(action), false));
    use_effect_with(link.clone(), {
        let onpress = onpress.clone();
        move |link| {
            if let Some(link) = link.clone() {
                onpress.emit(Action::Receive(Carried::Link(link.into())));
            }
        }
    });
    let refusal = |beside_field: bool| match &*notice {
        Notice::Refused { problem, action, in_field } if *in_field == beside_field => {
            let attempt = action.clone().map(|action| (sitting.role, action));
            html! { <Refusal problem={problem.clone()} {attempt} onpress={&onpress} /> }
        }
        _ => Html::default(),
    };
    let Some(seat) = desk.front().or(desk.seat()) else { return Html::default() };
    let (role, screen) = (seat.role(), seat.screen().ok());
    let handle = Handle {
        invitation: seat.invitation().clone(),
        desk: desk.clone(),
        role,
        onpress: onpress.clone(),
        onenter: act.reform(|action| (action, true)),
        refusal: refusal(true),
    };
    html! {
        <div class={classes!("seat", sittings::side(role))}>
            { badge(&handle, &screen) }
            <p class="received" role="status">
                if let Notice::Received(name) = &*notice { { format!("Got {name}.") } }
            </p>
            { refusal(false) }
            // The key covers the secrets again when one person turns to another of their seats.
            <ContextProvider<Role> key={role.key()} context={role}>
                { step(&handle, screen) }
            </ContextProvider<Role>>
            <Exits {handle} {ongo} />
        </div>
    }
}

fn step(handle: &Handle, screen: Option<Screen>) -> Html {
    match screen {
        Some(Screen::Choose(list)) => choose_step(handle, &list),
        Some(Screen::Client(screen)) => client_step(handle, &screen),
        Some(Screen::Server(screen)) => server_step(handle, &screen),
        Some(Screen::Database(screen)) => database_step(handle, &screen),
        None => html! {
            <ui::Problem
                message="What this browser stored for this seat is damaged. Leave the seat, and take it again."
            />
        },
    }
}
