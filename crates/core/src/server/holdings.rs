//! The secrets that a database holds, and the answer that it works out from them.

use std::sync::Arc;

use crate::method::Seal;
use crate::random::{draw_bits, draw_mask};
use crate::scenario::Bounds;
use crate::symbols::{Bits, Symbols};
use crate::{Catalog, Field, Query, Randomness, Secret, Slots, Terms};

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Holdings {
    Probes { set: Arc<[usize]>, masks: Arc<Symbols> },
    Shares(Shares),
}

/// The set and the mask are in rank order, so that answering needs no catalogue.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Shares {
    pub rounds: Bounds,
    pub set: Arc<Bits>,
    pub mask: Arc<Bits>,
    pub seal: Option<Arc<Seal>>,
}

impl Shares {
    fn new(terms: &Terms, catalog: &Catalog, set: &[usize], mask: Bits, coins: Bits) -> Self {
        let (family, ranking) = (terms.family(), catalog.ranking(terms.settings.goal));
        Self {
            rounds: family.rounds(&ranking.classes),
            set: Arc::new(ranking.marking(set)),
            mask: Arc::new(mask),
            seal: family
                .seals()
                .then(|| Arc::new(Seal { starts: ranking.classes.starts(), coins })),
        }
    }
}

impl Holdings {
    /// Those of databases 1 to N₂.
    pub fn deal(
        terms: &Terms,
        catalog: &Catalog,
        set: &[usize],
        randomness: &mut dyn Randomness,
    ) -> Vec<Self> {
        let Terms { items, field, ref settings, .. } = *terms;
        if !terms.family().splits() {
            let mut masks = Symbols::zeros(field, terms.mask_symbols());
            randomness.draw(Secret::Masks, Slots { field, symbols: &mut masks });
            return vec![Self::Probes { set: set.into(), masks: masks.into() }; settings.databases];
        }
        let masks: Vec<Bits> =
            (1..settings.databases).map(|number| draw_mask(randomness, number, items)).collect();
        let mut last_mask = Bits::zeros(items);
        masks.iter().for_each(|mask| last_mask.xor(mask));
        let coins = match terms.family().coins(items) {
            0 => Bits::default(),
            count => draw_bits(randomness, Secret::Coins, count),
        };
        let last = Shares::new(terms, catalog, set, last_mask, coins);
        let others = masks.into_iter().map(|mask| Shares { mask: Arc::new(mask), ..last.clone() });
        let mut all: Vec<Self> = others.map(Self::Shares).collect();
        all.push(Self::Shares(last));
        all
    }

    /// `secrets` must be the masks and then the coins, as many as the terms call for.
    pub fn rebuild(terms: &Terms, catalog: &Catalog, set: &[usize], secrets: Symbols) -> Self {
        if !terms.family().splits() {
            return Self::Probes { set: set.into(), masks: secrets.into() };
        }
        let (bits, items) = (secrets.as_bits(), terms.items);
        let (mask, coins) = (bits.slice(0..items), bits.slice(items..bits.len()));
        Self::Shares(Shares::new(terms, catalog, set, mask, coins))
    }

    pub fn mask_count(&self) -> usize {
        match self {
            Self::Probes { masks, .. } => masks.len(),
            Self::Shares(shares) => shares.rounds.len(),
        }
    }

    /// The query must fit: its mask exists, its length is right and its symbols are below q.
    pub fn answer(&self, query: &Query, field: Field) -> Symbols {
        match self {
            Self::Probes { set, masks } => {
                let mask = u64::from(masks.get(query.mask - 1));
                Symbols::Wide(vec![field.reduce(query.symbols.sum_at(set) + mask)])
            }
            Self::Shares(Shares { rounds, set, mask, seal }) => {
                let mut bits = set.slice(rounds.span(query.mask));
                bits.and(&query.symbols.as_bits());
                if let Some(seal) = seal {
                    seal.apply(&mut bits);
                }
                bits.xor(&mask.slice(rounds.span(query.mask)));
                Symbols::Bits(bits)
            }
        }
    }
}
