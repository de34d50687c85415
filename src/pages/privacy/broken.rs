//! Break an assumption, and see what the party that gains can work out.

use yew::prelude::*;

use super::cast::cast;
use super::exposure::Exposed;
use super::family::{self, Break};
use crate::pages::wording::{Paragraph, ScenarioProps};
use crate::ui::Card;

const HONESTY: &str = "The protocol's code is unchanged, and each secret is worked out only from what that party saw.";

#[component]
pub fn Broken(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen, breaks) = (use_state(|| None), family::of(scenario).breaks);
    let current = breaks.iter().find(|one| Some(one.flaw) == *chosen).unwrap_or(&breaks[0]);
    let exposure = (current.expose)(scenario, scenario.settings().seed.unwrap_or(0), current.flaw);
    let choose = Callback::from(move |flaw| chosen.set(Some(flaw)));
    let attackers = exposure.attackers.clone();
    html! {
        <Card id="broken" question="What if an assumption breaks?">
            <div class="controls" role="group" aria-label="Assumption to break">
                for &Break { label, flaw, .. } in breaks {
                    <button
                        type="button"
                        aria-pressed={(flaw == current.flaw).to_string()}
                        onclick={choose.reform(move |_| flaw)}
                    >
                        { label }
                    </button>
                }
            </div>
            { cast(scenario.settings().databases, &attackers, exposure.succeeds()) }
            <Exposed id="exposed" catalog={scenario.catalog().clone()} {exposure} />
            <Paragraph class="muted" text={HONESTY} />
        </Card>
    }
}
