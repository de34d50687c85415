//! Rows that are one work, though their titles, years or ids differ.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::Hash;

use foldhash::HashMap;

use crate::title;
use crate::work::{Field, Work, Works};

/// The id that makes rows one work. A table's own id could be that of a whole series, so it counts
/// only where there are scores to confirm it.
fn id(work: Work<'_>, is_scored: bool) -> Option<(&str, &str)> {
    let own = work.get(Field::OwnId);
    let is_own = is_scored && own.contains(|digit| ('1'..='9').contains(&digit));
    match work.any_id() {
        "" => is_own.then(|| (own, work.get(Field::Author))),
        id => Some((id, "")),
    }
}

/// The title, and the words of the author's and the director's names in any order.
fn credited(work: Work<'_>) -> Option<(String, [Vec<String>; 2])> {
    let people =
        || [Field::Author, Field::Director].map(|field| title::sorted_words(work.get(field)));
    (!work.get(Field::Author).is_empty()).then(|| (title::folded(work.title), people()))
}

/// A hash that two spellings of one title share. It is far quicker than [`credited`].
fn outline(title: &str) -> u64 {
    let letters =
        title.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_lowercase());
    letters.fold(0, |hash, letter| hash.wrapping_mul(131).wrapping_add(letter.into()))
}

/// The rows that share a key with an earlier row, each with the first such row.
pub fn later_rows<K: Hash + Eq>(
    rows: impl Iterator<Item = usize>,
    key: impl Fn(usize) -> Option<K>,
) -> Vec<(usize, usize)> {
    let mut firsts = HashMap::default();
    let pairs = rows.filter_map(|row| Some((row, *firsts.entry(key(row)?).or_insert(row))));
    pairs.filter(|(row, first)| row != first).collect()
}

/// Rows of one id, each with the first. An id that has two scores is not that of one work.
pub fn of_one_id(works: &Works, scores: &[f64], is_scored: bool) -> Vec<(usize, usize)> {
    let mut pairs = later_rows(0..works.len(), |row| id(works.get(row), is_scored));
    let split = pairs.iter().filter(|&&(row, first)| scores[row] != scores[first]);
    let split: foldhash::HashSet<usize> = split.map(|pair| pair.1).collect();
    pairs.retain(|pair| !split.contains(&pair.1));
    pairs
}

/// Rows of one title, author and score, each with the first.
pub fn of_one_author(works: &Works, scores: &[f64]) -> Vec<(usize, usize)> {
    let has_author = |&row: &usize| !works.get(row).get(Field::Author).is_empty();
    let rows = (0..works.len()).filter(has_author);
    let alike =
        later_rows(rows, |row| Some((outline(works.get(row).title), scores[row].to_bits())));
    let alike = BTreeSet::from_iter(alike.into_iter().flat_map(<[usize; 2]>::from));
    later_rows(alike.into_iter(), |row| Some((credited(works.get(row))?, scores[row].to_bits())))
}

/// For each row that has no score, the item that it is another edition of.
pub fn items_of(unscored: &Works, items: &Works) -> Vec<Option<usize>> {
    let mut by_id =
        HashMap::from_iter(unscored.iter().filter_map(|work| Some((id(work, false)?, None))));
    let titles: foldhash::HashSet<u64> = unscored.iter().map(|work| outline(work.title)).collect();
    let mut by_credit = HashMap::default();
    for (item, work) in items.iter().enumerate().take_while(|_| unscored.len() > 0) {
        if let Some(first) = id(work, false).and_then(|id| by_id.get_mut(&id)) {
            first.get_or_insert(item);
        }
        if titles.contains(&outline(work.title)) {
            by_credit.entry(credited(work)).and_modify(|only| *only = None).or_insert(Some(item));
        }
    }
    let item = |work| {
        id(work, false)
            .and_then(|id| by_id[&id])
            .or_else(|| *by_credit.get(&Some(credited(work)?))?)
    };
    unscored.iter().map(item).collect()
}

/// From pairs of rows that are one work, each later row with the first row of its work.
pub fn join(pairs: Vec<(usize, usize)>) -> BTreeMap<usize, usize> {
    let mut earlier = BTreeMap::new();
    let first = |earlier: &mut BTreeMap<usize, usize>, row: usize| {
        let path =
            Vec::from_iter(std::iter::successors(Some(row), |row| earlier.get(row).copied()));
        let (&first, later) = path.split_last().expect("the path starts with the row");
        earlier.extend(later.iter().map(|&row| (row, first)));
        first
    };
    for (one, other) in pairs {
        let (one, other) = (first(&mut earlier, one), first(&mut earlier, other));
        earlier.extend((one != other).then_some((one.max(other), one.min(other))));
    }
    let rows = Vec::from_iter(earlier.keys().copied());
    rows.into_iter().map(|row| (row, first(&mut earlier, row))).collect()
}
