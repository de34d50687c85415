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

use hushpick::{Event, Query, Randomness, Run, Scenario, Settings};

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

/// A query and its answer, under any method.
struct Sent<'a> {
    round: usize,
    database: usize,
    query: &'a Query,
    answer: &'a [u32],
}

/// Runs the protocol and shows `watch` every message.
fn watch_run(
    scenario: &Scenario,
    randomness: &mut dyn Randomness,
    watch: &mut dyn FnMut(Sent<'_>),
) -> hushpick::Outcome {
    let mut run = Run::new(scenario, randomness);
    while let Some(event) = run.step() {
        let (round, database, query, answer): (_, _, _, &[u32]) = match &event {
            Event::Exchanged(sent) => (sent.round, sent.database, sent.query, &[sent.answer]),
            Event::Swept(sent) => {
                (sent.round, sent.database, sent.query, &Vec::from_iter(sent.answer.symbols()))
            }
            _ => continue,
        };
        watch(Sent { round, database, query, answer });
    }
    run.finish()
}
