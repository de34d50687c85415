//! Items' names, where there may be room for only their first few letters.

use hushpick::Catalog;
use yew::prelude::*;

use super::{WithAttribute, element, span};
use crate::state::MAX_STAGE_ITEMS;

/// About as many letters as always fit.
const FITS: usize = 8;
const SHORTEST_REST: usize = 5;

/// An item, as it looks everywhere.
pub fn chip(catalog: &Catalog, item: usize) -> Html {
    name("chip", catalog, item)
}

/// `bdi` keeps a right-to-left name from turning its neighbours.
pub fn name(class: &'static str, catalog: &Catalog, item: usize) -> Html {
    let name = catalog.name(item);
    let others = catalog.items().take(MAX_STAGE_ITEMS).map(|other| other.0);
    let parts = match shared_opening(name, others) {
        0 => vec![name.into()],
        cut => vec![element("span", "elided", [span("", &name[..cut])]), name[cut..].into()],
    };
    let shown = element("bdi", class, parts);
    if name.len() > 2 { shown.with("title", name.to_owned()) } else { shown }
}

/// How many bytes of whole words to fold away, so that sequels can be told apart.
fn shared_opening<'a>(name: &str, others: impl Iterator<Item = &'a str>) -> usize {
    if name.len() <= FITS + 2 {
        return 0;
    }
    let in_common =
        |other: &str| name.bytes().zip(other.bytes()).take_while(|(a, b)| a == b).count();
    let shared = others.filter(|&other| other != name).map(in_common).max().unwrap_or(0);
    let opening = &name.as_bytes()[..shared.min(name.len() - SHORTEST_REST)];
    let word_end = opening.iter().rposition(|byte| b" _-/".contains(byte));
    word_end.filter(|_| shared >= FITS).map_or(0, |end| end + 1)
}

#[cfg(test)]
mod tests {
    use super::shared_opening;

    #[test]
    fn only_an_opening_that_hides_the_difference_is_folded() {
        let names = [
            "The Lord of the Rings: The Two Towers",
            "The Lord of the Rings: The Return of the King",
            "The Godfather",
            "Toy Story",
            "Toy Story 2",
            "ééééééééééé",
            "éééééééééé è",
        ];
        let rests = names.map(|name| &name[shared_opening(name, names.into_iter())..]);
        assert_eq!(rests[..2], ["Two Towers", "Return of the King"]);
        assert_eq!(rests[2..5], ["The Godfather", "Toy Story", "Story 2"]);
        assert_eq!(rests[5..], names[5..]);
    }
}
