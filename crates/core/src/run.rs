//! The driver for parties in one process: it carries each query to its database at once.

use crate::client::Turn;
use crate::scenario::Ranking;
use crate::{
    Answer, ClassReading, Client, Cost, Database, Decision, Outcome, Probe, Query, Randomness,
    Reading, Request, Scenario, Terms,
};

/// Something that happened in a [`Run`].
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A probe's query went to a database and its answer came back.
    Exchanged(Exchange<'a>),
    /// The client subtracted two answers.
    Decoded(Reading),
    /// The client drew a conclusion.
    Decided(Decision),
    /// Under `sweep`, a query went to a database and its answer came back.
    Swept(SweepExchange<'a>),
    /// Under `sweep`, the client combined a round's answers.
    Combined(ClassReading),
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

/// One query of `sweep` and its answer, each one bit per item of the round's class.
#[derive(Debug)]
#[non_exhaustive]
pub struct SweepExchange<'a> {
    /// The round, which is the rank of its public class.
    pub round: usize,
    /// The database that received the query.
    pub database: usize,
    /// Q_n.
    pub query: &'a Query,
    /// (Q_n ∧ X₂) ⊕ S_n.
    pub answer: Answer,
}

const HONEST: &str = "the parties of one run keep to the protocol";

/// One run of the protocol, an event at a time, in O(K) memory.
pub struct Run<R> {
    pub(crate) client: Client<R>,
    pub(crate) databases: Vec<Database>,
}

impl<R: Randomness> Run<R> {
    /// Sets up the parties. The scenario's `seed` is not read: the caller chooses the randomness.
    pub fn new(scenario: &Scenario, mut randomness: R) -> Self {
        let (terms, catalog) = (Terms::simulated(scenario), scenario.catalog());
        let ranking = Ranking::for_method(catalog, scenario.settings());
        let databases = Database::simulated(scenario, ranking.as_deref(), &mut randomness);
        let client = Client::admitted(&terms, catalog, ranking, scenario.client(), randomness);
        Self { client, databases }
    }

    /// Does the next thing, or returns `None` once the run is over.
    pub fn step(&mut self) -> Option<Event<'_>> {
        match self.client.advance().expect(HONEST) {
            Turn::Send => Some(self.exchange()),
            Turn::Decoded(reading) => Some(Event::Decoded(reading)),
            Turn::Combined(reading) => Some(Event::Combined(reading)),
            Turn::Decided(decision) => Some(Event::Decided(decision)),
            Turn::Wait => unreachable!("every query is answered at once"),
            Turn::Done => None,
        }
    }

    /// The traffic so far.
    pub fn cost(&self) -> Cost {
        self.client.cost()
    }

    /// Runs whatever is left.
    pub fn finish(mut self) -> Outcome {
        while self.step().is_some() {}
        self.client.outcome()
    }

    fn exchange(&mut self) -> Event<'_> {
        let Request { database, query, .. } = self.client.request();
        let answer = self.databases[database - 1].respond_once(query).expect(HONEST);
        self.client.receive(database, &answer).expect(HONEST);
        let Request { round, query, probe, .. } = self.client.request();
        match probe {
            Some(probe) => {
                let answer = answer.symbols.get(0);
                Event::Exchanged(Exchange { round, database, query, answer, probe })
            }
            None => Event::Swept(SweepExchange { round, database, query, answer }),
        }
    }
}
