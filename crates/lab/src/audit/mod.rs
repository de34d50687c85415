//! An exact privacy check: the real protocol, on every pair of sets and every choice of
//! randomness, with the parties' views compared as integer counts.

mod any_queries;
mod judge;
mod parties;
mod tape;
mod views;

use hushpick::{Scenario, theory};
use serde::{Deserialize, Serialize};

pub use judge::{Condition, Counterexample, Verdict};
pub use views::{Observer, Seen, Sighting};

use crate::flaws::{Flaw, Flawed};
use crate::sets::subsets;
use crate::{family, with_sets};
use judge::{Case, judge};
use parties::Parties;
use tape::Tape;
use views::Register;

pub const MAX_ITEMS: usize = 5;
pub const MAX_RUNS: u64 = 4_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// Choices of randomness per pair of sets.
    pub choices: u64,
    pub runs: u64,
    pub verdicts: Vec<Verdict>,
}

/// The sets that could stand in for `set`: those of its size, or all where sizes are not public.
fn sets_like(scenario: &Scenario, set: &[usize]) -> Vec<Vec<usize>> {
    let items = scenario.catalog().len();
    let is_public = scenario.settings().method.facts().uses.sizes;
    let sizes = if is_public { set.len()..=set.len() } else { 0..=items };
    sizes.flat_map(|size| subsets(items, size)).collect()
}

/// The choices of randomness and an upper bound on the runs, or `None` past the limits.
pub fn size(scenario: &Scenario) -> Option<(u64, u64)> {
    if scenario.catalog().len() > MAX_ITEMS {
        return None;
    }
    let choices = Tape::new(scenario).choices()?;
    let [clients, servers] =
        [scenario.client(), scenario.server()].map(|set| sets_like(scenario, set).len() as u64);
    let runs = choices.checked_mul(clients * servers)?;
    (runs <= MAX_RUNS).then_some((choices, runs))
}

/// Gives `None` past the limits. `progress` is told the share done.
pub fn audit(
    scenario: &Scenario,
    flaw: Option<Flaw>,
    progress: &mut dyn FnMut(f64),
) -> Option<Report> {
    let (choices, _) = size(scenario)?;
    let (servers, mut pairs) = (sets_like(scenario, scenario.server()), Vec::new());
    for client in sets_like(scenario, scenario.client()) {
        pairs.extend(servers.iter().filter_map(|server| with_sets(scenario, &client, server)));
    }
    let runs = choices * pairs.len() as u64;
    let mut registers = Register::for_observers(scenario, flaw);
    let mut correct = Verdict::untested(Condition::Correct);
    let mut tally = |is_right: bool| {
        correct.checks += 1;
        correct.failures += u64::from(!is_right);
        if correct.checks.is_multiple_of(4096) {
            progress(correct.checks as f64 / runs as f64);
        }
    };
    let cases: Vec<Case> =
        pairs.into_iter().map(|pair| enumerate(pair, flaw, &mut registers, &mut tally)).collect();

    let (method, check) =
        (scenario.settings().method, |condition| judge(condition, &cases, &registers));
    let mut verdicts = vec![correct, check(Condition::ServerPrivate)];
    if Condition::ServerPrivate.is_waived_by(method) {
        verdicts.push(check(Condition::ServerPrivateBeyondIntersection));
    }
    let strict = check(Condition::ClientPrivate);
    // A method that hides less is also tried on the weaker condition, if it has a winning score.
    let tries_weaker = strict.failures > 0 && method.facts().uses.goal;
    verdicts.push(strict);
    if tries_weaker {
        verdicts.push(check(Condition::ClientPrivateBeyondScore));
    }
    if family::of(scenario).queries_name_a_set() {
        verdicts.push(any_queries::judge(scenario, flaw));
    }
    Some(Report { choices, runs, verdicts })
}

/// Runs one pair of sets under every choice of randomness. `tally` hears whether each was right.
fn enumerate(
    scenario: Scenario,
    flaw: Option<Flaw>,
    registers: &mut [Register],
    tally: &mut dyn FnMut(bool),
) -> Case {
    let (expected, mut tape) = (theory::solution(&scenario), Tape::new(&scenario));
    let (parties, mut views) = (Parties::new(&scenario), vec![Vec::new(); registers.len()]);
    loop {
        let mut randomness = Flawed::new(&mut tape, flaw, &scenario);
        let replicas = parties.deal(&mut randomness);
        registers.iter_mut().for_each(|register| register.deal(&replicas));
        let outcome = loop {
            let outcome = parties.run(&replicas, &mut randomness, registers);
            views
                .iter_mut()
                .zip(&mut *registers)
                .for_each(|(all, register)| all.push(register.close()));
            tally(outcome.solution == expected);
            if !randomness.source.client.advance() {
                break outcome;
            }
        };
        if !tape.server.advance() {
            views.iter_mut().for_each(|views| views.sort_unstable());
            return Case { scenario, outcome, views };
        }
    }
}
