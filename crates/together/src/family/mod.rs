//! What differs from one family of methods to the next. Nothing else in this crate asks which it is.

mod probes;
mod shares;

use hushpick::method::Family;
use hushpick::{Catalog, Field, Terms};

use crate::{Combination, Mistake, Sum};

/// Marks what was typed as the result of a calculation.
type Marker<T> = fn(&T, Field, &str) -> Result<(), Mistake>;

#[derive(Debug)]
pub struct Rules {
    /// For each mask in turn, the items that a query under it has a number for.
    pub rows: Vec<Vec<usize>>,
    /// The most numbers that one answer has.
    pub answer_length: usize,
    /// The version of its invitations and links. A release that lacks the family refuses it by this.
    pub version: u8,
    pub mark_sum: Marker<Sum>,
    pub mark_combination: Marker<Combination>,
}

pub fn rules(terms: &Terms, catalog: &Catalog) -> Rules {
    let settings = terms.settings();
    match settings.method.family() {
        Family::Probes => probes::rules(settings, catalog),
        Family::Sweep => shares::rules(settings, catalog, 1),
        Family::Sealed => shares::rules(settings, catalog, 2),
    }
}
