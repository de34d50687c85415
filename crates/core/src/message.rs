use std::fmt;

use crate::symbols::Symbols;

/// All that a database receives: one symbol per item, and which mask to add to the answer.
#[derive(Clone)]
pub struct Query {
    pub(crate) mask: usize,
    pub(crate) symbols: Symbols,
}

impl Query {
    /// A query of the caller's own making, to be answered under the mask S_`mask`.
    pub fn new(mask: usize, symbols: Vec<u32>) -> Self {
        Self { mask, symbols: Symbols::Wide(symbols) }
    }

    /// The k of S_k.
    pub fn mask(&self) -> usize {
        self.mask
    }

    /// The symbol at one item.
    ///
    /// # Panics
    /// If `item` is past the query's end.
    pub fn symbol(&self, item: usize) -> u32 {
        self.symbols.get(item)
    }

    /// All symbols, in item order.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        (0..self.symbols.len()).map(|item| self.symbols.get(item))
    }
}

// Two logged queries of one group would give away the weights.
impl fmt::Debug for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Query").field("mask", &self.mask).finish_non_exhaustive()
    }
}
