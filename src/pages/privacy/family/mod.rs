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
    /// What the client learns by, one at a time.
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
