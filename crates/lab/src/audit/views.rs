//! Gives each distinct view a number, so that millions can be compared exactly.

use hushpick::{Database, Method, Scenario};
use serde::{Deserialize, Serialize};

use crate::Sent;
use crate::flaws::Flaw;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Observer {
    Client,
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
            Self::Client => false,
            Self::Database(own) => database == own,
            Self::FirstTwo => database <= 2,
            Self::AllBut(honest) => database != honest,
            Self::All => true,
        }
    }
}

/// A whole view, apart from the observer's own set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sighting {
    /// Under `sweep`, K bits for each database, class by class.
    pub masks: Vec<u16>,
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
pub struct Ledger {
    pub observer: Observer,
    sweeps: bool,
    masks: usize,
    /// The masks, then each message: round, database, mask, length, query and answer.
    open: Vec<u16>,
    numbers: foldhash::HashMap<Box<[u16]>, u32>,
}

impl Ledger {
    /// The client, any coalitions, then every database that a query can reach.
    pub fn for_observers(scenario: &Scenario, flaw: Option<Flaw>) -> Vec<Self> {
        let (databases, sweeps) =
            (scenario.settings().databases, scenario.settings().method == Method::Sweep);
        let reached = if sweeps { databases } else { databases.min(scenario.client().len() + 1) };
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
            sweeps,
            masks: 0,
            open: Vec::new(),
            numbers: Default::default(),
        };
        observers.chain((1..=reached).map(Observer::Database)).map(blank).collect()
    }

    /// Starts every view from now on with the masks that the observer was really dealt.
    pub fn deal(&mut self, databases: &[Database]) {
        let replicas = databases.iter().map(Database::replica);
        let own = replicas.filter(|replica| self.observer.includes(replica.seat().database));
        // Outside `sweep`, all databases hold the same masks.
        let distinct = own.take(if self.sweeps { databases.len() } else { 1 });
        self.open = distinct.flat_map(|replica| replica.masks()).map(|mask| mask as u16).collect();
        self.masks = self.open.len();
    }

    pub fn note(&mut self, Sent { round, database, query, answer }: &Sent<'_>) {
        if self.observer == Observer::Client || self.observer.includes(*database) {
            let head = [*round, *database, query.mask(), query.symbols().len()];
            self.open.extend(head.map(|word| word as u16));
            self.open.extend(query.symbols().map(|symbol| symbol as u16));
            self.open.extend(answer.iter().map(|&symbol| symbol as u16));
        }
    }

    /// The number of the view noted so far. The next one starts afresh.
    pub fn close(&mut self) -> u32 {
        let number = self.numbers.get(self.open.as_slice()).copied().unwrap_or_else(|| {
            let number = self.numbers.len() as u32;
            self.numbers.insert(self.open.as_slice().into(), number);
            number
        });
        self.open.truncate(self.masks);
        number
    }

    pub fn sighting(&self, number: u32) -> Sighting {
        let (words, _) = self
            .numbers
            .iter()
            .find(|entry| *entry.1 == number)
            .expect("this ledger gave out the number");
        let ((masks, mut rest), mut messages) = (words.split_at(self.masks), Vec::new());
        while let Some((&[round, database, _, length], body)) = rest.split_first_chunk() {
            let (query, after) = body.split_at(length.into());
            let (answer, after) = after.split_at(if self.sweeps { query.len() } else { 1 });
            messages.push(Seen { round, database, query: query.into(), answer: answer.into() });
            rest = after;
        }
        Sighting { masks: masks.into(), messages }
    }
}
