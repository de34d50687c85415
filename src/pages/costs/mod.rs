//! The Costs page.

mod distribution;
mod methods;
mod odds;

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::grouped;
use hushpick_lab::costs::{MAX_WORK, is_comparable};
use yew::prelude::*;

use crate::ui::{div, paragraph, section};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
}

#[component]
pub fn Costs(Props { scenario }: &Props) -> Html {
    let comparisons = if is_comparable(scenario) {
        html! { <methods::Comparisons scenario={scenario.clone()}/> }
    } else {
        let limit = format!(
            "These two parts run every method many times, so they stop at [K] × [P_1] = {}. This scenario is past that limit; the Run page can run it, a method at a time.",
            grouped(MAX_WORK)
        );
        section(
            "methods",
            "Which method is cheapest, and what do more databases buy?",
            vec![paragraph("limit", &limit)],
        )
    };
    div(
        "cards",
        [
            comparisons,
            html! { <odds::Odds/> },
            html! { <distribution::Distribution scenario={scenario.clone()}/> },
        ],
    )
}
