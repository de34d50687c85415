//! The ways out of a seat.

use hushpick_together::{Action, Role};
use yew::prelude::*;

use super::Handle;
use crate::pages::together::opening::{Hint, Place};
use crate::ui::{Modal, button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Exits(Props { handle, ongo }: &Props) -> Html {
    let (desk, has_run) = (&handle.desk, handle.desk.team().is_some());
    let (is_over, own) = (desk.is_over(), desk.sitting().map_or(handle.role, |own| own.role));
    let asking = use_state(|| None);
    let ask = |action: Option<Action>| {
        let asking = asking.setter();
        Callback::from(move |()| asking.set(action.clone()))
    };
    let lobby = Place::Lobby(handle.invitation.clone(), Hint::None);
    let question = asking.as_ref().map(|action: &Action| {
        let (title, effect, yes) = match (action, own) {
            (Action::Leave, _) => (
                "Leave this seat?",
                "Its list, masks and noise are wiped from this browser's storage. Links that you scanned stay in the browser's history, and can hold a deal or a query. Clear the history to remove those too.",
                "Leave and wipe",
            ),
            _ if desk.is_alone() => (
                "Start again?",
                "You keep your seat and any ticks, and the device draws a new hidden list.",
                "Yes, start again",
            ),
            (_, Role::Server) => (
                "Start again?",
                "You keep your ticks, and then deal anew to everyone under a new team number.",
                "Yes, start again",
            ),
            (_, Role::Client) => (
                "Start again?",
                "You keep your ticks, and get fresh noise. The server must start again too.",
                "Yes, start again",
            ),
            _ => (
                "Start again?",
                "Your deal is wiped. The server must start again too, and give you a new one.",
                "Yes, start again",
            ),
        };
        let (close, act) = (ask(None), handle.pressed(action.clone()));
        let confirm = Callback::from(move |event| {
close.emit(());
act.emit(event);
});
        html! {
            <Modal {title} onclose={ask(None)}>
                <p>{ effect }</p>
                if has_run && !is_over && !desk.is_alone() {
                    <p>{ "Your team cannot finish this run without you." }</p>
                }
                <div
                    class="controls"
                >
                    { button("primary", yes, confirm) }
                    { button("", "Stay", ask(None).reform(drop)) }
                </div>
            </Modal>
        }
    });
    html! {
        <div class="controls exits">
            if is_over {
                { button("again", "Play again", handle.pressed(Action::PlayAgain)) }
            } else if has_run {
                { button("quiet", "Start again", ask(Some(Action::Restart)).reform(drop)) }
            }
            { button("quiet", "Leave this seat", ask(Some(Action::Leave)).reform(drop)) }
            { button("quiet", "All seats", ongo.reform(move |_| lobby.clone())) }
            <span class="muted" data-testid="invitation">
                { format!("Invitation {}", handle.invitation.number()) }
            </span>
            { question }
        </div>
    }
}
