//! A list's rows, each with what the catalogue has for it.

use super::found::{Found, How};
use super::matching;
use crate::catalogue::Catalogue;
use crate::error::ReadError;
use crate::name::name_in;
use crate::table::{Columns, Layout, Role, folded};
use crate::work::{Field, Work, Works};
use crate::{text, title};

#[derive(Default)]
pub struct Entries {
    pub(super) works: Works,
    /// For each row, what it matched and where it starts in the file.
    pub(super) found: Vec<Found>,
    pub(super) offsets: Vec<usize>,
    /// The column of names, unless they were typed one to a line.
    pub column: Option<usize>,
    /// The other columns that were read.
    pub(super) details: Vec<(Field, usize)>,
    pub notes: Vec<String>,
}

impl Entries {
    pub(super) fn of_column(
        file: &str,
        columns: &Columns<'_>,
        column: usize,
        catalogue: &Catalogue,
    ) -> Result<Self, ReadError> {
        let entries =
            Self::with_details(file, columns, column, columns.details(column), catalogue)?;
        let Some(authors) = entries.unnamed_authors(columns, catalogue) else { return Ok(entries) };
        let details = [&entries.details[..], &[(Field::Author, authors)]].concat();
        Self::with_details(file, columns, column, details, catalogue)
    }

    fn with_details(
        file: &str,
        columns: &Columns<'_>,
        column: usize,
        details: Vec<(Field, usize)>,
        catalogue: &Catalogue,
    ) -> Result<Self, ReadError> {
        let layout = columns.layout;
        let mut works = Works::new(details.iter().map(|detail| detail.0));
        let (mut rows, mut offsets) = (layout.rows(file), Vec::new());
        while let Some(row) = rows.next_row() {
            layout.check_shape(&row).map_err(|cause| ReadError::at(file, row.offset, cause))?;
            works.push(&name_in(row.cell(column)), details.iter().map(|detail| row.cell(detail.1)));
            offsets.push(row.offset);
        }
        // A site's own lines above its header, and its own columns, need no note.
        let ticks = columns.mixed_ticks().map(|column| {
            format!(
                "every row counts, whatever {} says; delete any that should not",
                columns.name(column)
            )
        });
        let notes = layout.notes().chain(ticks).filter(|_| columns.site.is_none()).collect();
        let found = matching::find_all(&works, catalogue);
        Ok(Self { works, found, offsets, column: Some(column), details, notes })
    }

    /// A column that no header marks as the authors, but that most matched rows agree with.
    fn unnamed_authors(&self, columns: &Columns<'_>, catalogue: &Catalogue) -> Option<usize> {
        if self.details.iter().any(|detail| matches!(detail.0, Field::Author | Field::Credit)) {
            return None;
        }
        let matched = columns.layout.sample.iter().zip(&self.found).filter_map(|(cells, found)| {
            let Found::Row(row, _) = found else { return None };
            Some((cells, catalogue.work(*row).get(Field::Author))).filter(|pair| !pair.1.is_empty())
        });
        let matched = Vec::from_iter(matched);
        columns.texts().into_iter().filter(|&column| !self.uses(column)).find(|&column| {
            let agreed = matched.iter().filter(|(cells, author)| {
                cells.get(column).is_some_and(|cell| title::same_people(cell, author))
            });
            2 * agreed.count() >= matched.len().max(1)
        })
    }

    /// Whether this column of the table could change what a row matches.
    pub fn uses(&self, column: usize) -> bool {
        self.column == Some(column)
            || self.details.iter().any(|detail| detail.1 == column && detail.0.is_decisive())
    }

    /// Takes the header row as an entry too, if the catalogue has it. In a table of text alone,
    /// that is the only sign that there is no header.
    pub(super) fn with_header_if_named(mut self, layout: &Layout, catalogue: &Catalogue) -> Self {
        let headers = &layout.headers;
        let header = self.column.map(|column| &headers[column]);
        let Some(header) = header.filter(|header| !Role::Item.answers_to(&folded(header))) else {
            return self;
        };
        let mut top = Works::new(self.details.iter().map(|detail| detail.0));
        top.push(&name_in(header), self.details.iter().map(|detail| &*headers[detail.1]));
        if let [found @ Found::Row(..)] = &matching::find_all(&top, catalogue)[..] {
            self.notes.push(format!(
                "{} is in the catalogue, so it is read as a name, not a header",
                text::quoted(header)
            ));
            self.works.append(&top, [0]);
            self.found.push(found.clone());
            self.offsets.push(layout.top);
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
