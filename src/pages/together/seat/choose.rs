use hushpick_together::{Action, Role};
use yew::prelude::*;

use super::Handle;
use super::tick_list::tick_list;
use crate::pages::together::{sittings, step::Step};
use crate::state::presets;
use crate::ui::Prose;

/// The client or the server ticks its own list.
pub fn choose_step(handle: &Handle, list: &[usize]) -> Html {
    let (catalog, is_client) = (handle.invitation.catalog().clone(), handle.role == Role::Client);
    let (claim, verb) = if is_client { ("Client has", "want") } else { ("Server has", "have") };
    let advice = match (handle.desk.is_alone(), is_client) {
        (true, true) => "The device has ticked the server's list, and keeps it hidden.",
        (true, false) => "The device has ticked the client's list, and keeps it hidden.",
        (false, true) => "Keep your screen to yourself.",
        (false, false) => "Keep your screen from the client. Only your databases get your list.",
    };
    let cost = handle.desk.sitting().filter(|_| is_client);
    let cost = cost.and_then(|sitting| sittings::privacy_cost(sitting.people, &handle.invitation));
    html! {
        <Step
            key="choose"
            title={format!("Tick the {}s that you {verb}", presets::noun_for(&catalog))}
        >
            <p>{ format!("{advice} Ticking about half works well.") }</p>
            if let Some(text) = cost { <p class="limit"><Prose {text} /></p> }
            { tick_list(&catalog, claim, list, &handle.onpress.reform(Action::Tick)) }
            <div class="pinned">
                { handle.onward(Action::Fix, format!("Done: {} ticked", list.len())) }
            </div>
        </Step>
    }
}
