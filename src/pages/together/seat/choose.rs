use hushpick::Party;
use hushpick_together::{Action, Role};
use yew::prelude::*;

use super::Handle;
use super::boards::ListBoard;
use crate::pages::together::step::Step;
use crate::state::presets;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub list: Vec<usize>,
}

/// The client or the server ticks its own list.
#[component]
pub fn Choose(Props { handle, list }: &Props) -> Html {
    let catalog = handle.invitation.catalog().clone();
    let (party, verb, promise) = match handle.role {
        Role::Client => (Party::Client, "want", "Your list never leaves this device."),
        _ => (Party::Server, "have", "Your databases will get your list. The client will not."),
    };
    html! {
        <Step title={format!("Tick the {}s that you {verb}", presets::noun_for(&catalog))}>
            <p>
                { format!("Keep your screen to yourself. {promise} Ticking about half works well.") }
            </p>
            <ListBoard
                {catalog}
                {party}
                list={list.clone()}
                ontoggle={handle.onpress.reform(Action::Tick)}
            />
            <div class="pinned">
                <button type="button" class="primary onward" onclick={handle.pressed(Action::Fix)}>
                    { format!("Done: {} ticked", list.len()) }
                </button>
            </div>
        </Step>
    }
}
