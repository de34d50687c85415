//! The audit of a client that cheats: every query that it could send, to every database.
//!
//! A database's answer depends only on its replica and its own query. So each database is asked
//! each query once, and the client's views are put together from those answers. A cheat that
//! chooses later queries from earlier answers still ends with one of these views.

use hushpick::{Database, Query, Scenario, theory};

use super::judge::{Condition, Counterexample, Verdict, first_difference};
use super::tape::Tape;
use super::views::{Observer, Seen, Sighting};
use crate::flaws::{Flaw, Flawed};
use crate::{variant, with_sets};

/// One bit for each item, with item 0 lowest.
type Word = u32;

/// A word for each database, packed with database 1 lowest. The audit's limit on runs keeps
/// N₂·K far below 32.
type Words = u32;

struct Instance {
    items: usize,
    databases: usize,
    rounds: Vec<Vec<usize>>,
}

/// For one server set: per deal, per database, the answer to each possible query.
type Answers = Vec<Vec<Vec<Word>>>;

pub fn judge(scenario: &Scenario, flaw: Option<Flaw>) -> Verdict {
    // A cheat is not bound by a promise that the lists meet.
    let scenario = variant(scenario, |settings| settings.assume_overlap = false)
        .expect("dropping a promise keeps a scenario valid");
    let instance = Instance {
        items: scenario.catalog().len(),
        databases: scenario.settings().databases,
        rounds: scenario.settings().public_rounds(scenario.catalog()),
    };
    let sets = Vec::from_iter((0..1 << instance.items).map(|word| instance.set(word)));
    let pair = |client: &[usize], server: &[usize]| {
        with_sets(&scenario, client, server).expect("these methods take lists of any size")
    };
    let answers = Vec::from_iter(sets.iter().map(|set| instance.answers(&pair(&[], set), flaw)));
    let results_for =
        |claim| Vec::from_iter(sets.iter().map(|server| theory::solution(&pair(claim, server))));
    let results = Vec::from_iter(sets.iter().map(|claim| results_for(claim)));

    let mut verdict = Verdict::untested(Condition::ServerPrivateFromCheats);
    for queries in 0..1 << (instance.items * instance.databases) {
        let claim = instance.words(queries).fold(0, |sum, word| sum ^ word) as usize;
        let views = Vec::from_iter(answers.iter().map(|all| instance.views(all, queries)));
        let pairs = (0..sets.len()).flat_map(|a| (a + 1..sets.len()).map(move |b| (a, b)));
        for (first, second) in pairs.filter(|&(a, b)| results[claim][a] == results[claim][b]) {
            verdict.checks += 1;
            let Some((view, counts)) = first_difference(&views[first], &views[second]) else {
                continue;
            };
            verdict.failures += 1;
            verdict.counterexample.get_or_insert_with(|| Counterexample {
                observer: Observer::Cheat,
                own_set: sets[claim].clone(),
                hidden_sets: [sets[first].clone(), sets[second].clone()],
                view: instance.sighting(queries, view),
                counts,
                choices: views[first].len() as u64,
            });
        }
    }
    verdict
}

impl Instance {
    fn set(&self, word: Word) -> Vec<usize> {
        (0..self.items).filter(|item| word >> item & 1 == 1).collect()
    }

    fn words(&self, packed: Words) -> impl Iterator<Item = Word> + '_ {
        (0..self.databases).map(move |place| packed >> (place * self.items) & !(!0 << self.items))
    }

    fn answers(&self, scenario: &Scenario, flaw: Option<Flaw>) -> Answers {
        let to_every_query = |database: &Database| {
            Vec::from_iter((0..1 << self.items).map(|query| self.ask(database, query)))
        };
        let (mut tape, mut deals) = (Tape::new(scenario), Vec::new());
        loop {
            let dealt = Database::replicate(scenario, &mut Flawed::new(&mut tape, flaw, scenario));
            deals.push(dealt.iter().map(to_every_query).collect());
            if !tape.server.advance() {
                return deals;
            }
        }
    }

    /// Takes an unused copy of the database through every round.
    fn ask(&self, database: &Database, query: Word) -> Word {
        let (mut database, mut word) = (Database::new(database.replica().clone()), 0);
        for (round, items) in (1..).zip(&self.rounds) {
            let query = Query::new(round, items.iter().map(|item| query >> item & 1).collect());
            let (answer, _) = database.respond(&query).expect("the query is well formed");
            items.iter().zip(answer.symbols()).for_each(|(item, bit)| word |= bit << item);
        }
        word
    }

    /// What the client gets back for these queries under each deal, sorted.
    fn views(&self, answers: &Answers, queries: Words) -> Vec<Words> {
        let view = |deal: &Vec<Vec<Word>>| {
            let replies =
                deal.iter().zip(self.words(queries)).map(|(to, query)| to[query as usize]);
            replies.enumerate().map(|(place, word)| word << (place * self.items)).sum()
        };
        let mut views = Vec::from_iter(answers.iter().map(view));
        views.sort_unstable();
        views
    }

    fn sighting(&self, queries: Words, answers: Words) -> Sighting {
        let mut messages = Vec::new();
        for (round, items) in (1..).zip(&self.rounds) {
            let bits = |word: Word| items.iter().map(|item| (word >> item & 1) as u16).collect();
            let exchanges = self.words(queries).zip(self.words(answers));
            for (database, (query, answer)) in (1..).zip(exchanges) {
                messages.push(Seen { round, database, query: bits(query), answer: bits(answer) });
            }
        }
        Sighting { messages, ..Sighting::default() }
    }
}
