//! The families in which the client splits its list into random shares, one for each database.

use hushpick::{Cost, Scenario, Secret, theory};

use super::Experiments;
use crate::flaws::Flaw;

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

    fn client_secrets(&self, scenario: &Scenario) -> Vec<(Secret, usize)> {
        let settings = scenario.settings();
        // The last database's share follows from the others'.
        let shares = |(round, items): (usize, Vec<usize>)| {
            let share = move |database| (Secret::Share { round, database }, items.len());
            (1..settings.databases).map(share)
        };
        (1..).zip(settings.public_rounds(scenario.catalog())).flat_map(shares).collect()
    }

    fn reached(&self, scenario: &Scenario) -> usize {
        scenario.settings().databases
    }

    fn can_have(&self, flaw: Flaw) -> bool {
        // A sealed run has no second round in which to reuse its noise.
        flaw != if self.is_sealed { Flaw::ReusedBlinding } else { Flaw::NoSeal }
    }

    fn queries_name_a_set(&self) -> bool {
        true
    }
}
