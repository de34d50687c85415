//! Break an assumption, and see what the party that gains can work out.

mod cheating;
mod exposure;
mod probes;
mod sweep;

use hushpick::Method;
use hushpick_lab::flaws::Flaw;
use yew::prelude::*;

use crate::pages::wording::{Paragraph, ScenarioProps};
use crate::state::sentence;
use crate::ui::{Card, Problem};
use cheating::Aim;
use exposure::Exposed;

/// A cheating client needs no flaw in the randomness.
type Break = (&'static str, Option<Flaw>);

const OF_PROBES: [Break; 5] = [
    ("Two databases collude", Some(Flaw::Collusion)),
    ("The client reuses its noise", Some(Flaw::ReusedBlinding)),
    ("No mask", Some(Flaw::NoMask)),
    ("A reused mask", Some(Flaw::ReusedMask)),
    ("The client cheats", None),
];
const OF_SWEEP: [Break; 6] = [
    ("The client cheats", None),
    ("All databases but one collude", Some(Flaw::AllButOneCollude)),
    ("All databases collude", Some(Flaw::AllCollude)),
    ("The client reuses its noise", Some(Flaw::ReusedBlinding)),
    ("No mask", Some(Flaw::NoMask)),
    ("A reused mask", Some(Flaw::ReusedMask)),
];
const HONESTY: &str = "The protocol's code is unchanged, and each secret is worked out only from what that party saw.";

#[component]
pub fn Broken(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen, spared) = (use_state(|| None), use_state(Vec::new));
    let sweeps = scenario.settings().method == Method::Sweep;
    let breaks: &[Break] = if sweeps { &OF_SWEEP } else { &OF_PROBES };
    let &(current, flaw) = breaks.iter().find(|one| Some(one.0) == *chosen).unwrap_or(&breaks[0]);
    let seed = scenario.settings().seed.unwrap_or(0);
    let exposure = match flaw {
        Some(flaw) if sweeps => Ok(sweep::expose(scenario, seed, flaw)),
        Some(flaw) => Ok(probes::expose(scenario, seed, flaw)),
        None => {
            let onspare = spared.setter();
            let aim = Aim { spared: &spared, onspare: (move |items| onspare.set(items)).into() };
            cheating::expose(scenario, seed, &aim)
        }
    };
    let choose = Callback::from(move |label| chosen.set(Some(label)));
    let outcome = match exposure {
        Ok(exposure) => html! { <Exposed catalog={scenario.catalog().clone()} {exposure} /> },
        Err(refusal) => html! { <Problem message={sentence(refusal)} /> },
    };
    html! {
        <Card id="broken" question="What if an assumption breaks?">
            <div class="controls" role="group" aria-label="Assumption to break">
                for &(label, _) in breaks {
                    <button
                        type="button"
                        aria-pressed={(label == current).to_string()}
                        onclick={choose.reform(move |_| label)}
                    >
                        { label }
                    </button>
                }
            </div>
            { outcome }
            <Paragraph class="muted" text={HONESTY} />
        </Card>
    }
}
