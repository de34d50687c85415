//! Gives each distinct view a number, so that millions can be compared exactly.

use hushpick::{Exchange, Scenario};
use serde::{Deserialize, Serialize};

use crate::flaws::Flaw;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Observer {
    Client,
    Database(usize),
    /// Databases 1 and 2 together.
    Colluders,
}

/// A whole view, apart from the observer's own set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sighting {
    pub masks: Vec<u16>,
    pub messages: Vec<Seen>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seen {
    pub round: u16,
    pub database: u16,
    pub answer: u16,
    pub query: Vec<u16>,
}

/// The views of one observer. The limit on runs keeps q, and so every word, within 16 bits.
pub struct Ledger {
    pub observer: Observer,
    items: usize,
    masks: usize,
    open: Vec<u16>,
    numbers: foldhash::HashMap<Box<[u16]>, u32>,
}

/// Round, database, mask and answer come before each query's symbols.
const HEAD: usize = 4;

impl Ledger {
    /// The client, then every database that P₁ probes can reach.
    pub fn for_observers(scenario: &Scenario, flaw: Option<Flaw>) -> Vec<Self> {
        let reached = scenario.settings().databases.min(scenario.client().len() + 1);
        let observers = std::iter::once(Observer::Client)
            .chain((flaw == Some(Flaw::Collusion)).then_some(Observer::Colluders))
            .chain((1..=reached).map(Observer::Database));
        let items = scenario.catalog().len();
        observers
            .map(|observer| Self {
                observer,
                items,
                masks: 0,
                open: Vec::new(),
                numbers: Default::default(),
            })
            .collect()
    }

    pub fn open(&mut self, masks: impl Iterator<Item = u32>) {
        self.open.clear();
        if self.observer != Observer::Client {
            self.open.extend(masks.map(|mask| mask as u16));
        }
        self.masks = self.open.len();
    }

    pub fn note(&mut self, sent: &Exchange<'_>) {
        let sees = match self.observer {
            Observer::Client => true,
            Observer::Database(own) => own == sent.database,
            Observer::Colluders => sent.database <= 2,
        };
        if sees {
            let head: [u16; HEAD] = [
                sent.round as u16,
                sent.database as u16,
                sent.query.mask() as u16,
                sent.answer as u16,
            ];
            self.open.extend(head);
            self.open.extend(sent.query.symbols().map(|symbol| symbol as u16));
        }
    }

    /// The number of the view noted since [`Ledger::open`].
    pub fn close(&mut self) -> u32 {
        if let Some(&number) = self.numbers.get(self.open.as_slice()) {
            return number;
        }
        let number = self.numbers.len() as u32;
        self.numbers.insert(self.open.as_slice().into(), number);
        number
    }

    pub fn sighting(&self, number: u32) -> Sighting {
        let (words, _) = self
            .numbers
            .iter()
            .find(|entry| *entry.1 == number)
            .expect("this ledger gave out the number");
        let seen = |words: &[u16]| Seen {
            round: words[0],
            database: words[1],
            answer: words[3],
            query: words[HEAD..].to_vec(),
        };
        Sighting {
            masks: words[..self.masks].to_vec(),
            messages: words[self.masks..].chunks(HEAD + self.items).map(seen).collect(),
        }
    }
}
