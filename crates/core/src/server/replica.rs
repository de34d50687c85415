use std::fmt;

use super::{Holdings, Shares};
use crate::symbols::{Bits, Symbols};
use crate::{Catalog, Party, Randomness, SetupError, Terms};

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

/// All that the server gives one database, for one run: its set, its masks and any coins.
#[derive(Clone, PartialEq, Eq)]
pub struct Replica {
    pub(crate) seat: Seat,
    pub(crate) holdings: Holdings,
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
        Ok(Self::deal_admitted(terms, catalog, &set, deal, randomness))
    }

    pub(crate) fn deal_admitted(
        terms: &Terms,
        catalog: &Catalog,
        set: &[usize],
        deal: u64,
        randomness: &mut dyn Randomness,
    ) -> Vec<Self> {
        let holdings = Holdings::deal(terms, catalog, set, randomness);
        let seat = |database| Seat { terms: terms.clone(), deal, database };
        (1..).zip(holdings).map(|(place, holdings)| Self { seat: seat(place), holdings }).collect()
    }

    /// Rebuilds a replica from the three fields of its [`Seat`], its [`set`](Self::set) and its
    /// [`secrets`](Self::secrets). This is for callers that do not use [`wire`](crate::wire).
    pub fn from_parts(
        terms: &Terms,
        deal: u64,
        database: usize,
        catalog: &Catalog,
        set: &[usize],
        secrets: Vec<u32>,
    ) -> Result<Self, SetupError> {
        let set = terms.admit(catalog, set, Party::Server)?;
        let (databases, count) = (terms.settings.databases, terms.secret_symbols());
        if !(1..=databases).contains(&database) {
            return Err(SetupError::NoSuchDatabase { database, databases });
        }
        let secrets = Symbols::Wide(secrets);
        if secrets.len() != count || secrets.largest() >= terms.field.order() {
            return Err(SetupError::Masks { count, order: terms.field.order() });
        }
        let holdings = Holdings::rebuild(terms, catalog, &set, secrets);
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
            Holdings::Shares(Shares { set, .. }) => {
                let order = &catalog.ranking(terms.settings.goal).order;
                let items: Vec<usize> = set.ones().map(|place| order[place] as usize).collect();
                Bits::marking(&items, terms.items).ones().collect()
            }
        })
    }

    /// Its masks, S₁ … S_m. If the method splits, they are one bit for each item, in rank order.
    pub fn masks(&self) -> Vec<u32> {
        (1..=self.holdings.mask_count()).filter_map(|mask| self.mask(mask)).flatten().collect()
    }

    /// What is added to the answer to a query that names `mask`, if there is such a mask.
    pub fn mask(&self, mask: usize) -> Option<Vec<u32>> {
        (1..=self.holdings.mask_count()).contains(&mask).then(|| match &self.holdings {
            Holdings::Probes { masks, .. } => vec![masks.get(mask - 1)],
            Holdings::Shares(shares) => shares.mask.symbols(shares.rounds.span(mask)),
        })
    }

    /// The secret bits that scramble its answer, which all databases of a deal share. There are
    /// none unless the method [seals](crate::method::Family::seals).
    pub fn coins(&self) -> Vec<u32> {
        let Holdings::Shares(Shares { seal: Some(seal), .. }) = &self.holdings else {
            return Vec::new();
        };
        seal.coins.symbols(0..seal.coins.len())
    }

    /// All that the server drew for it: the [masks](Self::masks), then the [coins](Self::coins).
    pub fn secrets(&self) -> Vec<u32> {
        [self.masks(), self.coins()].concat()
    }
}

impl fmt::Debug for Replica {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Replica").field("seat", &self.seat).finish_non_exhaustive()
    }
}
