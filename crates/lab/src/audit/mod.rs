//! An exact privacy check: the real protocol, on every pair of sets of the scenario's sizes and
//! every choice of randomness, with the parties' views compared as integer counts.

mod views;

use hushpick::{Method, Outcome, Randomness, Scenario, Secret, Slots, theory};
use serde::{Deserialize, Serialize};

pub use views::{Observer, Seen, Sighting};

use crate::flaws::{Flaw, Flawed};
use crate::sets::{choose, subsets};
use crate::{watch_run, with_sets};
use views::Ledger;

pub const MAX_ITEMS: usize = 5;
pub const MAX_RUNS: u64 = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Condition {
    /// Every run ends in the answer worked out in the clear.
    Correct,
    /// The client's view depends on the server's set only through the result (and M for `threshold`).
    ServerPrivate,
    /// The weaker promise of `naive`: only through the whole intersection.
    ServerPrivateBeyondIntersection,
    /// Until the result is announced, no database's view depends on the client's set.
    ClientPrivate,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub condition: Condition,
    /// Runs checked, or pairs of distributions compared.
    pub checks: u64,
    pub failures: u64,
    pub counterexample: Option<Counterexample>,
}

/// A view that is likelier under one hidden set than under another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counterexample {
    pub observer: Observer,
    pub own_set: Vec<usize>,
    pub hidden_sets: [Vec<usize>; 2],
    pub view: Sighting,
    /// Under each hidden set, how many choices of randomness give that view.
    pub counts: [u64; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    /// Choices of randomness per pair of sets.
    pub choices: u64,
    pub runs: u64,
    pub verdicts: Vec<Verdict>,
}

/// One value for every random symbol of a run: the m masks, then h₁ … h_m.
struct Tape {
    digits: Vec<u32>,
    masks: usize,
    items: usize,
}

impl Tape {
    fn new(scenario: &Scenario) -> Self {
        let (items, masks) = (scenario.catalog().len(), scenario.mask_count());
        Self { digits: vec![0; masks * (items + 1)], masks, items }
    }

    /// Counts up like an odometer, and wraps to zero after the last choice.
    fn advance(&mut self, order: u32) {
        for digit in &mut self.digits {
            *digit = (*digit + 1) % order;
            if *digit != 0 {
                break;
            }
        }
    }
}

impl Randomness for Tape {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let mut place = match secret {
            Secret::Blinding(group) => self.masks + (group - 1) * self.items,
            _ => 0,
        };
        slots.fill_from_symbols(|| {
            place += 1;
            self.digits[place - 1]
        });
    }
}

/// The choices of randomness and an upper bound on the runs, or `None` past the limits.
pub fn size(scenario: &Scenario) -> Option<(u64, u64)> {
    let items = Some(scenario.catalog().len()).filter(|&items| items <= MAX_ITEMS)?;
    let choices =
        u64::from(scenario.field().order()).checked_pow(Tape::new(scenario).digits.len() as u32)?;
    let runs = choices.checked_mul(
        choose(items, scenario.client().len()) * choose(items, scenario.server().len()),
    )?;
    (runs <= MAX_RUNS).then_some((choices, runs))
}

/// One pair of sets, and the multiset of views that each observer has under it.
struct Case {
    scenario: Scenario,
    outcome: Option<Outcome>,
    views: Vec<Vec<u32>>,
}

