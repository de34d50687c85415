//! The public items. They are read alone, so that two parties reach the same catalogue apart.

mod body;
mod doubts;
mod editions;
mod names;
mod order;
mod table;

use std::borrow::Cow;

use hushpick::{Catalog, CatalogBuilder, ScenarioError};

pub use doubts::could_be_ranked;
pub use table::read;

use body::Body;

use crate::sites::IMDB;
use crate::table::{Clue, Layout};
use crate::work::{Field, Work, Works, is_imdb_id};

/// A catalogue's rows: its items, then the rows that have no score or are editions of an item.
pub struct Catalogue {
    pub catalog: Catalog,
    /// A row for each item, unless there are only names.
    details: Option<Works>,
    others: Works,
    /// For each of the others, the item that it is an edition of.
    edition_of: Vec<Option<usize>>,
    /// An empty table, which gives blank details to an item that has only a name.
    nothing: Works,
}

/// The catalogue's table, which is kept so that a list's other columns can be compared with it.
pub struct ItemRows<'a> {
    pub file: Cow<'a, str>,
    pub layout: Layout,
    pub clues: Vec<Clue>,
    /// Where each item's row starts.
    pub offsets: Vec<u32>,
}

impl Catalogue {
    fn new(catalog: Catalog, Body { details, unscored: mut others, editions, .. }: Body) -> Self {
        let mut edition_of =
            details.as_ref().map_or(Vec::new(), |items| editions::items_of(&others, items));
        others.append(&editions.0, 0..editions.1.len());
        edition_of.extend(editions.1.into_iter().map(Some));
        Self { catalog, details, others, edition_of, nothing: Works::default() }
    }

    /// A scenario file's catalogue.
    pub fn of(catalog: Catalog) -> Self {
        let captioned = (0..catalog.len()).any(|item| catalog.caption(item).is_some());
        let details = captioned.then(|| {
            let mut works = Works::new([Field::Caption]);
            for (item, (name, _)) in catalog.items().enumerate() {
                works.push(name, [catalog.caption(item).unwrap_or("")]);
            }
            works
        });
        Self::new(catalog, Body { details, ..Body::default() })
    }

    pub fn rows(&self) -> std::ops::Range<usize> {
        0..self.catalog.len() + self.others.len()
    }

    /// The item that a row is an edition of, or else the row itself.
    pub fn item(&self, row: usize) -> usize {
        let other = row.checked_sub(self.catalog.len());
        other.and_then(|other| *self.edition_of.get(other)?).unwrap_or(row)
    }

    pub fn is_scored(&self, row: usize) -> bool {
        row < self.catalog.len()
    }

    pub fn name(&self, row: usize) -> &str {
        if self.is_scored(row) { self.catalog.name(row) } else { self.work(row).title }
    }

    pub fn work(&self, row: usize) -> Work<'_> {
        match (row.checked_sub(self.catalog.len()), &self.details) {
            (Some(row), _) => self.others.get(row),
            (None, Some(details)) => details.get(row),
            (None, None) => self.nothing.titled(row, self.catalog.name(row)),
        }
    }

    pub fn has(&self, field: Field) -> bool {
        self.details.as_ref().is_some_and(|details| details.fields().contains(&field))
            || field == Field::Id(IMDB) && self.is_named_by_imdb_id()
    }

    fn is_named_by_imdb_id(&self) -> bool {
        self.catalog.items().next().is_some_and(|item| is_imdb_id(item.0))
    }

    /// Whether an item's name is a site's id, which tells people nothing.
    pub fn needs_caption(&self, item: usize) -> bool {
        let name = self.catalog.name(item);
        self.catalog.caption(item).is_none()
            && (is_imdb_id(name) || self.work(item).any_id() == name)
    }

    /// The catalogue with the titles that lists give for items. The first for each item counts.
    pub fn captioned(self, mut titles: Vec<(usize, Work<'_>)>) -> Result<Catalog, ScenarioError> {
        if titles.is_empty() {
            return Ok(self.catalog);
        }
        titles.sort_by_key(|title| title.0);
        titles.dedup_by_key(|title| title.0);
        let mut uses = foldhash::HashMap::<&str, usize>::default();
        titles.iter().for_each(|(_, work)| *uses.entry(work.title).or_default() += 1);
        let (mut builder, mut titles) = (CatalogBuilder::default(), titles.iter().peekable());
        for (item, (name, score)) in self.catalog.items().enumerate() {
            let given = titles.next_if(|title| title.0 == item).map(|(_, work)| {
                match (uses[work.title], work.get(Field::Year)) {
                    (1, _) | (_, "") => work.title.to_owned(),
                    (_, year) => format!("{} ({year})", work.title),
                }
            });
            builder.push_captioned(name, given.as_deref().or(self.catalog.caption(item)), score);
        }
        builder.build()
    }
}
