//! A list's rows, each with what the catalogue has for it.

use super::found::{Found, How};
use super::matching;
use crate::catalogue::Catalogue;
use crate::error::ReadError;
use crate::name::name_in;
use crate::table::{Columns, Role};
use crate::text;
use crate::work::{Work, Works};

#[derive(Default)]
pub struct Entries {
    pub(super) works: Works,
    /// Per row: what it matched, and, in a typed list, where it starts.
    pub(super) found: Vec<Found>,
    pub(super) offsets: Vec<usize>,
    /// The column of names, unless they were typed one to a line.
    pub column: Option<usize>,
    pub notes: Vec<String>,
}

impl Entries {
    pub(super) fn of_column(
        file: &str,
        columns: &Columns<'_>,
        column: usize,
        catalogue: &Catalogue,
    ) -> Result<Self, ReadError> {
        let (layout, details) = (columns.layout, columns.details(column));
        let mut works = Works::new(details.iter().map(|detail| detail.0));
        let mut rows = layout.rows(file);
        while let Some(row) = rows.next_row() {
            layout.check_shape(&row).map_err(|cause| ReadError::at(file, row.offset, cause))?;
            works.push(&name_in(row.cell(column)), details.iter().map(|detail| row.cell(detail.1)));
        }
        // What stands above a site's header is its own, and no news.
        let notes = layout.notes().filter(|_| columns.site.is_none()).collect();
        let found = matching::find_all(&works, catalogue);
        Ok(Self { works, found, offsets: Vec::new(), column: Some(column), notes })
    }

    /// A table of text alone shows no sign of having no header, except that this one is an item.
    pub(super) fn with_header_if_named(
        mut self,
        header: Option<&String>,
        catalogue: &Catalogue,
    ) -> Self {
        let Some(header) = header.filter(|header| !Role::Item.answers_to(header)) else {
            return self;
        };
        let mut top = Works::new([]);
        top.push(&name_in(header), []);
        if let [found @ Found::Row(..)] = &matching::find_all(&top, catalogue)[..] {
            self.notes.push(format!(
                "{} is in the catalogue, so it is read as a name, not a header",
                text::quoted(header)
            ));
            self.works.push(top.get(0).title, std::iter::repeat(""));
            self.found.push(found.clone());
        }
        self
    }

    /// How many rows the catalogue knows.
    pub(super) fn known(&self) -> usize {
        self.found.iter().filter(|found| **found != Found::Nothing).count()
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = (Work<'_>, &Found)> {
        self.works.iter().zip(&self.found)
    }

    /// The items, in order.
    pub fn set(&self, catalogue: &Catalogue) -> Vec<usize> {
        let item = |found: &Found| match found {
            Found::Row(row, _) if catalogue.is_scored(*row) => Some(*row),
            _ => None,
        };
        let mut set: Vec<usize> = self.found.iter().filter_map(item).collect();
        set.sort_unstable();
        set.dedup();
        set
    }

    /// The titles that this list has for items that the catalogue knows only by id.
    pub fn titles(&self, catalogue: &Catalogue) -> Vec<(usize, Work<'_>)> {
        let titled = |(work, found)| match found {
            &Found::Row(item, How::Id)
                if catalogue.is_scored(item) && catalogue.needs_caption(item) =>
            {
                Some((item, work))
            }
            _ => None,
        };
        let is_title =
            |&(item, work): &(usize, Work<'_>)| !["", catalogue.name(item)].contains(&work.title);
        self.rows().filter_map(titled).filter(is_title).collect()
    }
}
