//! Tiny scenarios for tests, among them the empty lists and catalogues that pages must cope with.

use hushpick::{CatalogBuilder, Draft, Method, Scenario};

const ITEMS: [(&str, f64); 3] = [("Amélie", 2.0), ("Brazil", 2.0), ("Casablanca", 1.0)];
/// The databases, whether to pad, and whether the lists are known to meet.
const SETTINGS: [(usize, bool, bool); 3] = [(2, false, true), (3, false, false), (3, true, false)];

/// Every valid pair of lists over 0, 1 and 3 items, under every method.
pub fn scenarios() -> Vec<Scenario> {
    let mut all = Vec::new();
    for items in [0, 1, ITEMS.len()] {
        let mut catalog = CatalogBuilder::default();
        ITEMS[..items].iter().for_each(|&(name, score)| catalog.push(name, score));
        let catalog = catalog.build().unwrap();
        let list = |bits: usize| (0..items).filter(|item| bits >> item & 1 == 1).collect();
        for bits in 0..1 << (2 * items) {
            for (&method, chosen) in Method::ALL.iter().flat_map(|one| SETTINGS.map(|it| (one, it)))
            {
                let mut draft = Draft::new(catalog.clone(), list(bits), list(bits >> items));
                let settings = &mut draft.settings;
                (settings.method, settings.threshold) = (method, Some(2));
                (settings.databases, settings.padded, settings.assume_overlap) = chosen;
                all.extend(draft.validate());
            }
        }
    }
    assert!(all.len() > 800, "only {} scenarios are valid", all.len());
    all
}
