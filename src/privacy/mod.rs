//! The Privacy page.

mod audit;
mod broken;
mod histogram;
mod learned;
mod traffic;
mod verdicts;

use hushpick::Scenario;
use yew::prelude::*;

use crate::editor::editor;
use crate::state::{App, MAX_STAGE_ITEMS};
use crate::ui::{choice, div, paragraph, section};

/// For the parts that need the scenario's run.
#[derive(PartialEq, Properties)]
pub struct Props {
    app: App,
}

pub fn page(app: &App) -> Html {
    let parts = if app.own_playback.is_some() {
        html! { <>
            <learned::Learned app={app.clone()}/>
            <histogram::Histogram app={app.clone()}/>
            <broken::Broken app={app.clone()}/>
            <traffic::Traffic app={app.clone()}/>
        </> }
    } else {
        let limit = format!(
            "These parts count and draw every possible set, so they stop at {MAX_STAGE_ITEMS} items. This scenario is past that limit; pick an example above to see them."
        );
        section("learned", "What did each side learn?", vec![paragraph("limit", &limit)])
    };
    let caveat = "One browser tab plays every party here, with seeded randomness. It demonstrates the protocol; it does not keep your lists from anyone who can see this page.";
    div(
        "reading",
        [
            editor(app),
            div(
                "cards",
                [parts, html! { <audit::Audit app={app.clone()}/> }, paragraph("muted", caveat)],
            ),
        ],
    )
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
