//! Our own methods beside the paper's, folded away unless one of them is in use.

use hushpick::Method;
use hushpick_lab::costs::is_comparable;
use web_sys::Element;
use yew::prelude::*;

use super::methods::Methods;
use super::trade::gain_and_price;
use super::{names, past_limit};
use crate::pages::wording::ScenarioProps;

#[component]
pub fn Extensions(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let chosen = use_state_eq(|| None);
    let open = chosen.unwrap_or(scenario.settings().method.facts().is_extension);
    let ontoggle = move |event: Event| {
        chosen.set(Some(event.target_unchecked_into::<Element>().has_attribute("open")));
    };
    let ours = Method::ALL.iter().filter(|method| method.facts().is_extension);
    html! {
        <details class="detail extensions" {open} {ontoggle}>
            <summary>{ format!("Our extensions: {}", names(ours)) }</summary>
            // A chart measures its own width, which it cannot do while it is folded away.
            if open {
                <div class="stack">
                    if is_comparable(scenario) {
                        <Methods {scenario} />
                    } else {
                        { past_limit("methods", "Which method is cheapest here?") }
                    }
                    for &method in Method::ALL {
                        { gain_and_price(scenario, method) }
                    }
                </div>
            }
        </details>
    }
}