/// Gives `None` past the limits. `progress` is told the share done.
pub fn audit(
    scenario: &Scenario,
    flaw: Option<Flaw>,
    progress: &mut dyn FnMut(f64),
) -> Option<Report> {
    let (choices, _) = size(scenario)?;
    let items = scenario.catalog().len();
    let pairs: Vec<Scenario> = subsets(items, scenario.client().len())
        .flat_map(|client| {
            subsets(items, scenario.server().len())
                .filter_map(move |server| with_sets(scenario, &client, &server))
        })
        .collect();
    let runs = choices * pairs.len() as u64;
    let mut ledgers = Ledger::for_observers(scenario, flaw);
    let mut randomness = Flawed { source: Tape::new(scenario), flaw, first_mask: 0 };
    let (mut cases, mut done, mut wrong) = (Vec::new(), 0, 0);
    for scenario in pairs {
        let expected = theory::solution(&scenario);
        let mut case = Case { scenario, outcome: None, views: vec![Vec::new(); ledgers.len()] };
        for _ in 0..choices {
            let outcome = observe(&case.scenario, &mut randomness, &mut ledgers);
            case.views
                .iter_mut()
                .zip(&mut ledgers)
                .for_each(|(views, ledger)| views.push(ledger.close()));
            wrong += u64::from(outcome.solution != expected);
            case.outcome = Some(outcome);
            randomness.source.advance(case.scenario.field().order());
            done += 1;
            if done % 4096 == 0 {
                progress(done as f64 / runs as f64);
            }
        }
        case.views.iter_mut().for_each(|views| views.sort_unstable());
        cases.push(case);
    }

    let mut verdicts = vec![Verdict {
        condition: Condition::Correct,
        checks: runs,
        failures: wrong,
        counterexample: None,
    }];
    verdicts.push(judge(Condition::ServerPrivate, &cases, &ledgers));
    if scenario.settings().method == Method::Naive {
        verdicts.push(judge(Condition::ServerPrivateBeyondIntersection, &cases, &ledgers));
    }
    verdicts.push(judge(Condition::ClientPrivate, &cases, &ledgers));
    Some(Report { choices, runs, verdicts })
}

fn observe(scenario: &Scenario, randomness: &mut Flawed<Tape>, ledgers: &mut [Ledger]) -> Outcome {
    let tape = &randomness.source;
    randomness.first_mask = tape.digits.first().copied().unwrap_or(0);
    let masks = (0..tape.masks).map(|place| match randomness.flaw {
        Some(Flaw::NoMask) => 0,
        Some(Flaw::ReusedMask) => randomness.first_mask,
        _ => tape.digits[place],
    });
    ledgers.iter_mut().for_each(|ledger| ledger.open(masks.clone()));
    watch_run(scenario, randomness, &mut |sent| {
        ledgers.iter_mut().for_each(|ledger| ledger.note(&sent))
    })
}

fn judge(condition: Condition, cases: &[Case], ledgers: &[Ledger]) -> Verdict {
    let client_watches = condition != Condition::ClientPrivate;
    let own_and_hidden = |case: &Case| {
        let (client, server) = (case.scenario.client().to_vec(), case.scenario.server().to_vec());
        if client_watches { (client, server) } else { (server, client) }
    };
    let allowed_to_know = |case: &Case| match (condition, &case.outcome) {
        (Condition::ServerPrivate, Some(outcome)) => (outcome.solution.clone(), outcome.overlap),
        (Condition::ServerPrivateBeyondIntersection, _) => {
            (theory::intersection(&case.scenario), None)
        }
        _ => (Vec::new(), None),
    };
    let mut verdict = Verdict { condition, checks: 0, failures: 0, counterexample: None };
    for (place, first) in cases.iter().enumerate() {
        let alike = |second: &&Case| {
            own_and_hidden(first).0 == own_and_hidden(second).0
                && allowed_to_know(first) == allowed_to_know(second)
        };
        for second in cases[place + 1..].iter().filter(alike) {
            for (watcher, ledger) in ledgers
                .iter()
                .enumerate()
                .filter(|entry| (entry.1.observer == Observer::Client) == client_watches)
            {
                verdict.checks += 1;
                let Some((view, counts)) =
                    first_difference(&first.views[watcher], &second.views[watcher])
                else {
                    continue;
                };
                verdict.failures += 1;
                verdict.counterexample.get_or_insert_with(|| Counterexample {
                    observer: ledger.observer,
                    own_set: own_and_hidden(first).0,
                    hidden_sets: [own_and_hidden(first).1, own_and_hidden(second).1],
                    view: ledger.sighting(view),
                    counts,
                });
            }
        }
    }
    verdict
}

/// A view that occurs a different number of times in two sorted multisets of equal size.
fn first_difference(first: &[u32], second: &[u32]) -> Option<(u32, [u64; 2])> {
    let view = first.iter().zip(second).find(|(a, b)| a != b).map(|(&a, &b)| a.min(b))?;
    Some((
        view,
        [first, second].map(|views| views.iter().filter(|&&other| other == view).count() as u64),
    ))
}
