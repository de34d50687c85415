//! What a cheating client could learn of the server's list from one deal.

use hushpick::method::CheatLearns;
use hushpick::{Catalog, Method, Terms};
use hushpick_files::text::count;

use crate::report::caveat;

pub fn notes(terms: &Terms, catalog: &Catalog, list: &[usize]) -> Vec<String> {
    let method = terms.settings().method;
    let mut notes = Vec::from_iter(caveat(method));
    match method.facts().cheat_learns {
        CheatLearns::Sums if terms.secret_symbols() == 0 => {}
        CheatLearns::Sums => {
            let (budget, information) = (budget(terms), information(catalog.len(), list.len()));
            let sizes = format!(
                "a cheating client can get {} of answers from this deal, and your list holds {}",
                count(budget.round() as u64, "bit"),
                count(information.round() as u64, "bit"),
            );
            if budget >= information {
                notes.push(format!("{sizes}, so it may be able to read your whole list"));
                notes.extend(safer_method());
            } else {
                notes.push(format!("{sizes}, so it can learn part of the list"));
            }
        }
        CheatLearns::WholeList => notes.extend(safer_method()),
        CheatLearns::OneResult => {
            let same_score = |pair: &[usize]| catalog.score(pair[0]) == catalog.score(pair[1]);
            if !list.is_empty() && list.windows(2).all(same_score) {
                notes.push(
                    "all your items have one score, so one result can be your whole list".into(),
                );
            }
        }
    }
    notes
}

fn safer_method() -> Option<String> {
    let safe = |method: &&Method| method.facts().cheat_learns == CheatLearns::OneResult;
    let name = Method::ALL.iter().find(safe)?.name();
    Some(format!("with --method {name}, even a cheating client gets only one result"))
}

/// The bits in the N₂ − 1 sums that each mask allows.
fn budget(terms: &Terms) -> f64 {
    let sums = terms.secret_symbols() * (terms.settings().databases - 1);
    sums as f64 * terms.field().bits_per_symbol()
}

/// The bits that it takes to tell one list of this size from all others: log₂ C(items, size).
fn information(items: usize, size: usize) -> f64 {
    let smaller = size.min(items - size);
    (0..smaller).map(|taken| ((items - taken) as f64 / (taken + 1) as f64).log2()).sum()
}
