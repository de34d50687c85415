//! Matches rows by title, year and author.

use foldhash::HashMap;

use super::fit::{Fit, titles};
use super::found::Found;
use super::sieve::{Sieve, hash};
use crate::catalogue::Catalogue;
use crate::title;
use crate::work::{Field, Work};

/// More rows than this under one title are a crowd. A crowd is indexed by its details too, so that
/// matching stays linear.
const CROWD: usize = 16;
const OFFERED: usize = 6;

/// The catalogue's rows under the loose titles that a list asks for. Titles are known by their
/// hashes, so a row found here has still to be compared.
pub struct Index<'a> {
    catalogue: &'a Catalogue,
    rows: HashMap<u64, Vec<usize>>,
    /// An id that tells two works apart when both have one.
    id: Option<Field>,
}

fn keys<'a>(work: Work<'a>, name: &'a str) -> impl Iterator<Item = u64> {
    titles(work, name).map(title::loose).chain(title::parts(work.title)).map(hash)
}

/// Keys for the rows of a crowded title that have this work's details, most telling first.
fn narrow_keys(key: u64, work: Work<'_>, year: Option<u16>) -> [Option<u64>; 5] {
    let (own_id, author) = (work.own_key(), title::folded(work.get(Field::Author)));
    let has_author = !author.is_empty();
    [
        (!own_id.is_empty()).then(|| hash((key, 0, own_id))),
        year.filter(|_| has_author).map(|year| hash((key, 1, &author, year))),
        has_author.then(|| hash((key, 2, &author))),
        year.map(|year| hash((key, 3, year))),
        Some(hash((key, 4, work.title))),
    ]
}

impl<'a> Index<'a> {
    pub fn new<'b>(
        wanted: impl Iterator<Item = Work<'b>>,
        catalogue: &'a Catalogue,
        id: Option<Field>,
    ) -> Self {
        let wanted = Sieve::of(&Vec::from_iter(wanted.flat_map(|work| keys(work, ""))));
        let mut rows: HashMap<u64, Vec<usize>> = HashMap::default();
        let mut crowded = Vec::new();
        for row in catalogue.rows() {
            let keys = keys(catalogue.work(row), catalogue.name(row));
            for key in keys.filter(|&key| wanted.may_hold(key)) {
                let rows = rows.entry(key).or_default();
                // The many editions of one item must not make a crowd.
                let is_spare = rows.len() >= CROWD / 2 && catalogue.item(row) != row;
                if rows.last() != Some(&row) && !is_spare {
                    rows.push(row);
                    crowded.extend((rows.len() == CROWD + 1).then_some(key));
                }
            }
        }
        for key in crowded {
            for row in rows[&key].clone() {
                let work = catalogue.work(row);
                for narrow in narrow_keys(key, work, work.year()).into_iter().flatten() {
                    rows.entry(narrow).or_default().push(row);
                }
            }
        }
        Self { catalogue, rows, id }
    }

    pub fn find(&self, listed: Work<'_>) -> Found {
        let mut rows = Vec::new();
        for key in keys(listed, "") {
            match self.candidates(key, listed) {
                Ok(more) => rows.extend(more),
                Err(too_many) => return Found::Several(too_many[..OFFERED].into()),
            }
        }
        rows.sort_unstable();
        rows.dedup();
        let fit =
            |row| Fit::of(listed, self.catalogue.work(row), self.catalogue.name(row), self.id);
        let fits: Vec<(Fit, usize)> =
            rows.into_iter().filter_map(|row| Some((fit(row)?, row))).collect();
        let Some(best) = fits.iter().map(|fit| fit.0).min() else { return Found::Nothing };
        let mut rows: Vec<usize> =
            fits.iter().filter(|fit| fit.0 == best).map(|fit| fit.1).collect();
        self.break_ties(listed, &mut rows);
        let mut items: Vec<usize> = rows.iter().map(|&row| self.catalogue.item(row)).collect();
        items.sort_unstable();
        items.dedup();
        let [item] = items[..] else {
            return Found::Several(items.into_iter().take(OFFERED).collect());
        };
        Found::Row(item, best.how(listed, self.catalogue.work(rows[0])))
    }

    /// The rows worth comparing, or else a crowd that nothing narrows down.
    fn candidates(&self, key: u64, listed: Work<'_>) -> Result<Vec<usize>, &[usize]> {
        let under = |key: u64| self.rows.get(&key).map_or(&[][..], Vec::as_slice);
        if under(key).len() <= CROWD {
            return Ok(under(key).into());
        }
        let years =
            [0, 1, -1].map(|step| listed.year().map(|year| year.saturating_add_signed(step)));
        let narrow = years.map(|year| narrow_keys(key, listed, year));
        for kind in 0..narrow[0].len() {
            let groups = narrow.map(|keys| keys[kind].map_or(&[][..], under));
            match groups.iter().find(|group| group.len() > CROWD) {
                Some(crowd) => return Err(crowd),
                None if groups.iter().any(|group| !group.is_empty()) => return Ok(groups.concat()),
                None => {}
            }
        }
        Err(under(key))
    }

    fn break_ties(&self, listed: Work<'_>, rows: &mut Vec<usize>) {
        let agree = |field, row, same: fn(&str, &str) -> bool| {
            let (one, other) = (listed.get(field), self.catalogue.work(row).get(field));
            !one.is_empty() && same(one, other)
        };
        let tests: [&dyn Fn(usize) -> bool; 6] = [
            &|row| agree(Field::OwnId, row, |one, other| one == other),
            &|row| agree(Field::Link, row, |one, other| one == other),
            &|row| agree(Field::Author, row, |one, other| one == other),
            &|row| agree(Field::Author, row, title::same_people),
            &|row| agree(Field::Director, row, title::same_people),
            &|row| self.catalogue.is_scored(self.catalogue.item(row)),
        ];
        for test in tests {
            if rows.len() > 1 && rows.iter().any(|&row| test(row)) {
                rows.retain(|&row| test(row));
            }
        }
        // Whichever of several unscored rows is meant, it has no score.
        if !self.catalogue.is_scored(self.catalogue.item(rows[0])) {
            rows.truncate(1);
        }
    }
}
