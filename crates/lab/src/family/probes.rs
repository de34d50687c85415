//! The paper's family: every question is a probe, hidden by noise that two databases share.

use hushpick::{ChaCha, Cost, Run, Scenario, Secret};
use hushpick_recorder::{Recording, Viewpoint};

use super::{Experiments, Secrets};
use crate::flaws::{Flaw, Spoilt};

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

    fn secrets(&self, scenario: &Scenario) -> Secrets {
        let (masks, items) = (scenario.mask_count(), scenario.catalog().len());
        Secrets {
            server: vec![(Secret::Masks, masks)],
            client: (1..=masks).map(|group| (Secret::Blinding(group), items)).collect(),
        }
    }

    fn reached(&self, scenario: &Scenario) -> usize {
        scenario.settings().databases.min(scenario.client().len() + 1)
    }

    fn can_have(&self, flaw: Flaw) -> bool {
        flaw != Flaw::NoSeal
    }

    fn spoil(&self, flaw: Flaw, secret: Secret) -> Option<Spoilt> {
        Some(match (flaw, secret) {
            (Flaw::NoBlinding, Secret::Blinding(_)) | (Flaw::NoMask, Secret::Masks) => Spoilt::Zero,
            (Flaw::ReusedBlinding, Secret::Blinding(_)) => Spoilt::SameAs(Secret::Blinding(1)),
            (Flaw::ReusedMask, Secret::Masks) => Spoilt::FirstMaskOf(1),
            _ => return None,
        })
    }

    fn queries_name_a_set(&self) -> bool {
        false
    }
}
