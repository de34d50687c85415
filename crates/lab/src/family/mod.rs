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

/// What a flaw puts in the place of this secret, if it touches it.
pub(crate) fn spoil(flaw: Flaw, secret: Secret) -> Option<Spoilt> {
    Some(match (flaw, secret) {
        (Flaw::NoBlinding, Secret::Blinding(_) | Secret::Share { .. })
        | (Flaw::NoMask, Secret::Masks | Secret::SweepMask(_))
        | (Flaw::NoSeal, Secret::Coins) => Spoilt::Zero,
        (Flaw::ReusedBlinding, Secret::Blinding(_)) => Spoilt::SameAs(Secret::Blinding(1)),
        (Flaw::ReusedBlinding, Secret::Share { database, .. }) => {
            Spoilt::SameAs(Secret::Share { round: 1, database })
        }
        (Flaw::ReusedMask, Secret::Masks) => Spoilt::FirstMaskOf(1),
        (Flaw::ReusedMask, Secret::SweepMask(database)) => Spoilt::FirstMaskOf(database),
        _ => return None,
    })
}

pub(crate) trait Experiments {
    /// A run's traffic, and (item, the server has it) for each item that the client settles.
    fn cost(&self, scenario: &Scenario) -> (Cost, Vec<(usize, bool)>);

    /// The download alone, which may take less work.
    fn download(&self, scenario: &Scenario) -> u64;

    /// Every secret that the client may draw in a run, with its length in symbols.
    fn client_secrets(&self, scenario: &Scenario) -> Vec<(Secret, usize)>;

    /// How many databases, counting from the first, can ever get a query.
    fn reached(&self, scenario: &Scenario) -> usize;

    /// Whether the family relies on the assumption that this flaw breaks.
    fn can_have(&self, flaw: Flaw) -> bool;

    /// Whether any queries at all add up to a set, so that the audit can try a cheating client.
    fn queries_name_a_set(&self) -> bool;
}
