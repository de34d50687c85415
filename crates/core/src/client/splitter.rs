//! The client of the methods that split. In each round it shares w out over the databases, and
//! reads the XOR of their answers down to the first class that holds a match.

use std::sync::Arc;

use super::search::Decision;
use super::step::{AnswerError, ClassReading, Cost, Request, Turn};
use crate::random::draw_bits;
use crate::scenario::{Bounds, Ranking};
use crate::symbols::{Bits, Symbols};
use crate::{Catalog, Query, Randomness, Secret, Terms};

enum Phase {
    /// The next round has not begun.
    Between,
    Asking,
    Combined(Vec<usize>),
    Settled(Vec<usize>),
}

pub(super) struct Splitter {
    ranking: Arc<Ranking>,
    rounds: Bounds,
    set: Bits,
    databases: usize,
    phase: Phase,
    round: usize,
    wanted: Bits,
    /// w ⊕ the queries sent so far, which is the last query.
    remainder: Bits,
    query: Query,
    /// Whether each database that has been asked this round has answered.
    answered: Vec<bool>,
    sum: Bits,
}

impl Splitter {
    pub fn new(terms: &Terms, catalog: &Catalog, set: &[usize]) -> Self {
        let ranking = catalog.ranking(terms.settings().goal);
        Self {
            phase: if terms.items() == 0 { Phase::Settled(Vec::new()) } else { Phase::Between },
            rounds: terms.family().rounds(&ranking.classes),
            ranking: Arc::clone(ranking),
            set: Bits::marking(set, terms.items()),
            databases: terms.settings().databases,
            round: 0,
            wanted: Bits::default(),
            remainder: Bits::default(),
            query: Query { mask: 0, symbols: Symbols::Bits(Bits::default()), width: 1 },
            answered: Vec::new(),
            sum: Bits::default(),
        }
    }

    pub fn advance(&mut self, randomness: &mut dyn Randomness) -> Result<Turn, AnswerError> {
        Ok(match &mut self.phase {
            Phase::Between => {
                self.open_round();
                self.share(randomness)
            }
            Phase::Asking if self.answered.len() < self.databases => self.share(randomness),
            Phase::Asking if self.answered.contains(&false) => Turn::Wait,
            Phase::Asking => Turn::Combined(self.combine()?),
            Phase::Combined(common) if common.is_empty() => {
                let last = self.round == self.rounds.len();
                self.phase = if last { Phase::Settled(Vec::new()) } else { Phase::Between };
                let rank = self.ranking.classes.number_of(self.rounds.span(self.round).end - 1);
                Turn::Decided(Decision::ClassEmpty { rank })
            }
            Phase::Combined(common) => {
                self.phase = Phase::Settled(std::mem::take(common));
                Turn::Decided(Decision::Pick)
            }
            Phase::Settled(_) => Turn::Done,
        })
    }

    pub fn request(&self) -> Request<'_> {
        let database = self.answered.len();
        Request { round: self.round, database, query: &self.query, probe: None }
    }

    pub fn awaited_length(&self, database: usize, mask: usize) -> Option<usize> {
        let answered = self.answered.get(database.checked_sub(1)?)?;
        (mask == self.round && !answered).then_some(self.sum.len())
    }

    pub fn receive(&mut self, database: usize, answer: &Bits) {
        self.answered[database - 1] = true;
        self.sum.xor(answer);
    }

    pub fn solution(&self) -> Option<&[usize]> {
        if let Phase::Settled(solution) = &self.phase { Some(solution) } else { None }
    }

    pub fn most_cost(&self) -> Cost {
        let bits = self.databases as u64 * self.set.len() as u64;
        Cost { download: bits, upload: bits, rounds: self.rounds.len() }
    }

    fn items(&self) -> &[u32] {
        &self.ranking.order[self.rounds.span(self.round)]
    }

    fn open_round(&mut self) {
        (self.round, self.phase) = (self.round + 1, Phase::Asking);
        self.wanted = self.set.gather(self.items());
        self.remainder = self.wanted.clone();
        self.sum = Bits::zeros(self.wanted.len());
        self.query.mask = self.round;
        self.answered.clear();
    }

    fn share(&mut self, randomness: &mut dyn Randomness) -> Turn {
        self.answered.push(false);
        let (round, database) = (self.round, self.answered.len());
        self.query.symbols = Symbols::Bits(if database == self.databases {
            std::mem::take(&mut self.remainder)
        } else {
            let share = draw_bits(randomness, Secret::Share { round, database }, self.sum.len());
            self.remainder.xor(&share);
            share
        });
        Turn::Send
    }

    fn combine(&mut self) -> Result<ClassReading, AnswerError> {
        let (round, classes) = (self.round, &self.ranking.classes);
        let start = self.rounds.span(round).start;
        let end_of_class = |row| classes.span(classes.number_of(start + row)).end - start;
        let clear = self.sum.ones().next().map_or(self.sum.len(), end_of_class);
        let matches = self.sum.slice(0..clear);
        if !matches.is_within(&self.wanted) {
            return Err(AnswerError::Impossible { round });
        }
        let rows = self.items();
        let items = |bits: &Bits| bits.ones().map(|row| rows[row] as usize).collect();
        let (asked, common) = (items(&self.wanted), items(&matches));
        let reading = ClassReading { round, asked, common, clear };
        self.phase = Phase::Combined(reading.common.clone());
        Ok(reading)
    }
}
