//! Experiments on cost and privacy. They reach the protocol only through its public API.
//! Internal: this API may change in any release.

pub mod attacks;
pub mod audit;
pub mod columns;
pub mod costs;
mod family;
pub mod flaws;
pub mod leak;
pub mod sets;
pub mod traffic;

use hushpick::{Scenario, Settings};

/// The scenario under other settings, if they are valid for it.
pub fn variant(scenario: &Scenario, change: impl FnOnce(&mut Settings)) -> Option<Scenario> {
    let mut draft = scenario.to_draft();
    change(&mut draft.settings);
    draft.validate().ok()
}

/// The same public data with other private sets, unless they break `assume_overlap`.
fn with_sets(scenario: &Scenario, client: &[usize], server: &[usize]) -> Option<Scenario> {
    let mut draft = scenario.to_draft();
    (draft.client, draft.server) = (client.to_vec(), server.to_vec());
    draft.validate().ok()
}

/// All items in classes of equal score, best first.
pub fn public_classes(scenario: &Scenario) -> Vec<Vec<usize>> {
    scenario.catalog().classes(scenario.settings().goal, 0..scenario.catalog().len())
}
