//! The ways out of a seat.

use hushpick_together::{Action, Role};
use yew::prelude::*;

use super::Handle;
use crate::pages::together::opening::Place;
use crate::ui::Modal;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub has_run: bool,
    pub is_over: bool,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Exits(Props { handle, has_run, is_over, ongo }: &Props) -> Html {
    let asking = use_state(|| None);
    let ask = |action: Option<Action>| {
        let asking = asking.setter();
        Callback::from(move |()| asking.set(action.clone()))
    };
    let lobby = Place::Lobby(handle.invitation.clone());
    let question = asking.as_ref().map(|action: &Action| {
        let (title, effect, yes) = match (action, handle.role) {
            (Action::Leave, _) => (
                "Leave this seat?",
                "Everything secret that it holds is wiped from this browser.",
                "Leave and wipe",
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
        let confirm = move |event| {
            close.emit(());
            act.emit(event);
        };
        html! {
            <Modal {title} onclose={ask(None)}>
                <p>{ effect }</p>
                if *has_run && !is_over {
                    <p>{ "Your team cannot finish this run without you." }</p>
                }
                <div
                    class="controls"
                >
                    <button type="button" class="primary" onclick={confirm}>{ yes }</button>
                    <button type="button" onclick={ask(None).reform(drop)}>{ "Stay" }</button>
                </div>
            </Modal>
        }
    });
    html! {
        <div class="controls exits">
            if *has_run {
                <button
                    type="button"
                    class="quiet"
                    onclick={ask(Some(Action::Restart)).reform(drop)}
                >
                    { "Start again" }
                </button>
            }
            <button
                type="button"
                class="quiet"
                onclick={ask(Some(Action::Leave)).reform(drop)}
            >
                { "Leave this seat" }
            </button>
            <button type="button" class="quiet" onclick={ongo.reform(move |_| lobby.clone())}>
                { "All seats" }
            </button>
            { question }
        </div>
    }
}
