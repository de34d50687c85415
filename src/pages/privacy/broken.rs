//! Break an assumption, and see what the party that gains can work out.

use yew::prelude::*;

use super::cast::cast;
use super::family::{self, Break};
use crate::pages::wording::{ScenarioProps, paragraph};
use crate::ui::{Card, toggle_button};

const HONESTY: &str = "The protocol's code is unchanged, and each secret is worked out only from what that party saw.";

#[component]
pub fn Broken(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen, breaks) = (use_state(|| None), family::of(scenario).breaks);
    let current = breaks.iter().find(|one| Some(one.flaw) == *chosen).unwrap_or(&breaks[0]);
    let exposure = (current.expose)(scenario, scenario.settings().seed.unwrap_or(0), current.flaw);
    let choose = Callback::from(move |flaw| chosen.set(Some(flaw)));
    html! {
        <Card id="broken" question="What if an assumption breaks?">
            <div class="controls" role="group" aria-label="Assumption to break">
                for &Break { label, flaw, .. } in breaks {
                    { toggle_button(label.into(), flaw == current.flaw, choose.reform(move |_| flaw)) }
                }
            </div>
            { cast(scenario.settings().databases, &exposure.attackers, exposure.succeeds()) }
            { exposure.view("exposed", scenario.catalog(), None, None) }
            { paragraph("muted", HONESTY) }
        </Card>
    }
}
