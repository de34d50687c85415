//! What passes between the client and a database.

use std::fmt;

use crate::symbols::Symbols;

/// All that a database receives: one symbol per item, and which mask to add to the answer.
/// If the method [splits](crate::method::Family::splits), it has a bit for each item of its round.
#[derive(Clone)]
pub struct Query {
    pub(crate) mask: usize,
    pub(crate) symbols: Symbols,
    /// Bits per symbol when encoded. A client takes it from q, so that lengths show nothing.
    pub(crate) width: u32,
}

impl Query {
    /// A query of the caller's own making, to be answered under the mask S_`mask`.
    pub fn new(mask: usize, symbols: Vec<u32>) -> Self {
        Self { mask, width: width_of(&symbols), symbols: Symbols::Wide(symbols) }
    }

    /// The k of S_k. If the method splits, it is the round, which has its own part of the mask.
    pub fn mask(&self) -> usize {
        self.mask
    }

    /// The symbol at one item. If the method splits, `item` is its place among the round's items.
    ///
    /// # Panics
    /// If `item` is past the query's end.
    pub fn symbol(&self, item: usize) -> u32 {
        self.symbols.get(item)
    }

    /// All symbols: in item order, or in rank order if the method splits.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        self.symbols.iter()
    }
}

/// A database's reply: one symbol, or if the method splits, a bit for each item of the round.
#[derive(Clone)]
pub struct Answer {
    pub(crate) mask: usize,
    pub(crate) symbols: Symbols,
    pub(crate) width: u32,
}

impl Answer {
    /// An answer of the caller's own making, to the query that named this mask.
    pub fn new(mask: usize, symbols: Vec<u32>) -> Self {
        Self { mask, width: width_of(&symbols), symbols: Symbols::Wide(symbols) }
    }

    /// The [mask](Query::mask) of its query.
    pub fn mask(&self) -> usize {
        self.mask
    }

    /// All symbols: in item order, or in rank order if the method splits.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        self.symbols.iter()
    }
}

/// A database's note of which query a mask has answered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Receipt {
    pub(crate) mask: usize,
    pub(crate) fingerprint: [u8; 32],
}

fn width_of(symbols: &[u32]) -> u32 {
    symbols.iter().fold(1, |all, symbol| all | symbol).ilog2() + 1
}

impl PartialEq for Query {
    fn eq(&self, other: &Self) -> bool {
        self.mask == other.mask && self.symbols == other.symbols
    }
}

impl Eq for Query {}

impl PartialEq for Answer {
    fn eq(&self, other: &Self) -> bool {
        self.mask == other.mask && self.symbols == other.symbols
    }
}

impl Eq for Answer {}

// Two logged queries of one group would give away the weights.
impl fmt::Debug for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Query").field("mask", &self.mask).finish_non_exhaustive()
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Answer").field("mask", &self.mask).finish_non_exhaustive()
    }
}

// The fingerprint of a short query is as telling as the query.
impl fmt::Debug for Receipt {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Receipt").field("mask", &self.mask).finish_non_exhaustive()
    }
}
