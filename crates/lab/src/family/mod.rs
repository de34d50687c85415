//! What the experiments need to know of each family of methods. A family is chosen here alone.

mod probes;
mod shares;

use hushpick::method::Family;
use hushpick::{Cost, Scenario, Secret};

use crate::flaws::{Flaw, Spoilt};
use probes::Probes;
use shares::Shares;

pub(crate) fn of(scenario: &Scenario) -> &'static dyn Experiments {
    match scenario.settings().method.family() {
        Family::Probes => &Probes,
        Family::Sweep => &Shares { is_sealed: false },
        Family::Sealed => &Shares { is_sealed: true },
    }
}

/// Every secret that each party may draw in a run, with its length in symbols.
pub(crate) struct Secrets {
    pub server: Vec<(Secret, usize)>,
    pub client: Vec<(Secret, usize)>,
}

pub(crate) trait Experiments {
    /// A run's traffic, and (item, the server has it) for each item that the client settles.
    fn cost(&self, scenario: &Scenario) -> (Cost, Vec<(usize, bool)>);

    /// The download alone, which may take less work.
    fn download(&self, scenario: &Scenario) -> u64;

    fn secrets(&self, scenario: &Scenario) -> Secrets;

    /// How many databases, counting from the first, can ever get a query.
    fn reached(&self, scenario: &Scenario) -> usize;

    /// Whether the family relies on the assumption that this flaw breaks.
    fn can_have(&self, flaw: Flaw) -> bool;

    /// What the flaw does to this secret, if anything.
    fn spoil(&self, flaw: Flaw, secret: Secret) -> Option<Spoilt>;

    /// Whether any queries at all add up to a set, so that the audit can try a cheating client.
    fn queries_name_a_set(&self) -> bool;
}
