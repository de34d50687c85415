use std::{collections::BTreeMap, fmt};

use sha2::{Digest, Sha256};

use super::{Holdings, Replica};
use crate::symbols::Bits;
use crate::{Answer, Query, Randomness, Receipt, Scenario, Terms};

/// One of the server's N₂ databases. It knows the server's set and masks, and nothing of the
/// client or of what the other databases are asked.
pub struct Database {
    replica: Replica,
    spent: Bits,
    /// The query that each mask may answer again.
    fingerprints: BTreeMap<usize, [u8; 32]>,
    gives_receipts: bool,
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
    #[error("under this method an answer is a row of bits, which only Database::respond gives")]
    NotOneSymbol,
}

impl Database {
    /// A database that has answered nothing. Two made from one replica would each spend its
    /// masks, unless the later one is given the earlier one's [receipts](Self::restore).
    pub fn new(replica: Replica) -> Self {
        let spent = Bits::zeros(replica.holdings.mask_count());
        Self { replica, spent, fingerprints: BTreeMap::new(), gives_receipts: true }
    }

    /// Sets up the server: draws its masks and returns the N₂ databases.
    pub fn replicate(scenario: &Scenario, randomness: &mut dyn Randomness) -> Vec<Self> {
        let (terms, catalog) = (Terms::simulated(scenario), scenario.catalog());
        let replicas = Replica::deal_admitted(&terms, catalog, scenario.server(), 0, randomness);
        replicas.into_iter().map(Self::new).collect()
    }

    /// For a [`Run`](crate::Run), which sends no query twice and so needs no receipts. Hashing a
    /// long query for its receipt takes longer than answering it.
    pub(crate) fn without_receipts(self) -> Self {
        Self { gives_receipts: false, ..self }
    }

    /// What it was dealt.
    pub fn replica(&self) -> &Replica {
        &self.replica
    }

    /// [`respond`](Self::respond) for probes: answers Q·X₂ + S_k, once per mask. If the method
    /// splits, an answer is many symbols, so this refuses.
    pub fn answer(&mut self, query: &Query) -> Result<u32, Refusal> {
        if self.replica.seat.terms.family().splits() {
            return Err(Refusal::NotOneSymbol);
        }
        let (answer, receipt) = self.respond(query)?;
        receipt.map(|_| answer.symbols.get(0)).ok_or(Refusal::MaskSpent { mask: query.mask })
    }

    /// Answers under any method. The same query again gets the same answer, another query under a
    /// spent mask is refused, and a refused query spends no mask.
    ///
    /// A receipt comes with a mask's first answer. A database that may be started again must
    /// store it before the answer leaves.
    pub fn respond(&mut self, query: &Query) -> Result<(Answer, Option<Receipt>), Refusal> {
        self.check_shape(query)?;
        self.check_symbols(query)?;
        let (mask, field) = (query.mask, self.replica.seat.terms.field);
        let fingerprint = self.gives_receipts.then(|| {
            let mut packed = Vec::new();
            query.symbols.pack(field.width(), &mut packed);
            Sha256::digest(packed).into()
        });
        let first = !self.spent.get(mask - 1);
        self.spend(mask, fingerprint)?;
        let symbols = self.replica.holdings.answer(query, field);
        let receipt = fingerprint.map(|fingerprint| Receipt { mask, fingerprint });
        Ok((Answer { mask, symbols, width: field.width() }, receipt.filter(|_| first)))
    }

    /// Takes back a stored receipt, so that its mask answers that query alone.
    pub fn restore(&mut self, Receipt { mask, fingerprint }: Receipt) -> Result<(), Refusal> {
        self.check_mask(mask)?;
        self.spend(mask, Some(fingerprint))
    }

    /// A spent mask answers again only a query that is known to be the same.
    fn spend(&mut self, mask: usize, fingerprint: Option<[u8; 32]>) -> Result<(), Refusal> {
        let repeats = fingerprint.is_some_and(|new| self.fingerprints.get(&mask) == Some(&new));
        if self.spent.get(mask - 1) && !repeats {
            return Err(Refusal::MaskSpent { mask });
        }
        self.spent.set(mask - 1, true);
        self.fingerprints.extend(fingerprint.map(|fingerprint| (mask, fingerprint)));
        Ok(())
    }

    fn check_mask(&self, mask: usize) -> Result<(), Refusal> {
        let masks = self.spent.len();
        if (1..=masks).contains(&mask) { Ok(()) } else { Err(Refusal::NoSuchMask { mask, masks }) }
    }

    fn check_shape(&self, query: &Query) -> Result<(), Refusal> {
        let expected = match &self.replica.holdings {
            Holdings::Probes { .. } => self.replica.seat.terms.items,
            Holdings::Shares(shares) => {
                self.check_mask(query.mask)?;
                shares.rounds.span(query.mask).len()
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
}

impl fmt::Debug for Database {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Database").finish_non_exhaustive()
    }
}
