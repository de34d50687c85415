//! The Costs page.

mod databases;
mod distribution;
mod methods;
mod odds;
mod trade;

use hushpick_files::text::grouped;
use hushpick_lab::costs::{MAX_WORK, is_comparable};
use yew::prelude::*;

use super::wording::{Paragraph, ScenarioProps};
use crate::ui::Card;
use databases::Databases;
use distribution::Distribution;
use methods::Methods;
use odds::Odds;
use trade::SweepTrade;

#[component]
pub fn Costs(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let limit = format!(
        "These two parts run every method many times, so they stop where all items times the client's items, [K] × [P_1], pass {}. This scenario is past that limit; the Run page can run it, a method at a time.",
        grouped(MAX_WORK)
    );
    html! {
        <div class="cards">
            if is_comparable(scenario) {
                <Methods {scenario} />
                <SweepTrade {scenario} />
                <Databases {scenario} />
            } else {
                <Card
                    id="methods"
                    question="Which method is cheapest, and what do more databases buy?"
                >
                    <Paragraph class="limit" text={limit} />
                </Card>
                <SweepTrade {scenario} />
            }
            <Odds />
            <Distribution {scenario} />
        </div>
    }
}
