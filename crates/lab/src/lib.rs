//! Experiments on cost and privacy. They reach the protocol only through its public API.
//! Internal: this API may change in any release.

pub mod attacks;
pub mod audit;
pub mod costs;
pub mod flaws;
pub mod leak;
pub mod sets;
pub mod traffic;

use hushpick::{Event, Exchange, Randomness, Run, Scenario, Settings};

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

/// Runs the protocol and shows `watch` every message.
fn watch_run(
    scenario: &Scenario,
    randomness: &mut dyn Randomness,
    watch: &mut dyn FnMut(Exchange<'_>),
) -> hushpick::Outcome {
    let mut run = Run::new(scenario, randomness);
    while let Some(event) = run.step() {
        if let Event::Exchanged(exchange) = event {
            watch(exchange);
        }
    }
    run.finish()
}
