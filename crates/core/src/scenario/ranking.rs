//! Classes of equal score, best first.

use std::{collections::HashMap, ops::Range, sync::Arc};

use foldhash::fast::FixedState;

use super::{Catalog, Goal};
use crate::symbols::Bits;

impl Catalog {
    /// `items` grouped by score, best first, each group in the order given. A client's set gives
    /// its J₁ … J_L, and `0..len()` gives the public classes C₁ … C_T.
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

/// Cuts the rows of the rank order into spans, such as classes or rounds, by where each ends.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Bounds(pub Arc<[u32]>);

impl Bounds {
    /// One span, unless there are no rows.
    pub fn whole(rows: usize) -> Self {
        Self((rows > 0).then_some(rows as u32).into_iter().collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn rows(&self) -> usize {
        self.0.last().map_or(0, |&end| end as usize)
    }

    /// `number` counts from 1.
    pub fn span(&self, number: usize) -> Range<usize> {
        let start = if number == 1 { 0 } else { self.0[number - 2] };
        start as usize..self.0[number - 1] as usize
    }

    pub fn spans(&self) -> impl Iterator<Item = Range<usize>> {
        (1..=self.len()).map(|number| self.span(number))
    }

    /// The number of the span that holds this row.
    pub fn number_of(&self, row: usize) -> usize {
        self.0.partition_point(|&end| end as usize <= row) + 1
    }

    /// Marks the first row of each span.
    pub fn starts(&self) -> Bits {
        let mut starts = Bits::zeros(self.rows());
        self.spans().for_each(|span| starts.set(span.start, true));
        starts
    }
}

/// The public classes, compactly: there can be millions of items, and of classes.
pub(crate) struct Ranking {
    /// The rank order: class by class, best first, and in item order within a class.
    pub order: Vec<u32>,
    pub classes: Bounds,
}

impl Ranking {
    pub fn new(scores: &[f64], goal: Goal) -> Self {
        Self::by_counting(scores, goal).unwrap_or_else(|| Self::by_sorting(scores, goal))
    }

    /// Compares only the distinct scores, if there are at most 2¹⁶.
    fn by_counting(scores: &[f64], goal: Goal) -> Option<Self> {
        let mut numbers = HashMap::<u64, u16, FixedState>::default();
        let (mut class_of, mut places) = (vec![0; scores.len()], Vec::<u32>::new());
        // A cache of recent scores saves most look-ups. NaN marks an empty slot, as no score is NaN.
        let mut recent = [(f64::NAN.to_bits(), 0); 256];
        for (class, bits) in class_of.iter_mut().zip(scores.iter().map(|score| score.to_bits())) {
            let slot = &mut recent
                [((bits ^ bits >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as usize];
            if slot.0 != bits {
                let number = *numbers.entry(bits).or_insert(places.len() as u16);
                if numbers.len() > places.len() {
                    u16::try_from(places.len()).ok()?;
                    places.push(0);
                }
                *slot = (bits, number);
            }
            *class = slot.1;
            places[usize::from(*class)] += 1;
        }
        let keyed = |(bits, class): (u64, u16)| (key(goal, f64::from_bits(bits)), u32::from(class));
        let mut classes: Vec<(u64, u32)> = numbers.into_iter().map(keyed).collect();
        classes.sort_unstable();

        // `places` has held each class's size. From here it holds the row for the class's next item.
        let mut end = 0;
        let ends = classes.into_iter().map(|(_, class)| {
            end += std::mem::replace(&mut places[class as usize], end);
            end
        });
        let (classes, mut order) = (Bounds(ends.collect()), vec![0; scores.len()]);
        for (item, class) in (0..).zip(class_of) {
            let place = &mut places[usize::from(class)];
            order[*place as usize] = item;
            *place += 1;
        }
        Some(Self { order, classes })
    }

    fn by_sorting(scores: &[f64], goal: Goal) -> Self {
        let mut keyed: Vec<(u64, u32)> =
            scores.iter().zip(0..).map(|(&score, item)| (key(goal, score), item)).collect();
        keyed.sort_unstable();
        let mut end = 0;
        let ends = keyed.chunk_by(|a, b| a.0 == b.0).map(|class| {
            end += class.len() as u32;
            end
        });
        Self { classes: Bounds(ends.collect()), order: keyed.iter().map(|entry| entry.1).collect() }
    }

    /// A set's incidence vector, in rank order.
    pub fn marking(&self, set: &[usize]) -> Bits {
        Bits::marking(set, self.order.len()).gather(&self.order)
    }

    pub fn items(&self, rows: Range<usize>) -> impl Iterator<Item = usize> {
        self.order[rows].iter().map(|&item| item as usize)
    }
}
