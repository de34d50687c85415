//! Classes of equal score, best first.

use std::{ops::Range, sync::Arc};

use foldhash::fast::FixedState;

use super::{Catalog, Goal, Method, Settings, catalog::sort};
use crate::symbols::Bits;

impl Catalog {
    /// `items` grouped by score, best first, each group in the order given. A client's set gives
    /// its J₁ … J_L, and `0..len()` gives the public classes C₁ … C_T of `sweep`.
    ///
    /// # Panics
    /// If an item is not below [`Catalog::len`].
    pub fn classes(&self, goal: Goal, items: impl IntoIterator<Item = usize>) -> Vec<Vec<usize>> {
        let mut ranked: Vec<usize> = items.into_iter().collect();
        ranked.sort_by_key(|&item| key(goal, self.score(item)));
        ranked.chunk_by(|&a, &b| self.score(a) == self.score(b)).map(<[usize]>::to_vec).collect()
    }
}

/// Better scores have smaller keys.
fn key(goal: Goal, score: f64) -> u64 {
    let bits = score.to_bits();
    let ascending = if score.is_sign_negative() { !bits } else { bits | 1 << 63 };
    if goal == Goal::Min { ascending } else { !ascending }
}

/// Where each public class ends, with the items laid out class by class.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Bounds(pub Arc<[u32]>);

impl Bounds {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// `rank` counts from 1.
    pub fn class(&self, rank: usize) -> Range<usize> {
        let start = if rank == 1 { 0 } else { self.0[rank - 2] };
        start as usize..self.0[rank - 1] as usize
    }
}

/// The public classes, compactly: there can be millions of items, and of classes.
pub(crate) struct Ranking {
    /// Every item, class by class.
    pub order: Vec<u32>,
    pub bounds: Bounds,
}

impl Ranking {
    /// Only `sweep` has public classes.
    pub fn for_method(catalog: &Catalog, settings: &Settings) -> Option<Arc<Self>> {
        (settings.method == Method::Sweep).then(|| Arc::new(Self::new(catalog, settings.goal)))
    }

    /// A counting sort, so only the distinct scores are compared.
    pub fn new(catalog: &Catalog, goal: Goal) -> Self {
        let keys = || catalog.scores().iter().map(|&score| key(goal, score));
        let mut places = std::collections::HashMap::with_hasher(FixedState::default());
        keys().for_each(|key| *places.entry(key).or_insert(0u32) += 1);
        let mut distinct: Vec<u64> = places.keys().copied().collect();
        sort(&mut distinct);

        // Each class's size gives way to the place of its next item.
        let mut end = 0;
        let ends = distinct.into_iter().map(|key| {
            let start = end;
            end += places.insert(key, start).unwrap_or(0);
            end
        });
        let bounds = Bounds(ends.collect());
        let mut order = vec![0; catalog.len()];
        for (item, key) in (0..).zip(keys()) {
            let place = places.entry(key).or_insert(0);
            order[*place as usize] = item;
            *place += 1;
        }
        Self { order, bounds }
    }

    /// A set's incidence vector, class by class.
    pub fn marking(&self, set: &[usize]) -> Bits {
        Bits::marking(set, self.order.len()).gather(&self.order)
    }

    pub fn class(&self, rank: usize) -> &[u32] {
        &self.order[self.bounds.class(rank)]
    }
}
