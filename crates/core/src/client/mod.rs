//! The client, E₁. It is built from its own set and public data, and hears only answers.

mod debug;
mod probe;
mod prober;
mod search;
mod splitter;
mod step;

pub use probe::{Probe, Purpose, Reading};
pub use search::Decision;
pub(crate) use step::Turn;
pub use step::{AnswerError, ClassReading, Cost, Outcome, Request, Step};

use crate::{Answer, Catalog, Field, Party, Randomness, SetupError, Terms};
use {prober::Prober, splitter::Splitter};

/// The client as a state machine, with no input or output of its own, in O(K) memory.
///
/// [`step`](Self::step) hands out a whole round's queries without waiting, and
/// [`receive`](Self::receive) takes their answers in any order. The same randomness and answers
/// give the same queries, so a client is restored by replaying them.
pub struct Client<R> {
    randomness: R,
    strategy: Strategy,
    field: Field,
    cost: Cost,
    failure: Option<AnswerError>,
}

enum Strategy {
    Probes(Box<Prober>),
    Shares(Box<Splitter>),
}

impl<R: Randomness> Client<R> {
    /// A client that holds `set`, in any order. Use its randomness for this one run.
    pub fn new(
        terms: &Terms,
        catalog: &Catalog,
        set: &[usize],
        randomness: R,
    ) -> Result<Self, SetupError> {
        let set = terms.admit(catalog, set, Party::Client)?;
        Ok(Self::admitted(terms, catalog, &set, randomness))
    }

    pub(crate) fn admitted(terms: &Terms, catalog: &Catalog, set: &[usize], randomness: R) -> Self {
        let strategy = if terms.family().splits() {
            Strategy::Shares(Box::new(Splitter::new(terms, catalog, set)))
        } else {
            Strategy::Probes(Box::new(Prober::new(terms, catalog, set)))
        };
        Self { randomness, strategy, field: terms.field(), cost: Cost::default(), failure: None }
    }

    /// Does the next thing. Once the answers have proved impossible, every step fails.
    pub fn step(&mut self) -> Result<Step<'_>, AnswerError> {
        Ok(match self.advance()? {
            Turn::Send => Step::Send(self.request()),
            Turn::Decoded(reading) => Step::Decoded(reading),
            Turn::Combined(reading) => Step::Combined(reading),
            Turn::Decided(decision) => Step::Decided(decision),
            Turn::Wait => Step::Wait,
            Turn::Done => Step::Done(self.outcome()),
        })
    }

    /// Takes a database's answer. One that is refused changes nothing.
    pub fn receive(&mut self, database: usize, answer: &Answer) -> Result<(), AnswerError> {
        let (mask, order) = (answer.mask, self.field.order());
        let expected = match &mut self.strategy {
            Strategy::Probes(prober) => prober.awaited(database, mask).map(|_| 1),
            Strategy::Shares(splitter) => splitter.awaited_length(database, mask),
        };
        let expected = expected.ok_or(AnswerError::NotAwaited { database, mask })?;
        if answer.symbols.len() != expected {
            return Err(AnswerError::WrongLength { found: answer.symbols.len(), expected });
        }
        if answer.symbols.largest() >= order {
            return Err(AnswerError::SymbolTooLarge { order });
        }
        match &mut self.strategy {
            Strategy::Probes(prober) => prober.receive(database, mask, answer.symbols.get(0)),
            Strategy::Shares(splitter) => splitter.receive(database, &answer.symbols.as_bits()),
        }
        self.cost.download += expected as u64;
        Ok(())
    }

    /// The traffic so far.
    pub fn cost(&self) -> Cost {
        self.cost
    }

    /// Upper bounds on the whole run's traffic, whatever the server holds.
    pub fn most_cost(&self) -> Cost {
        match &self.strategy {
            Strategy::Probes(prober) => prober.most_cost(),
            Strategy::Shares(splitter) => splitter.most_cost(),
        }
    }

    pub(crate) fn advance(&mut self) -> Result<Turn, AnswerError> {
        self.failure.map_or(Ok(()), Err)?;
        let turn = match &mut self.strategy {
            Strategy::Probes(prober) => prober.advance(&mut self.randomness),
            Strategy::Shares(splitter) => splitter.advance(&mut self.randomness),
        };
        let turn = turn.inspect_err(|&error| self.failure = Some(error))?;
        if matches!(turn, Turn::Send) {
            let Request { round, query, .. } = self.request();
            let upload = self.cost.upload + query.symbols.len() as u64;
            (self.cost.rounds, self.cost.upload) = (round, upload);
        }
        Ok(turn)
    }

    /// The query of the latest [`Turn::Send`], until the next turn.
    pub(crate) fn request(&self) -> Request<'_> {
        match &self.strategy {
            Strategy::Probes(prober) => prober.request(),
            Strategy::Shares(splitter) => splitter.request(),
        }
    }

    /// The result, once the client has it.
    pub(crate) fn solution(&self) -> Option<&[usize]> {
        match &self.strategy {
            Strategy::Probes(prober) => prober.search.solution(),
            Strategy::Shares(splitter) => splitter.solution(),
        }
    }

    /// As much of the outcome as the client knows so far.
    pub(crate) fn outcome(&self) -> Outcome {
        let (rank, overlap) = match &self.strategy {
            Strategy::Probes(prober) => (prober.search.rank(), prober.search.overlap()),
            Strategy::Shares(_) => (None, None),
        };
        let solution = self.solution().unwrap_or_default().to_vec();
        Outcome { solution, rank, overlap, cost: self.cost }
    }
}
