//! The Privacy page.

mod audit;
mod broken;
mod histogram;
mod learned;
mod traffic;
mod verdicts;

use std::rc::Rc;

use hushpick::Scenario;
use yew::prelude::*;

use crate::state::{Editor, MAX_STAGE_ITEMS, Playback};
use crate::ui::{choice, div, paragraph, section};

/// For the parts that need the scenario's run.
#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub playback: Option<Playback>,
    pub editor: Editor,
}

#[component]
pub fn Privacy(props: &Props) -> Html {
    let parts = if props.playback.is_some() {
        html! { <>
            <learned::Learned ..props.clone()/>
            <histogram::Histogram ..props.clone()/>
            <broken::Broken ..props.clone()/>
            <traffic::Traffic ..props.clone()/>
        </> }
    } else {
        let limit = format!(
            "These parts count and draw every possible set, so they stop at {MAX_STAGE_ITEMS} items. This scenario is past that limit; pick an example above to see them."
        );
        section("learned", "What did each side learn?", vec![paragraph("limit", &limit)])
    };
    let caveat = "One browser tab plays every party here, with seeded randomness. It demonstrates the protocol; it does not keep your lists from anyone who can see this page.";
    div("cards", [parts, html! { <audit::Audit ..props.clone()/> }, paragraph("muted", caveat)])
}

fn seed_of(scenario: &Scenario) -> u32 {
    scenario.settings().seed.unwrap_or(0)
}

/// A choice of database, and the one chosen.
fn database_choice(scenario: &Scenario, state: &UseStateHandle<usize>) -> (Html, usize) {
    let (count, place) =
        (scenario.settings().databases, (**state).min(scenario.settings().databases - 1));
    (choice("Database", (1..=count).map(|database| database.to_string()), place, state), place + 1)
}
