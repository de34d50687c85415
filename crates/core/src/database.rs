use std::{fmt, sync::Arc};

use crate::{Field, Query, Randomness, Scenario, Secret, Slots, symbols::Symbols};

/// What every database of one server holds in common.
struct Replica {
    field: Field,
    items: usize,
    set: Vec<usize>,
    masks: Symbols,
}

/// One of the server's N₂ databases. It knows the server's set and masks, and nothing of the
/// client or of what the other databases are asked.
pub struct Database {
    replica: Arc<Replica>,
    spent: Vec<bool>,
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
}

impl Database {
    /// Sets up the server: draws its masks and returns the N₂ databases.
    pub fn replicate(scenario: &Scenario, randomness: &mut dyn Randomness) -> Vec<Self> {
        let (field, databases) = (scenario.field(), scenario.settings().databases);
        let count = scenario.mask_count();
        let mut masks = Symbols::zeros(field, count);
        randomness.draw(Secret::Masks, Slots { field, symbols: &mut masks });
        let replica = Arc::new(Replica {
            field,
            items: scenario.catalog().len(),
            set: scenario.server().to_vec(),
            masks,
        });
        (0..databases)
            .map(|_| Self { replica: Arc::clone(&replica), spent: vec![false; count] })
            .collect()
    }

    /// Answers Q·X₂ + S_k, once per mask. A refused query spends no mask.
    pub fn answer(&mut self, query: &Query) -> Result<u32, Refusal> {
        let Replica { field, items, masks, .. } = &*self.replica;
        let (mask, found) = (query.mask, query.symbols.len());
        if found != *items {
            return Err(Refusal::WrongLength { found, expected: *items });
        }
        if !(1..=masks.len()).contains(&mask) {
            return Err(Refusal::NoSuchMask { mask, masks: masks.len() });
        }
        if self.spent[mask - 1] {
            return Err(Refusal::MaskSpent { mask });
        }
        let symbol = query.symbols.largest();
        if symbol >= field.order() {
            return Err(Refusal::SymbolTooLarge { symbol, order: field.order() });
        }
        self.spent[mask - 1] = true;
        let product = query.symbols.sum_at(&self.replica.set);
        Ok(field.reduce(product + u64::from(masks.get(mask - 1))))
    }

    pub(crate) fn masks(&self) -> Vec<u32> {
        let masks = &self.replica.masks;
        (0..masks.len()).map(|position| masks.get(position)).collect()
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Database").finish_non_exhaustive()
    }
}
