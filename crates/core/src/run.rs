//! The driver for parties in one process: it carries each query to its database at once.

use std::fmt;

use crate::client::Turn;
use crate::{
    Answer, ClassReading, Client, Cost, Database, Decision, Outcome, Probe, Query, Randomness,
    Reading, Replica, Request, Scenario, Terms,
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
    /// If the method splits, a query went to a database and its answer came back.
    Swept(SweepExchange<'a>),
    /// If the method splits, the client combined a round's answers.
    Combined(ClassReading),
}

/// One query and its answer.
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

// Two logged answers under one mask would give away the reading.
impl fmt::Debug for Exchange<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = formatter.debug_struct("Exchange");
        shown.field("round", &self.round).field("database", &self.database).finish_non_exhaustive()
    }
}

/// One query and its answer under a method that [splits](crate::method::Family::splits). Each has
/// a bit for every item of the [round](crate::Settings::public_rounds).
#[derive(Debug)]
#[non_exhaustive]
pub struct SweepExchange<'a> {
    /// The round in which the query was sent.
    pub round: usize,
    /// The database that received the query.
    pub database: usize,
    /// Q_n.
    pub query: &'a Query,
    /// (Q_n ∧ X₂) ⊕ S_n. Under `sealed`, the product is sealed before the mask is added.
    pub answer: Answer,
}

const HONEST: &str = "the parties of one run keep to the protocol";

/// One run of the protocol, an event at a time, in O(K) memory.
pub struct Run<R> {
    client: Client<R>,
    databases: Vec<Database>,
}

impl<R: Randomness> Run<R> {
    /// Sets up the parties. The scenario's `seed` is not read: the caller chooses the randomness.
    pub fn new(scenario: &Scenario, mut randomness: R) -> Self {
        let (terms, catalog) = (Terms::simulated(scenario), scenario.catalog());
        let databases = Database::replicate(scenario, &mut randomness);
        let databases = databases.into_iter().map(Database::without_receipts).collect();
        let client = Client::admitted(&terms, catalog, scenario.client(), randomness);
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

    /// Whether the client has the result yet. Padding may still follow.
    pub fn is_solved(&self) -> bool {
        self.client.solution().is_some()
    }

    /// What the client knows so far. The solution is empty until the run [is solved](Self::is_solved).
    pub fn outcome_so_far(&self) -> Outcome {
        self.client.outcome()
    }

    /// What the server dealt to databases 1 to N₂.
    pub fn replicas(&self) -> impl Iterator<Item = &Replica> {
        self.databases.iter().map(Database::replica)
    }

    /// Runs whatever is left.
    pub fn finish(mut self) -> Outcome {
        while self.step().is_some() {}
        self.client.outcome()
    }

    fn exchange(&mut self) -> Event<'_> {
        let Request { database, query, .. } = self.client.request();
        let (answer, _) = self.databases[database - 1].respond(query).expect(HONEST);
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
