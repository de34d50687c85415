//! The Costs page.

mod claim;
mod databases;
mod distribution;
mod download;
mod extensions;
mod family;
mod methods;
mod odds;
mod trade;

use hushpick::Method;
use hushpick_files::text::grouped;
use hushpick_lab::costs::{MAX_WORK, is_comparable};
use yew::prelude::*;

use super::wording::{ScenarioProps, paragraph};
use crate::ui::Card;
use claim::claim_card;
use databases::Databases;
use distribution::Distribution;
use extensions::Extensions;
use odds::Odds;

#[component]
pub fn Costs(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    html! {
        <div class="cards">
            { claim_card(scenario) }
            <Extensions {scenario} />
            if is_comparable(scenario) {
                <Databases {scenario} />
            } else {
                { past_limit("databases", "What do more databases buy?") }
            }
            <Odds/>
            <Distribution {scenario} />
        </div>
    }
}

/// Stands in for a part that compares real runs, when they would take too long.
fn past_limit(id: &'static str, question: &'static str) -> Html {
    let text = format!(
        "This part runs every method, so it stops where all items times the client's items, [K] × [P_1], pass {}. This scenario is past that limit; the Run page can run it, a method at a time.",
        grouped(MAX_WORK)
    );
    html! { <Card {id} {question}>{ paragraph("limit", text) }</Card> }
}

/// "a", "a and b", or "a, b and c".
fn names<'a>(methods: impl IntoIterator<Item = &'a Method>) -> String {
    match &Vec::from_iter(methods.into_iter().map(|method| method.name()))[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        few => few.concat(),
    }
}
