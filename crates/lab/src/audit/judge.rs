//! The conditions, and how the counted views are held to them.

use hushpick::method::{CheatLearns, ClientLearns, DatabasesLearn};
use hushpick::{Method, Outcome, Scenario, theory};
use serde::{Deserialize, Serialize};

use super::views::{Observer, Register, Sighting};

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
    /// A weaker promise: only through the winning score, which the result implies.
    ClientPrivateBeyondScore,
    /// For any queries at all, the client's view depends on the server's set only through the
    /// result for the set that those queries add up to.
    ServerPrivateFromCheats,
}

impl Condition {
    /// Whether the method gives this up on purpose.
    pub fn is_waived_by(self, method: Method) -> bool {
        let facts = method.facts();
        match self {
            Self::ServerPrivate => facts.client_learns == ClientLearns::Intersection,
            Self::ClientPrivate => facts.databases_learn == DatabasesLearn::WinningScore,
            Self::ServerPrivateFromCheats => facts.cheat_learns != CheatLearns::OneResult,
            Self::Correct
            | Self::ServerPrivateBeyondIntersection
            | Self::ClientPrivateBeyondScore => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub condition: Condition,
    /// Runs checked, or pairs of distributions compared.
    pub checks: u64,
    pub failures: u64,
    pub counterexample: Option<Counterexample>,
}

impl Verdict {
    pub(super) fn untested(condition: Condition) -> Self {
        Self { condition, checks: 0, failures: 0, counterexample: None }
    }
}

/// A view that is likelier under one hidden set than under another.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counterexample {
    pub observer: Observer,
    /// The observer's own set. For a cheat, it is the set that its queries add up to.
    pub own_set: Vec<usize>,
    pub hidden_sets: [Vec<usize>; 2],
    pub view: Sighting,
    /// Under each hidden set, how many choices of randomness give that view.
    pub counts: [u64; 2],
    /// How many choices of randomness there are in all.
    pub choices: u64,
}

/// One pair of sets, and the sorted multiset of views that each observer has under it.
pub struct Case {
    pub scenario: Scenario,
    pub outcome: Outcome,
    pub views: Vec<Vec<u32>>,
}

impl Case {
    /// What the condition lets its observers learn.
    fn allowance(&self, condition: Condition) -> (Vec<usize>, Option<usize>, Option<f64>) {
        let Outcome { solution, overlap, .. } = &self.outcome;
        match condition {
            Condition::ServerPrivate | Condition::ServerPrivateFromCheats => {
                (solution.clone(), *overlap, None)
            }
            Condition::ServerPrivateBeyondIntersection => {
                (theory::intersection(&self.scenario), None, None)
            }
            Condition::ClientPrivateBeyondScore => {
                let score = solution.first().map(|&item| self.scenario.catalog().score(item));
                (Vec::new(), None, score)
            }
            Condition::Correct | Condition::ClientPrivate => Default::default(),
        }
    }
}

pub fn judge(condition: Condition, cases: &[Case], registers: &[Register]) -> Verdict {
    let client_watches =
        matches!(condition, Condition::ServerPrivate | Condition::ServerPrivateBeyondIntersection);
    let own_and_hidden = |case: &Case| {
        let (client, server) = (case.scenario.client().to_vec(), case.scenario.server().to_vec());
        if client_watches { (client, server) } else { (server, client) }
    };
    let known: Vec<_> =
        cases.iter().map(|case| (own_and_hidden(case).0, case.allowance(condition))).collect();
    let alike = (0..cases.len())
        .flat_map(|first| (first + 1..cases.len()).map(move |second| (first, second)))
        .filter(|&(first, second)| known[first] == known[second])
        .map(|(first, second)| (&cases[first], &cases[second]));
    let mut verdict = Verdict::untested(condition);
    for (first, second) in alike {
        for (watcher, register) in registers.iter().enumerate() {
            if (register.observer == Observer::Client) != client_watches {
                continue;
            }
            verdict.checks += 1;
            let Some((view, counts)) =
                first_difference(&first.views[watcher], &second.views[watcher])
            else {
                continue;
            };
            verdict.failures += 1;
            verdict.counterexample.get_or_insert_with(|| Counterexample {
                observer: register.observer,
                own_set: own_and_hidden(first).0,
                hidden_sets: [own_and_hidden(first).1, own_and_hidden(second).1],
                view: register.sighting(view),
                counts,
                choices: first.views[watcher].len() as u64,
            });
        }
    }
    verdict
}

/// A view that occurs a different number of times in two sorted multisets of equal size.
pub fn first_difference(first: &[u32], second: &[u32]) -> Option<(u32, [u64; 2])> {
    let view = first.iter().zip(second).find(|(a, b)| a != b).map(|(&a, &b)| a.min(b))?;
    Some((
        view,
        [first, second].map(|views| views.iter().filter(|&&other| other == view).count() as u64),
    ))
}
