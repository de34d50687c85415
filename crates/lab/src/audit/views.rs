//! Gives each distinct view a number, so that millions can be compared exactly.

use std::collections::HashMap;

use hushpick::{Answer, Replica, Request, Scenario};
use serde::{Deserialize, Serialize};

use crate::family;
use crate::flaws::Flaw;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Observer {
    Client,
    /// A client that sends whatever queries it likes.
    Cheat,
    Database(usize),
    /// Databases 1 and 2 together.
    FirstTwo,
    /// Every database but this one, together.
    AllBut(usize),
    All,
}

impl Observer {
    fn includes(self, database: usize) -> bool {
        match self {
            Self::Client | Self::Cheat => false,
            Self::Database(own) => database == own,
            Self::FirstTwo => database <= 2,
            Self::AllBut(honest) => database != honest,
            Self::All => true,
        }
    }
}

/// A whole view, apart from the observer's own set.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sighting {
    /// Where each database has a mask of its own, K bits for each, class by class.
    pub masks: Vec<u16>,
    /// The coins of the seal, which all databases share.
    pub coins: Vec<u16>,
    pub messages: Vec<Seen>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seen {
    pub round: u16,
    pub database: u16,
    pub query: Vec<u16>,
    pub answer: Vec<u16>,
}

/// The views of one observer. The limit on runs keeps q, and so every word, within 16 bits.
pub struct Register {
    pub observer: Observer,
    masks: usize,
    coins: usize,
    /// The masks and coins, then each message: round, database, mask, two lengths, query and answer.
    open: Vec<u16>,
    numbers: HashMap<Box<[u16]>, u32>,
}

impl Register {
    /// The client, any coalitions, then every database that a query can reach.
    pub fn for_observers(scenario: &Scenario, flaw: Option<Flaw>) -> Vec<Self> {
        let (databases, reached) =
            (scenario.settings().databases, family::of(scenario).reached(scenario));
        let coalitions = match flaw {
            Some(Flaw::Collusion) => vec![Observer::FirstTwo],
            // To leave out one database that gets no query is as good as to leave out another.
            Some(Flaw::AllButOneCollude) if databases > 2 => {
                (1..=databases.min(reached + 1)).map(Observer::AllBut).collect()
            }
            Some(Flaw::AllCollude) => vec![Observer::All],
            _ => Vec::new(),
        };
        let observers = [Observer::Client].into_iter().chain(coalitions);
        let blank = |observer| Self {
            observer,
            masks: 0,
            coins: 0,
            open: Vec::new(),
            numbers: Default::default(),
        };
        observers.chain((1..=reached).map(Observer::Database)).map(blank).collect()
    }

    /// Starts every view from now on with the secrets that the observer was really dealt.
    pub fn deal(&mut self, replicas: &[Replica]) {
        let mut own = Vec::from_iter(
            replicas.iter().filter(|one| self.observer.includes(one.seat().database)),
        );
        if own.first().is_some_and(|one| !one.seat().terms.settings().method.family().splits()) {
            // These databases all hold the same masks.
            own.truncate(1);
        }
        self.open =
            own.iter().flat_map(|replica| replica.masks()).map(|mask| mask as u16).collect();
        self.masks = self.open.len();
        let coins = own.first().map(|replica| replica.coins()).unwrap_or_default();
        self.open.extend(coins.iter().map(|&coin| coin as u16));
        self.coins = coins.len();
    }

    pub fn note(&mut self, Request { round, database, query, .. }: &Request<'_>, answer: &Answer) {
        if self.observer == Observer::Client || self.observer.includes(*database) {
            let (asked, answered) = (query.symbols().len(), answer.symbols().len());
            let head = [*round, *database, query.mask(), asked, answered];
            self.open.extend(head.map(|word| word as u16));
            self.open.extend(query.symbols().map(|symbol| symbol as u16));
            self.open.extend(answer.symbols().map(|symbol| symbol as u16));
        }
    }

    /// The number of the view noted so far. The next one starts afresh.
    pub fn close(&mut self) -> u32 {
        let number = self.numbers.get(self.open.as_slice()).copied().unwrap_or_else(|| {
            let number = self.numbers.len() as u32;
            self.numbers.insert(self.open.as_slice().into(), number);
            number
        });
        self.open.truncate(self.masks + self.coins);
        number
    }

    pub fn sighting(&self, number: u32) -> Sighting {
        let (words, _) = self
            .numbers
            .iter()
            .find(|entry| *entry.1 == number)
            .expect("this register gave out the number");
        let (masks, rest) = words.split_at(self.masks);
        let ((coins, mut rest), mut messages) = (rest.split_at(self.coins), Vec::new());
        while let Some((&[round, database, _, asked, answered], body)) = rest.split_first_chunk() {
            let (query, after) = body.split_at(asked.into());
            let (answer, after) = after.split_at(answered.into());
            messages.push(Seen { round, database, query: query.into(), answer: answer.into() });
            rest = after;
        }
        Sighting { masks: masks.into(), coins: coins.into(), messages }
    }
}
