//! What the page draws and says for each family of methods. A family is chosen here alone.

mod probes;
mod sealed;
mod shares;
mod sweep;

use hushpick::method::Family;
use hushpick::{Method, Scenario};
use hushpick_lab::costs::Trade;

use crate::ui::Mark;

pub struct Telling {
    /// One mark for each number that a run downloads.
    pub marks: fn(&Scenario) -> Vec<Mark>,
    /// What more databases buy, given the downloads in words.
    pub more_databases: fn(&Scenario, &str) -> String,
    /// How it compares with the paper's family.
    pub trade: Option<fn(&Scenario, &Trade) -> Sides>,
}

/// All of it is [`Prose`](crate::ui::Prose) markup.
pub struct Sides {
    pub lead: String,
    pub gains: Vec<String>,
    pub prices: Vec<String>,
}

pub fn of(method: Method) -> Telling {
    match method.family() {
        Family::Probes => probes::TELLING,
        Family::Sweep => shares::telling(sweep::trade),
        Family::Sealed => shares::telling(sealed::trade),
    }
}
