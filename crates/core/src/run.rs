//! The driver: it carries messages between the parties and counts them.

use crate::client::{Move, Prober, Search};
use crate::{Database, Decision, Probe, Query, Randomness, Reading, Scenario};

/// Something that happened in a [`Run`].
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A query went to a database and its answer came back.
    Exchanged(Exchange<'a>),
    /// The client subtracted two answers.
    Decoded(Reading),
    /// The client drew a conclusion.
    Decided(Decision),
}

/// One query and its answer.
#[derive(Debug)]
#[non_exhaustive]
pub struct Exchange<'a> {
    /// The round in which the query was sent.
    pub round: usize,
    /// The database that received it.
    pub database: usize,
    /// The query.
    pub query: &'a Query,
    /// Q·X₂ + S_k.
    pub answer: u32,
    /// The probe that it serves, which the database does not see.
    pub probe: &'a Probe,
}

/// Traffic, counted from the messages sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cost {
    /// Symbols received by the client: the paper's D.
    pub download: u64,
    /// Symbols sent by the client.
    pub upload: u64,
    /// Rounds of messages.
    pub rounds: usize,
}

/// What the client holds at the end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// P*, or for `threshold` the whole intersection; in item order, and empty if there is none.
    pub solution: Vec<usize>,
    /// R, for a method that ranks classes and finds a common item.
    pub rank: Option<usize>,
    /// M, the number of common items, for `threshold`.
    pub overlap: Option<usize>,
    /// What it took.
    pub cost: Cost,
}

enum Pending {
    Nothing,
    /// Database 1 has answered h_k, and h_k + w is still to go.
    Query(Probe),
    Answer(Probe, u32),
}

/// One run of the protocol, an event at a time, in O(K) memory.
pub struct Run<R> {
    randomness: R,
    pub(crate) search: Search,
    prober: Prober,
    pub(crate) databases: Vec<Database>,
    pending: Pending,
    cost: Cost,
}

impl<R: Randomness> Run<R> {
    /// Sets up the parties. The scenario's `seed` is not read: the caller chooses the randomness.
    pub fn new(scenario: &Scenario, mut randomness: R) -> Self {
        let databases = Database::replicate(scenario, &mut randomness);
        Self {
            randomness,
            search: Search::new(scenario),
            prober: Prober::new(scenario.field(), scenario.catalog().len(), databases.len()),
            databases,
            pending: Pending::Nothing,
            cost: Cost::default(),
        }
    }

    /// Does the next thing, or returns `None` once the run is over.
    pub fn step(&mut self) -> Option<Event<'_>> {
        let (probe, to_reference) = match std::mem::replace(&mut self.pending, Pending::Nothing) {
            Pending::Answer(probe, answer) => {
                let reading = self.prober.decode(probe, answer);
                self.search.learn(&reading);
                return Some(Event::Decoded(reading));
            }
            Pending::Query(probe) => (probe, false),
            Pending::Nothing => match self.search.next_move() {
                Move::Stop => return None,
                Move::Decide(decision) => return Some(Event::Decided(decision)),
                Move::Ask { purpose, items, round } => {
                    let probe = self.prober.schedule(purpose, items, round);
                    let opens_group = probe.opens_group();
                    (probe, opens_group)
                }
            },
        };
        Some(Event::Exchanged(self.exchange(probe, to_reference)))
    }

    /// The traffic so far.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// Runs whatever is left.
    pub fn finish(mut self) -> Outcome {
        while self.step().is_some() {}
        Outcome {
            solution: self.search.solution().unwrap_or_default().to_vec(),
            rank: self.search.rank(),
            overlap: self.search.overlap(),
            cost: self.cost,
        }
    }

    fn exchange(&mut self, probe: Probe, to_reference: bool) -> Exchange<'_> {
        let (database, query) = if to_reference {
            (1, self.prober.open_group(&probe, &mut self.randomness))
        } else {
            (probe.database, self.prober.blind(&probe))
        };
        let answer = self.databases[database - 1]
            .answer(query)
            .expect("the client sends at most P₁ well-formed probes, each mask once per database");
        self.cost.upload += query.symbols.len() as u64;
        self.cost.download += 1;
        self.cost.rounds = probe.round;

        self.pending = if to_reference {
            self.prober.keep_reference(answer);
            Pending::Query(probe)
        } else {
            Pending::Answer(probe, answer)
        };
        let (Pending::Query(probe) | Pending::Answer(probe, _)) = &self.pending else {
            unreachable!("a probe was stored above")
        };
        Exchange { round: probe.round, database, query: self.prober.query(), answer, probe }
    }
}
