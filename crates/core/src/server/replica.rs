use std::{fmt, sync::Arc};

use crate::random::draw_bits;
use crate::scenario::{Bounds, Ranking};
use crate::symbols::{Bits, Symbols};
use crate::{Catalog, Method, Party, Randomness, Secret, SetupError, Slots, Terms};

/// What is public about one database. A client should check that its databases agree on the terms
/// and the deal, and sit at different places.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Seat {
    /// The terms that were dealt for.
    pub terms: Terms,
    /// The number that the server gave this deal, to tell it from others.
    pub deal: u64,
    /// Which database this is, from 1 to N₂.
    pub database: usize,
}

/// All that the server gives one database, for one run: its set and its masks.
#[derive(Clone, PartialEq, Eq)]
pub struct Replica {
    pub(crate) seat: Seat,
    pub(crate) holdings: Holdings,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Holdings {
    Probes {
        set: Arc<[usize]>,
        masks: Arc<Symbols>,
    },
    /// The set and the mask run class by class, so that answering needs no catalogue.
    Sweep {
        bounds: Bounds,
        set: Arc<Bits>,
        mask: Bits,
    },
}

impl Replica {
    /// Draws the masks, and returns the replicas of databases 1 to N₂. `deal` is public, and
    /// should differ from one deal to the next.
    pub fn deal(
        terms: &Terms,
        catalog: &Catalog,
        set: &[usize],
        deal: u64,
        randomness: &mut dyn Randomness,
    ) -> Result<Vec<Self>, SetupError> {
        let set = terms.admit(catalog, set, Party::Server)?;
        let ranking = Ranking::for_method(catalog, terms.settings());
        Ok(Self::deal_admitted(terms, ranking.as_deref(), &set, deal, randomness))
    }

    pub(crate) fn deal_admitted(
        terms: &Terms,
        ranking: Option<&Ranking>,
        set: &[usize],
        deal: u64,
        randomness: &mut dyn Randomness,
    ) -> Vec<Self> {
        let (field, databases) = (terms.field, terms.settings.databases);
        let holdings = if let Some(ranking) = ranking {
            let set = Arc::new(ranking.marking(set));
            let mut masks: Vec<Bits> = (1..databases)
                .map(|database| draw_bits(randomness, Secret::SweepMask(database), terms.items))
                .collect();
            let mut last = Bits::zeros(terms.items);
            masks.iter().for_each(|mask| last.xor(mask));
            masks.push(last);
            let hold =
                |mask| Holdings::Sweep { bounds: ranking.bounds.clone(), set: set.clone(), mask };
            masks.into_iter().map(hold).collect()
        } else {
            let mut masks = Symbols::zeros(field, terms.mask_symbols());
            randomness.draw(Secret::Masks, Slots { field, symbols: &mut masks });
            vec![Holdings::Probes { set: set.into(), masks: Arc::new(masks) }; databases]
        };
        let seat = |database| Seat { terms: terms.clone(), deal, database };
        (1..).zip(holdings).map(|(place, holdings)| Self { seat: seat(place), holdings }).collect()
    }

    /// Rebuilds a replica from its seat's three parts, its [`set`](Self::set) and its
    /// [`masks`](Self::masks).
    #[doc(hidden)]
    pub fn from_parts(
        terms: &Terms,
        deal: u64,
        database: usize,
        catalog: &Catalog,
        set: &[usize],
        masks: Vec<u32>,
    ) -> Result<Self, SetupError> {
        let set = terms.admit(catalog, set, Party::Server)?;
        let (databases, count) = (terms.settings.databases, terms.mask_symbols());
        if !(1..=databases).contains(&database) {
            return Err(SetupError::NoSuchDatabase { database, databases });
        }
        let masks = Symbols::Wide(masks);
        if masks.len() != count || masks.largest() >= terms.field.order() {
            return Err(SetupError::Masks { count, order: terms.field.order() });
        }
        let holdings = match Ranking::for_method(catalog, terms.settings()) {
            Some(ranking) => Holdings::Sweep {
                bounds: ranking.bounds.clone(),
                set: Arc::new(ranking.marking(&set)),
                mask: masks.as_bits().into_owned(),
            },
            None => Holdings::Probes { set: set.into(), masks: Arc::new(masks) },
        };
        Ok(Self { seat: Seat { terms: terms.clone(), deal, database }, holdings })
    }

    /// What is public about it.
    pub fn seat(&self) -> &Seat {
        &self.seat
    }

    /// The server's items, in item order.
    pub fn set(&self, catalog: &Catalog) -> Result<Vec<usize>, SetupError> {
        let terms = &self.seat.terms;
        terms.check_catalog(catalog)?;
        Ok(match &self.holdings {
            Holdings::Probes { set, .. } => set.to_vec(),
            Holdings::Sweep { set, .. } => {
                let order = Ranking::new(catalog, terms.settings.goal).order;
                let items: Vec<usize> = set.ones().map(|place| order[place] as usize).collect();
                Bits::marking(&items, terms.items).ones().collect()
            }
        })
    }

    /// S₁ … S_m. Under `sweep`, this database's bit for each item, class by class.
    #[doc(hidden)]
    pub fn masks(&self) -> Vec<u32> {
        (1..=self.mask_count()).filter_map(|mask| self.mask(mask)).flatten().collect()
    }

    /// What is added to the answer to a query that names `mask`, if there is such a mask.
    #[doc(hidden)]
    pub fn mask(&self, mask: usize) -> Option<Vec<u32>> {
        (1..=self.mask_count()).contains(&mask).then(|| match &self.holdings {
            Holdings::Probes { masks, .. } => vec![masks.get(mask - 1)],
            Holdings::Sweep { bounds, mask: bits, .. } => {
                bounds.class(mask).map(|place| bits.get(place).into()).collect()
            }
        })
    }

    pub(crate) fn mask_count(&self) -> usize {
        match &self.holdings {
            Holdings::Probes { masks, .. } => masks.len(),
            Holdings::Sweep { bounds, .. } => bounds.len(),
        }
    }

    pub(crate) fn sweeps(&self) -> bool {
        self.seat.terms.settings.method == Method::Sweep
    }
}

impl fmt::Debug for Replica {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Replica").field("seat", &self.seat).finish_non_exhaustive()
    }
}
