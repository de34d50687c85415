//! The families in which the client splits its list into random shares, one for each database.

use hushpick::{Cost, Scenario, Secret, theory};

use super::{Experiments, Secrets};
use crate::flaws::{Flaw, Spoilt};

pub struct Shares {
    pub is_sealed: bool,
}

impl Experiments for Shares {
    /// A run grows with K·N₂ however short the lists are, so this uses the closed forms.
    fn cost(&self, scenario: &Scenario) -> (Cost, Vec<(usize, bool)>) {
        let mut cost = Cost::default();
        (cost.download, cost.upload) = (theory::download(scenario), theory::upload(scenario));
        cost.rounds = theory::rounds(scenario);
        (cost, crate::leak::settled_by_result(scenario))
    }

    fn download(&self, scenario: &Scenario) -> u64 {
        theory::download(scenario)
    }

    fn secrets(&self, scenario: &Scenario) -> Secrets {
        let (settings, items) = (scenario.settings(), scenario.catalog().len());
        // The last database's share and mask follow from the others'.
        let drawn = || 1..settings.databases;
        let mut server = Vec::from_iter(drawn().map(|at| (Secret::SweepMask(at), items)));
        server.push((Secret::Coins, settings.method.family().coins(items)));
        let shares = |(round, items): (usize, Vec<usize>)| {
            drawn().map(move |database| (Secret::Share { round, database }, items.len()))
        };
        let rounds = (1..).zip(settings.public_rounds(scenario.catalog()));
        Secrets { server, client: rounds.flat_map(shares).collect() }
    }

    fn reached(&self, scenario: &Scenario) -> usize {
        scenario.settings().databases
    }

    fn can_have(&self, flaw: Flaw) -> bool {
        // A sealed run has no second round in which to reuse its noise.
        flaw != if self.is_sealed { Flaw::ReusedBlinding } else { Flaw::NoSeal }
    }

    fn spoil(&self, flaw: Flaw, secret: Secret) -> Option<Spoilt> {
        Some(match (flaw, secret) {
            (Flaw::NoBlinding, Secret::Share { .. }) => Spoilt::Zero,
            (Flaw::NoMask, Secret::SweepMask(_)) => Spoilt::Zero,
            (Flaw::NoSeal, Secret::Coins) => Spoilt::Zero,
            (Flaw::ReusedBlinding, Secret::Share { database, .. }) => {
                Spoilt::SameAs(Secret::Share { round: 1, database })
            }
            (Flaw::ReusedMask, Secret::SweepMask(database)) => Spoilt::FirstMaskOf(database),
            _ => return None,
        })
    }

    fn queries_name_a_set(&self) -> bool {
        true
    }
}
