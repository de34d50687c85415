//! What databases would have exposed by showing each other their queries.

use crate::Invitation;

#[derive(Clone, PartialEq)]
pub struct Comparison {
    pub mask: usize,
    pub rows: Vec<usize>,
    /// Databases and their queries, in the order of their numbers.
    pub queries: Vec<(usize, Vec<u32>)>,
    /// The second query less the first, mod q. For queries of bits, the XOR of them all.
    pub difference: Vec<u32>,
    /// The items that this shows to be the client's, or `None` while noise still covers them.
    pub exposed: Option<Vec<usize>>,
}

secret!(Comparison);

impl Comparison {
    pub(crate) fn of(
        invitation: &Invitation,
        mask: usize,
        shown: Vec<(usize, Vec<u32>)>,
    ) -> Option<Self> {
        let (rows, field) = (invitation.rows().get(mask.checked_sub(1)?)?, invitation.field());
        let shown_by = |database| shown.iter().find(|query| query.0 == database).cloned();
        let queries = Vec::from_iter((1..=invitation.databases()).filter_map(shown_by));
        // With q = 2, subtracting is XOR.
        let difference = queries.iter().fold(vec![0; rows.len()], |earlier, (_, query)| {
            query.iter().zip(earlier).map(|(&symbol, less)| field.subtract(symbol, less)).collect()
        });
        let differing = rows.iter().zip(&difference).filter(|(_, gap)| **gap != 0);
        let exposed = (queries.len() == invitation.colluders())
            .then(|| differing.map(|(&item, _)| item).collect());
        let is_whole = difference.len() == rows.len();
        is_whole.then(|| Self { mask, rows: rows.clone(), queries, difference, exposed })
    }
}
