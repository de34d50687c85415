//! Finds each listed row's item. The list is indexed and the catalogue streams past it, since the
//! catalogue is usually far longer.

use foldhash::HashMap;

use super::found::{Found, How};
use super::sieve::{Sieve, hash};
use super::titles;
use crate::catalogue::Catalogue;
use crate::sites::{ID_KINDS, IMDB};
use crate::work::{Field, Works, is_imdb_id};

/// The kind of id that both files have.
pub fn shared_id(list: &Works, catalogue: &Catalogue) -> Option<usize> {
    (0..ID_KINDS.len()).find(|&kind| {
        catalogue.has(Field::Id(kind))
            && (list.fields().contains(&Field::Id(kind))
                || kind == IMDB && list.iter().any(|work| is_imdb_id(work.title)))
    })
}

pub fn find_all(list: &Works, catalogue: &Catalogue) -> Vec<Found> {
    let mut found = vec![Found::Nothing; list.len()];
    let names = list.iter().map(|work| if work.is_bare() { work.title } else { "" });
    // An edition's title may also be that of another work, which only the index can tell.
    let name = |row| if catalogue.item(row) == row { catalogue.name(row) } else { "" };
    look_up(names, catalogue, name, How::Name, &mut found);

    let kind = shared_id(list, catalogue);
    if let Some(id) = kind.map(Field::Id) {
        let ids = list.iter().map(|work| work.get(id));
        look_up(ids, catalogue, |row| catalogue.work(row).get(id), How::Id, &mut found);
    }
    // Two works with different ids differ, whatever they are called.
    let decisive = kind.filter(|&kind| !ID_KINDS[kind].per_edition).map(Field::Id);
    let complete =
        decisive.filter(|&id| catalogue.rows().all(|row| !catalogue.work(row).get(id).is_empty()));
    let open = (0..list.len()).filter(|&place| {
        let work = list.get(place);
        found[place] == Found::Nothing
            && !work.title.is_empty()
            && complete.is_none_or(|id| work.get(id).is_empty())
    });
    let open: Vec<usize> = open.collect();
    if !open.is_empty() {
        let index =
            titles::Index::new(open.iter().map(|&place| list.get(place)), catalogue, decisive);
        open.into_iter().for_each(|place| found[place] = index.find(list.get(place)));
    }
    found
}

/// Gives each row not yet found the first row of the catalogue that has its key. A blank is no key.
pub fn look_up<'a>(
    keys: impl Iterator<Item = &'a str>,
    catalogue: &Catalogue,
    key_of: impl Fn(usize) -> &'a str,
    how: How,
    found: &mut [Found],
) {
    let is_open = |(place, key): &(usize, &str)| !key.is_empty() && found[*place] == Found::Nothing;
    let open: Vec<(usize, &str)> = keys.enumerate().filter(is_open).collect();
    if open.is_empty() {
        return;
    }
    let sieve = Sieve::of(&Vec::from_iter(open.iter().map(|entry| hash(entry.1))));
    let mut firsts: HashMap<&str, usize> =
        HashMap::with_capacity_and_hasher(open.len(), Default::default());
    let mut repeats = Vec::new();
    for (place, key) in open {
        let first = *firsts.entry(key).or_insert(place);
        if first != place {
            repeats.push((place, first));
        }
    }
    for row in catalogue.rows() {
        let key = key_of(row);
        if sieve.may_hold(hash(key))
            && let Some(place) = firsts.remove(key)
        {
            found[place] = Found::Row(catalogue.item(row), how);
        }
    }
    for (place, first) in repeats {
        found[place] = found[first].clone();
    }
}
