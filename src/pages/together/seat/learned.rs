//! The result, and what it tells those who hold the server's list.

use hushpick_together::Invitation;
use yew::prelude::*;

use crate::state::presets;
use crate::ui::{Prose, item_list};

pub fn winner_list(invitation: &Invitation, result: &[usize]) -> Html {
    let (catalog, threshold) = (invitation.catalog().clone(), invitation.settings().threshold);
    let noun = presets::noun_for(&catalog);
    let heading = match (result.is_empty(), threshold) {
        (true, Some(least @ 2..)) => format!("Fewer than {least} {noun}s are on both lists."),
        (true, _) => format!("No {noun} is on both lists."),
        (false, Some(_)) => "On both lists".into(),
        (false, None) => "The best on both lists".into(),
    };
    html! {
        <div class={classes!("result", result.is_empty().then_some("none"))} data-testid="result">
            <p class="muted">{ heading }</p>
            if !result.is_empty() {
                <p class="winners"><Prose text={item_list(result, usize::MAX)} {catalog} /></p>
            }
        </div>
    }
}

pub fn from_result(invitation: &Invitation, result: &[usize]) -> &'static str {
    match (result.is_empty(), invitation.settings().threshold) {
        (true, Some(2..)) => {
            "It tells you that the lists share too little, but not what or how much."
        }
        (true, _) => {
            "It tells you that the client wants nothing on the server's list, but not what the client does want."
        }
        (false, Some(_)) => {
            "It tells you that, of the server's list, the client wants exactly this. It says nothing of the other rows."
        }
        (false, None) => {
            "It tells you that the client wants this, and nothing else on the server's list that scores as well or better. It says nothing of the other rows."
        }
    }
}
