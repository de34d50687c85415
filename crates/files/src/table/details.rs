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
        let credit = if author.is_some() { Vec::new() } else { self.credit() };
        let own_id = self.first(sites::OWN_ID).filter(|&own| ids.iter().all(|id| id.1 != own));
        let names_a_work =
            is_id || titles.contains(&item) || [original, own_id].contains(&Some(item));
        // If the items are directors or genres, a film's year does not describe them.
        if !names_a_work
            && (!titles.is_empty()
                || [author, director].contains(&Some(item))
                || credit.contains(&item))
        {
            return Vec::new();
        }
        let credit = Some(credit).filter(|credit| !credit.contains(&item)).unwrap_or_default();
        let title = titles.first().copied().filter(|title| titles.len() == 1 && *title != item);
        let described = [
            (Field::Caption, self.first("caption").or(title.filter(|_| is_id))),
            (Field::OtherTitle, title.or(original)),
            (Field::Year, self.year(item)),
            (Field::Author, author),
            (Field::GivenName, credit.first().copied().filter(|_| credit.len() == 2)),
            (Field::Credit, credit.last().copied()),
            (Field::Director, director),
            (Field::Link, self.link(item).filter(|&link| ids.iter().all(|id| id.1 != link))),
            (Field::OwnId, own_id),
        ];
        let described = described.into_iter().filter_map(|(field, column)| Some((field, column?)));
        // Where the names are IMDb ids, they serve as the ids too and are not stored twice.
        let is_name =
            |kind, column| kind == IMDB && column == item && self.mostly(item, is_imdb_id);
        let ids = ids.iter().filter(|id| !is_name(id.0, id.1));
        let ids = ids.map(|&(kind, column)| (Field::Id(kind), column));
        described.filter(|detail| detail.1 != item).chain(ids).collect()
    }

    /// The kind and the column of each site's id that the table has.
    pub(super) fn ids(&self) -> Vec<(usize, usize)> {
        let find = |kind: usize| {
            let own = self.site.and_then(|site| site.id).filter(|id| id.0 == kind);
            let links = ID_KINDS[kind].links;
            let is_link = |cell: &str| links.iter().any(|link| cell.contains(link));
            let holding = |test: &dyn Fn(&str) -> bool| {
                (0..self.headers.len()).find(|&column| {
                    self.mostly(column, test) && self.nearly_all(column, |cell| !cell.contains(' '))
                })
            };
            let column = own
                .and_then(|id| self.first(id.1))
                .or_else(|| self.first(ID_KINDS[kind].headers))
                .or_else(|| (kind == IMDB).then(|| holding(&is_imdb_id))?)
                .or_else(|| {
                    self.site.is_none_or(|site| site.links_to_works).then(|| holding(&is_link))?
                });
            Some((kind, column?))
        };
        (0..ID_KINDS.len()).filter_map(find).collect()
    }

    fn year(&self, item: usize) -> Option<usize> {
        if !self.layout.has_header() {
            return (0..self.headers.len())
                .find(|&column| column != item && self.holds_years(column));
        }
        self.first(
            self.site.map(|site| site.year).filter(|year| !year.is_empty()).unwrap_or(ANY.year),
        )
    }

    /// The page of each row, or its street address. A known site has an id instead.
    fn link(&self, item: usize) -> Option<usize> {
        let is_page = |cell: &str| {
            cell.starts_with("http")
                && ![".jpg", ".jpeg", ".png", ".webp"].iter().any(|kind| cell.contains(kind))
        };
        // One dated work may be listed once for each site that offers it.
        let is_one_site = |column: usize| {
            let first = self.cells(column).find_map(|cell| cell.split('/').nth(2));
            self.nearly_all(column, |cell| cell.split('/').nth(2) == first)
        };
        let is_meant = |&column: &usize| {
            self.mostly(column, is_page) && (self.year(item).is_none() || is_one_site(column))
        };
        (0..self.headers.len())
            .find(is_meant)
            .or(self.first(sites::ADDRESS))
            .filter(|_| self.site.is_none())
    }

    /// Whether any header is a word that the reader knows.
    pub fn has_known_header(&self) -> bool {
        self.headers.iter().enumerate().any(|(column, header)| {
            Role::Item.answers_to(header) || among(ANY.title, header) || self.is_aside(column)
        })
    }

    /// Whether a column describes an item, and so is neither its name nor its score.
    pub(super) fn is_aside(&self, column: usize) -> bool {
        let kinds =
            [sites::ASIDES, sites::ORIGINAL_TITLE, sites::AUTHOR, sites::DIRECTOR, sites::OWN_ID];
        let header = &self.headers[column];
        let ids = ID_KINDS.iter().map(|kind| kind.headers);
        kinds.into_iter().chain(ids).chain([ANY.year]).any(|known| among(known, header))
            || self.layout.headers[column] == "#"
    }
}
