//! The one place that blinds, schedules and decodes probes.

use std::collections::VecDeque;

use super::probe::{Probe, Purpose, Reading};
use super::search::{Move, Search};
use super::step::{AnswerError, Cost, Request, Turn};
use crate::{Catalog, Field, Query, Randomness, Secret, Slots, Terms, symbols::Symbols};

/// What the query buffer holds for the newest probe.
#[derive(Clone, Copy, PartialEq)]
enum Held {
    /// h_k, just sent to database 1; h_k + w is still to go.
    Reference,
    Blinded,
    /// h_k, for the group's next probe.
    Idle,
}

pub(super) struct Prober {
    pub search: Search,
    field: Field,
    group_size: usize,
    /// One buffer for every query keeps memory at O(K).
    query: Query,
    held: Held,
    decoded: usize,
    /// The probes sent and not yet decoded, with their A_n.
    pending: VecDeque<(Probe, Option<u32>)>,
    /// A₁ of each group so far.
    references: Vec<Option<u32>>,
}

impl Prober {
    pub fn new(terms: &Terms, catalog: &Catalog, set: &[usize]) -> Self {
        let field = terms.field();
        let symbols = Symbols::zeros(field, terms.items());
        Self {
            search: Search::new(terms, catalog, set),
            field,
            group_size: terms.settings().databases - 1,
            query: Query { mask: 0, symbols, width: field.width() },
            held: Held::Idle,
            decoded: 0,
            pending: VecDeque::new(),
            references: Vec::new(),
        }
    }

    pub fn advance(&mut self, randomness: &mut dyn Randomness) -> Result<Turn, AnswerError> {
        match self.held {
            Held::Reference => return Ok(self.blind()),
            Held::Blinded => self.shift(Field::subtract, Held::Idle),
            Held::Idle => {}
        }
        if let Some(reading) = self.decode() {
            if !self.search.learn(&reading) {
                return Err(AnswerError::Impossible { round: reading.probe.round });
            }
            return Ok(Turn::Decoded(reading));
        }
        if !self.pending.is_empty() && !self.search.round_goes_on() {
            return Ok(Turn::Wait);
        }
        Ok(match self.search.next_move() {
            Move::Stop => Turn::Done,
            Move::Decide(decision) => Turn::Decided(decision),
            Move::Ask { purpose, items, round } => self.ask(purpose, items, round, randomness),
        })
    }

    pub fn request(&self) -> Request<'_> {
        let (probe, _) = self.pending.back().expect("a probe was just sent");
        let database = if self.held == Held::Reference { 1 } else { probe.database };
        Request { round: probe.round, database, query: &self.query, probe: Some(probe) }
    }

    /// The empty place for this answer, if its query has gone out.
    pub fn awaited(&mut self, database: usize, mask: usize) -> Option<&mut Option<u32>> {
        let group = mask.checked_sub(1).filter(|&group| group < self.references.len())?;
        let place = if database == 1 {
            &mut self.references[group]
        } else {
            let seat = database.checked_sub(2).filter(|&seat| seat < self.group_size)?;
            let sent = self.pending.len() - usize::from(self.held == Held::Reference);
            let place = (group * self.group_size + seat).checked_sub(self.decoded);
            &mut self.pending[place.filter(|&place| place < sent)?].1
        };
        place.is_none().then_some(place)
    }

    pub fn receive(&mut self, database: usize, mask: usize, answer: u32) {
        if let Some(place) = self.awaited(database, mask) {
            *place = Some(answer);
        }
    }

    pub fn most_cost(&self) -> Cost {
        let (probes, rounds) = self.search.most_probes_and_rounds();
        let download = (probes + probes.div_ceil(self.group_size)) as u64;
        Cost { download, upload: download * self.query.symbols.len() as u64, rounds }
    }

    fn ask(
        &mut self,
        purpose: Purpose,
        items: Vec<usize>,
        round: usize,
        randomness: &mut dyn Randomness,
    ) -> Turn {
        let number = self.decoded + self.pending.len();
        let (database, mask) = (number % self.group_size + 2, number / self.group_size + 1);
        let probe = Probe { purpose, items, round, database, mask };
        let opens_group = probe.opens_group();
        self.pending.push_back((probe, None));
        if !opens_group {
            return self.blind();
        }
        let slots = Slots { field: self.field, symbols: &mut self.query.symbols };
        randomness.draw(Secret::Blinding(mask), slots);
        (self.query.mask, self.held) = (mask, Held::Reference);
        self.references.push(None);
        Turn::Send
    }

    fn blind(&mut self) -> Turn {
        self.shift(Field::add, Held::Blinded);
        Turn::Send
    }

    fn shift(&mut self, operation: fn(Field, u32, u32) -> u32, held: Held) {
        let symbols = &mut self.query.symbols;
        for (item, weight) in self.pending.back().into_iter().flat_map(|last| last.0.weights()) {
            symbols.set(item, operation(self.field, symbols.get(item), weight));
        }
        self.held = held;
    }

    /// A_n − A₁ of the oldest probe, once both are in.
    fn decode(&mut self) -> Option<Reading> {
        let (probe, answer) = self.pending.front()?;
        let value = self.field.subtract((*answer)?, self.references[probe.mask - 1]?);
        self.decoded += 1;
        self.pending.pop_front().map(|(probe, _)| Reading { probe, value })
    }
}
