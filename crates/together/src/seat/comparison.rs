//! What databases would have exposed by showing each other their queries.

use super::Sum;
use crate::Invitation;

#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    pub mask: usize,
    pub rows: Vec<usize>,
    /// Two databases and their queries, in the order of their numbers. Under `sweep`, all so far.
    pub queries: Vec<(usize, Vec<u32>)>,
    /// The second query less the first, mod q. Under `sweep`, the XOR of them all.
    pub difference: Vec<u32>,
    /// The items that this shows to be the client's, or `None` while noise still covers them.
    pub exposed: Option<Vec<usize>>,
}

impl Comparison {
    pub(super) fn latest(
        invitation: &Invitation,
        own: usize,
        sums: &[Sum],
        leaks: &[(usize, usize, Vec<u32>)],
    ) -> Option<Self> {
        let (mask, field) = (leaks.last()?.1, invitation.field());
        let Sum { rows, query, .. } = sums.get(mask.checked_sub(1)?)?.clone();
        let needed = if invitation.sweeps() { invitation.databases() } else { 2 };
        let others = leaks.iter().rev().filter(|leak| leak.1 == mask).take(needed - 1);
        let mut queries = vec![(own, query)];
        for (database, _, query) in others {
            let place = queries.partition_point(|earlier| earlier.0 < *database);
            queries.insert(place, (*database, query.clone()));
        }
        // With q = 2, subtracting is XOR.
        let difference = queries.iter().fold(vec![0; rows.len()], |earlier, (_, query)| {
            query.iter().zip(earlier).map(|(&symbol, less)| field.subtract(symbol, less)).collect()
        });
        let differing = rows.iter().zip(&difference).filter(|(_, gap)| **gap != 0);
        let exposed = (queries.len() == needed).then(|| differing.map(|(&item, _)| item).collect());
        Some(Self { mask, rows, queries, difference, exposed })
    }
}
