//! What a method of another family gains and what it costs, in this scenario's own figures.

use hushpick::{Method, Scenario};
use hushpick_lab::costs::{Trade, under_method};
use yew::prelude::*;

use super::download::download;
use super::family::{self, Sides};
use crate::pages::wording::paragraph;
use crate::ui::{Card, Prose};

/// Nothing, for a method of the paper's own family.
pub fn gain_and_price(scenario: &Scenario, method: Method) -> Html {
    let Some(trade) = family::of(method).trade else { return Html::default() };
    let Sides { lead, gains, prices } = trade(scenario, &Trade::of(scenario, method));
    let side = |class: &'static str, heading: &'static str, points: Vec<String>| {
        html! {
            <div class={classes!("side", class)}>
                <h3>{ heading }</h3>
                <ul>for text in points { <li><Prose {text} /></li> }</ul>
            </div>
        }
    };
    let question = format!("What does {} gain, and at what price?", method.name());
    html! {
        <Card id={method.name()} {question}>
            { paragraph("lead", lead) }
            { download(&under_method(scenario, method)) }
            <div class="columns">
                { side("gain", "Its gain", gains) }
                { side("price", "Its price", prices) }
            </div>
        </Card>
    }
}
