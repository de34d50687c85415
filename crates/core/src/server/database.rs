use std::{collections::BTreeMap, fmt};

use sha2::{Digest, Sha256};

use super::replica::{Holdings, Replica};
use crate::scenario::Ranking;
use crate::symbols::{Bits, Symbols};
use crate::{Answer, Query, Randomness, Receipt, Scenario, Terms};

/// One of the server's N₂ databases. It knows the server's set and masks, and nothing of the
/// client or of what the other databases are asked.
pub struct Database {
    replica: Replica,
    spent: Bits,
    /// The query that each mask may answer again.
    fingerprints: BTreeMap<usize, [u8; 32]>,
}

/// Why a database would not answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Refusal {
    #[error("the query has {found} symbols, but there are {expected} items")]
    WrongLength { found: usize, expected: usize },
    #[error("the query holds {symbol}, which is not below q = {order}")]
    SymbolTooLarge { symbol: u32, order: u32 },
    #[error("there is no mask {mask}: the server has {masks}")]
    NoSuchMask { mask: usize, masks: usize },
    #[error("this database has already answered with mask {mask}")]
    MaskSpent { mask: usize },
    #[error("under sweep an answer is a row of bits, which only Database::respond gives")]
    NotOneSymbol,
}

impl Database {
    /// A database that has answered nothing. Two made from one replica would each spend its
    /// masks, unless the later one is given the earlier one's [receipts](Self::restore).
    pub fn new(replica: Replica) -> Self {
        Self { spent: Bits::zeros(replica.mask_count()), replica, fingerprints: BTreeMap::new() }
    }

    /// Sets up the server: draws its masks and returns the N₂ databases.
    pub fn replicate(scenario: &Scenario, randomness: &mut dyn Randomness) -> Vec<Self> {
        let ranking = Ranking::for_method(scenario.catalog(), scenario.settings());
        Self::simulated(scenario, ranking.as_deref(), randomness)
    }

    pub(crate) fn simulated(
        scenario: &Scenario,
        ranking: Option<&Ranking>,
        randomness: &mut dyn Randomness,
    ) -> Vec<Self> {
        let terms = Terms::simulated(scenario);
        let replicas = Replica::deal_admitted(&terms, ranking, scenario.server(), 0, randomness);
        replicas.into_iter().map(Self::new).collect()
    }

    /// What it was dealt.
    pub fn replica(&self) -> &Replica {
        &self.replica
    }

    /// Answers Q·X₂ + S_k, once per mask. A refused query spends no mask. Under `sweep` an answer is
    /// many symbols, so this refuses: use [`respond`](Self::respond).
    pub fn answer(&mut self, query: &Query) -> Result<u32, Refusal> {
        if self.replica.sweeps() {
            return Err(Refusal::NotOneSymbol);
        }
        Ok(self.respond_once(query)?.symbols.get(0))
    }

    /// Answers under any method. The same query again gets the same answer, another query under a
    /// spent mask is refused, and a refused query spends no mask.
    ///
    /// A receipt comes with a mask's first answer. A database that may be started again must
    /// store it before the answer leaves.
    pub fn respond(&mut self, query: &Query) -> Result<(Answer, Option<Receipt>), Refusal> {
        self.check_shape(query)?;
        self.check_symbols(query)?;
        let mut packed = Vec::new();
        query.symbols.pack(self.replica.seat.terms.field.width(), &mut packed);
        let receipt = Receipt { mask: query.mask, fingerprint: Sha256::digest(packed).into() };
        let first = !self.spent.get(query.mask - 1);
        self.restore(receipt)?;
        Ok((self.compute(query), first.then_some(receipt)))
    }

    /// Takes back a stored receipt, so that its mask answers that query alone.
    pub fn restore(&mut self, Receipt { mask, fingerprint }: Receipt) -> Result<(), Refusal> {
        self.check_mask(mask)?;
        if self.spent.get(mask - 1) && self.fingerprints.get(&mask) != Some(&fingerprint) {
            return Err(Refusal::MaskSpent { mask });
        }
        self.spent.set(mask - 1, true);
        self.fingerprints.insert(mask, fingerprint);
        Ok(())
    }

    /// For parties in one process, where nothing is sent twice and so nothing need be hashed.
    pub(crate) fn respond_once(&mut self, query: &Query) -> Result<Answer, Refusal> {
        self.check_shape(query)?;
        if self.spent.get(query.mask - 1) {
            return Err(Refusal::MaskSpent { mask: query.mask });
        }
        self.check_symbols(query)?;
        self.spent.set(query.mask - 1, true);
        Ok(self.compute(query))
    }

    fn check_mask(&self, mask: usize) -> Result<(), Refusal> {
        let masks = self.spent.len();
        if (1..=masks).contains(&mask) { Ok(()) } else { Err(Refusal::NoSuchMask { mask, masks }) }
    }

    fn check_shape(&self, query: &Query) -> Result<(), Refusal> {
        let expected = match &self.replica.holdings {
            Holdings::Probes { .. } => self.replica.seat.terms.items,
            Holdings::Sweep { bounds, .. } => {
                self.check_mask(query.mask)?;
                bounds.class(query.mask).len()
            }
        };
        match query.symbols.len() {
            found if found == expected => self.check_mask(query.mask),
            found => Err(Refusal::WrongLength { found, expected }),
        }
    }

    fn check_symbols(&self, query: &Query) -> Result<(), Refusal> {
        let (symbol, order) = (query.symbols.largest(), self.replica.seat.terms.field.order());
        if symbol < order { Ok(()) } else { Err(Refusal::SymbolTooLarge { symbol, order }) }
    }

    fn compute(&self, query: &Query) -> Answer {
        let field = self.replica.seat.terms.field;
        let symbols = match &self.replica.holdings {
            Holdings::Probes { set, masks } => {
                let mask = u64::from(masks.get(query.mask - 1));
                Symbols::Wide(vec![field.reduce(query.symbols.sum_at(set) + mask)])
            }
            Holdings::Sweep { bounds, set, mask } => {
                let mut bits = set.slice(bounds.class(query.mask));
                bits.and(&query.symbols.as_bits());
                bits.xor(&mask.slice(bounds.class(query.mask)));
                Symbols::Bits(bits)
            }
        };
        Answer { mask: query.mask, symbols, width: field.width() }
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Database").finish_non_exhaustive()
    }
}
