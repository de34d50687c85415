//! What the page draws and says for each family of methods. A family is chosen here alone.

mod probes;
mod sealed;
mod shares;
mod sweep;

use hushpick::method::Family;
use hushpick::{Refusal, Scenario};
use hushpick_lab::audit::Condition;
use hushpick_lab::flaws::Flaw;
use hushpick_recorder::View;

use super::exposure::Exposure;
use super::plan::Steering;

/// Every sentence is [`Prose`](crate::ui::Prose) markup.
pub struct Telling {
    /// What one step of the slider in "What did the client learn?" stands for.
    pub unit: Unit,
    /// The client's latest question, once it has asked one. It is given the noun for an item.
    pub latest: fn(&View, &str) -> String,
    /// What the reader gets as the cheating client.
    pub cheat: fn(&Scenario, &Steering) -> Result<Exposure, Refusal>,
    /// The assumptions that the reader can break.
    pub breaks: &'static [Break],
    /// What an audit means, given its flaw and the first promise that failed.
    pub advice: fn(&Scenario, Option<Flaw>, Option<Condition>) -> Option<&'static str>,
}

pub struct Unit {
    pub name: &'static str,
    /// Its name for a reader who has not met the term.
    pub plainly: &'static str,
    pub slider: &'static str,
}

pub struct Break {
    pub label: &'static str,
    pub flaw: Flaw,
    /// What the attacker works out from the run with this seed and flaw.
    pub expose: fn(&Scenario, u32, Flaw) -> Exposure,
}

pub fn of(scenario: &Scenario) -> &'static Telling {
    match scenario.settings().method.family() {
        Family::Probes => &probes::TELLING,
        Family::Sweep => &sweep::TELLING,
        Family::Sealed => &sealed::TELLING,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pages::privacy::plan::Plan;
    use crate::pages::tiny;

    #[test]
    fn every_attack_on_every_tiny_scenario_has_an_entry_for_each_item() {
        let steering = Steering { plan: Plan::default(), onchange: yew::Callback::noop() };
        for scenario in tiny::scenarios() {
            let telling = of(&scenario);
            let broken = telling.breaks.iter().map(|one| (one.expose)(&scenario, 1, one.flaw));
            for exposure in broken.chain([(telling.cheat)(&scenario, &steering).unwrap()]) {
                for vector in exposure.groups.iter().flat_map(|group| &group.vectors) {
                    let rows = vector.entries.len();
                    assert_eq!(rows, scenario.catalog().len(), "{}", scenario.to_json());
                }
            }
        }
    }
}
