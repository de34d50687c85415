//! The paper's family: every question is a probe, hidden by noise that two databases share.

use hushpick::{ChaCha, Cost, Run, Scenario, Secret};
use hushpick_recorder::{Recording, Viewpoint};

use super::Experiments;
use crate::flaws::Flaw;

pub struct Probes;

impl Experiments for Probes {
    fn cost(&self, scenario: &Scenario) -> (Cost, Vec<(usize, bool)>) {
        let recording = Recording::new(scenario, &mut ChaCha::from_seed(0));
        let client = recording.view(usize::MAX, Viewpoint::Client).client;
        let known = (0..).zip(client.map(|client| client.known).unwrap_or_default());
        (recording.outcome().cost, known.filter_map(|(item, known)| Some((item, known?))).collect())
    }

    fn download(&self, scenario: &Scenario) -> u64 {
        Run::new(scenario, ChaCha::from_seed(0)).finish().cost.download
    }

    fn client_secrets(&self, scenario: &Scenario) -> Vec<(Secret, usize)> {
        let items = scenario.catalog().len();
        (1..=scenario.mask_count()).map(|group| (Secret::Blinding(group), items)).collect()
    }

    fn reached(&self, scenario: &Scenario) -> usize {
        scenario.settings().databases.min(scenario.client().len() + 1)
    }

    fn can_have(&self, flaw: Flaw) -> bool {
        flaw != Flaw::NoSeal
    }

    fn queries_name_a_set(&self) -> bool {
        false
    }
}
