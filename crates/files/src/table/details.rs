//! The columns that tell works of one title apart.

use super::columns::Columns;
use super::role::Role;
use crate::sites::{self, ANY, ID_KINDS, IMDB, among};
use crate::work::{Field, is_imdb_id};

impl Columns<'_> {
    /// What else the table says about the things named in column `item`.
    pub fn details(&self, item: usize) -> Vec<(Field, usize)> {
        let (titles, ids) = (self.by_header(Role::Item), self.ids());
        let (is_id, original) =
            (ids.iter().any(|id| id.1 == item), self.first(sites::ORIGINAL_TITLE));
        let (author, director) = (self.first(sites::AUTHOR), self.first(sites::DIRECTOR));
        let own_id = self.first(sites::OWN_ID).filter(|&own| ids.iter().all(|id| id.1 != own));
        let names_a_work =
            is_id || titles.contains(&item) || [original, own_id].contains(&Some(item));
        // A film's year says nothing about its director, or its genre.
        if !names_a_work && (!titles.is_empty() || [author, director].contains(&Some(item))) {
            return Vec::new();
        }
        let title = titles.first().copied().filter(|title| titles.len() == 1 && *title != item);
        let described = [
            (Field::Caption, self.first("caption").or(title.filter(|_| is_id))),
            (Field::OtherTitle, title.or(original)),
            (Field::Year, self.year()),
            (Field::Author, author),
            (Field::Director, director),
            (Field::OwnId, own_id),
        ];
        let described = described.into_iter().filter_map(|(field, column)| Some((field, column?)));
        // A name that is an IMDb id is known for one without being kept twice.
        let is_name =
            |kind, column| kind == IMDB && column == item && self.mostly(item, is_imdb_id);
        let ids = ids.iter().filter(|id| !is_name(id.0, id.1));
        let ids = ids.map(|&(kind, column)| (Field::Id(kind), column));
        described.filter(|detail| detail.1 != item).chain(ids).collect()
    }

    /// (kind, column) of each site's id that the table has.
    pub(super) fn ids(&self) -> Vec<(usize, usize)> {
        let find = |kind: usize| {
            let own = self.site.and_then(|site| site.id).filter(|id| id.0 == kind);
            let link =
                ID_KINDS[kind].link.filter(|_| self.site.is_none_or(|site| site.links_to_works));
            let holding = |test: &dyn Fn(&str) -> bool| {
                let is_prose = |column: usize| self.cells(column).any(|cell| cell.contains(' '));
                (0..self.headers.len())
                    .find(|&column| self.mostly(column, test) && !is_prose(column))
            };
            let column = own
                .and_then(|id| self.first(id.1))
                .or_else(|| self.first(ID_KINDS[kind].headers))
                .or_else(|| (kind == IMDB).then(|| holding(&is_imdb_id))?)
                .or_else(|| link.and_then(|link| holding(&|cell| cell.contains(link))));
            Some((kind, column?))
        };
        (0..ID_KINDS.len()).filter_map(find).collect()
    }

    fn year(&self) -> Option<usize> {
        if !self.layout.has_header() {
            return (1..self.headers.len()).find(|&column| self.holds_years(column));
        }
        self.first(
            self.site.map(|site| site.year).filter(|year| !year.is_empty()).unwrap_or(ANY.year),
        )
    }

    fn holds_years(&self, column: usize) -> bool {
        self.cells(column)
            .all(|cell| cell.parse().is_ok_and(|year: u16| (1870..2050).contains(&year)))
    }

    /// Whether a column describes an item, and so is neither its name nor its score.
    pub(super) fn is_aside(&self, column: usize) -> bool {
        let kinds =
            [sites::ASIDES, sites::ORIGINAL_TITLE, sites::AUTHOR, sites::DIRECTOR, sites::OWN_ID];
        let header = &self.headers[column];
        let ids = ID_KINDS.iter().map(|kind| kind.headers);
        kinds.into_iter().chain(ids).chain([ANY.year]).any(|known| among(known, header))
            || self.layout.headers[column] == "#"
            || header.is_empty() && column > 0 && self.holds_years(column)
    }
}
