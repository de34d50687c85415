//! `sweep`: in each round the client splits w over the databases, and their answers sum to w ∧ X₂.

use std::sync::Arc;

use super::search::Decision;
use super::step::{AnswerError, ClassReading, Cost, Request, Turn};
use crate::random::draw_bits;
use crate::scenario::Ranking;
use crate::symbols::{Bits, Symbols};
use crate::{Query, Randomness, Secret, Terms};

enum Phase {
    /// The next round has not begun.
    Between,
    Asking,
    Combined(Vec<usize>),
    Settled(Vec<usize>),
}

pub(super) struct Sweeper {
    ranking: Arc<Ranking>,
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

impl Sweeper {
    pub fn new(terms: &Terms, ranking: Arc<Ranking>, set: &[usize]) -> Self {
        Self {
            phase: if terms.items() == 0 { Phase::Settled(Vec::new()) } else { Phase::Between },
            ranking,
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
                let last = self.round == self.ranking.bounds.len();
                self.phase = if last { Phase::Settled(Vec::new()) } else { Phase::Between };
                Turn::Decided(Decision::ClassEmpty { rank: self.round })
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
        Cost { download: bits, upload: bits, rounds: self.ranking.bounds.len() }
    }

    fn open_round(&mut self) {
        (self.round, self.phase) = (self.round + 1, Phase::Asking);
        self.wanted = self.set.gather(self.ranking.class(self.round));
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
        let (round, class) = (self.round, self.ranking.class(self.round));
        if !self.sum.is_within(&self.wanted) {
            return Err(AnswerError::Impossible { round });
        }
        let items = |bits: &Bits| bits.ones().map(|place| class[place] as usize).collect();
        let reading = ClassReading { round, asked: items(&self.wanted), common: items(&self.sum) };
        self.phase = Phase::Combined(reading.common.clone());
        Ok(reading)
    }
}
