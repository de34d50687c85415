//! What a row says about the work that it names.

use std::borrow::Cow;

use crate::name::name_in;
use crate::sites::{ID_KINDS, IMDB};
use crate::{text, title};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Title,
    Caption,
    OtherTitle,
    Year,
    /// The author or artist.
    Author,
    /// The author or artist under a header that is not a plain one, such as `Written by`.
    Credit,
    /// The first part of a credit that is split over two columns.
    GivenName,
    Director,
    /// A web address without its scheme, or a street address.
    Link,
    /// An id of no known site.
    OwnId,
    /// A site's id, by its place in [`ID_KINDS`].
    Id(usize),
}

impl Field {
    /// Whether rows could be matched wrongly if it could not be read.
    pub fn is_decisive(self) -> bool {
        !matches!(self, Self::Caption | Self::Director | Self::Link | Self::OwnId)
    }
}

/// Rows of the same fields. They share one buffer, since there can be millions.
#[derive(Default)]
pub struct Works {
    fields: Vec<Field>,
    text: String,
    ends: Vec<usize>,
    rows: usize,
}

impl Works {
    /// Each row will hold a title, then these details.
    pub fn new(details: impl IntoIterator<Item = Field>) -> Self {
        Self { fields: [Field::Title].into_iter().chain(details).collect(), ..Self::default() }
    }

    pub fn push<'a>(&mut self, title: &str, details: impl IntoIterator<Item = &'a str>) {
        self.rows += 1;
        self.text.push_str(title);
        self.ends.push(self.text.len());
        for (&field, cell) in self.fields[1..].iter().zip(details) {
            let cell = tidy(field, cell);
            if field == Field::GivenName {
                // Its text is left to begin the credit, which comes next.
                self.ends.push(self.text.len());
                self.text.push_str(&cell);
                continue;
            }
            let is_begun = self.ends.last() != Some(&self.text.len());
            self.text.extend([if is_begun && !cell.is_empty() { " " } else { "" }, &cell]);
            self.ends.push(self.text.len());
        }
    }

    pub fn len(&self) -> usize {
        self.rows
    }

    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    pub fn get(&self, row: usize) -> Work<'_> {
        self.titled(row, self.cell(row, Field::Title))
    }

    /// A row under a title that is kept elsewhere.
    pub fn titled<'a>(&'a self, row: usize, title: &'a str) -> Work<'a> {
        Work { title, works: self, row }
    }

    pub fn iter(&self) -> impl Iterator<Item = Work<'_>> {
        (0..self.len()).map(|row| self.get(row))
    }

    /// A copy with only these rows.
    pub fn select(&self, rows: impl IntoIterator<Item = usize>) -> Self {
        let mut kept = Self { fields: self.fields.clone(), ..Self::default() };
        kept.append(self, rows);
        kept
    }

    /// Adds rows of `other`, which has the same fields.
    pub fn append(&mut self, other: &Self, rows: impl IntoIterator<Item = usize>) {
        for row in rows {
            self.rows += 1;
            for &field in &other.fields {
                self.text.push_str(other.cell(row, field));
                self.ends.push(self.text.len());
            }
        }
    }

    fn cell(&self, row: usize, field: Field) -> &str {
        let Some(place) = self.fields.iter().position(|&held| held == field) else { return "" };
        let place = row * self.fields.len() + place;
        &self.text[place.checked_sub(1).map_or(0, |previous| self.ends[previous])..self.ends[place]]
    }
}

#[derive(Clone, Copy)]
pub struct Work<'a> {
    pub title: &'a str,
    works: &'a Works,
    row: usize,
}

impl<'a> Work<'a> {
    /// A detail, which is empty where the row does not give it.
    pub fn get(self, field: Field) -> &'a str {
        match self.works.cell(self.row, field) {
            "" if field == Field::Id(IMDB) && is_imdb_id(self.title) => self.title,
            "" if field == Field::Author => self.works.cell(self.row, Field::Credit),
            cell => cell,
        }
    }

    /// The year from its column, or else from `Title (Year)`.
    pub fn year(self) -> Option<u16> {
        self.get(Field::Year).parse().ok().or_else(|| title::split_year(self.title).1)
    }

    /// The first id of a known site.
    pub fn any_id(self) -> &'a str {
        let ids = self.works.fields.iter().filter(|field| matches!(field, Field::Id(_)));
        ids.map(|&field| self.get(field)).find(|id| !id.is_empty()).unwrap_or("")
    }

    /// What tells it apart within its own table.
    pub fn own_key(self) -> &'a str {
        Some(self.get(Field::OwnId)).filter(|id| !id.is_empty()).unwrap_or(self.get(Field::Link))
    }

    /// Whether the row has a title and nothing else to check it by.
    pub fn is_bare(self) -> bool {
        self.works.fields.iter().skip(1).all(|&field| self.get(field).is_empty())
    }

    /// The title in quotes, with enough for a person to know which work it is.
    pub fn describe(self) -> String {
        let detail = [Field::Author, Field::Year].map(|field| self.get(field));
        match (self.title, detail.into_iter().find(|detail| !detail.is_empty())) {
            ("", _) => text::quoted(self.any_id()),
            (title, Some(detail)) if title::split_year(title).1.is_none() => {
                text::quoted(&format!("{title} ({detail})"))
            }
            (title, _) => text::quoted(title),
        }
    }
}

pub fn is_imdb_id(text: &str) -> bool {
    text.strip_prefix("tt").is_some_and(|number| number.len() >= 7 && is_digits(number))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A cell in the form in which it is compared.
fn tidy(field: Field, cell: &str) -> Cow<'_, str> {
    match field {
        Field::Title | Field::Caption | Field::OtherTitle => name_in(cell),
        _ if matches!(cell, "\\N" | "N/A" | "NA" | "NaN" | "nan" | "null" | "-") => "".into(),
        Field::Author | Field::Credit | Field::GivenName | Field::Director => name_in(cell),
        Field::Link => bare_link(cell).into(),
        Field::Year => {
            let mut numbers = cell.split(|character: char| !character.is_ascii_digit());
            numbers
                .find(|year| year.len() == 4 && year.starts_with(['1', '2']))
                .unwrap_or("")
                .into()
        }
        // Goodreads writes `="0123"`, to keep the zero.
        Field::OwnId => cell.trim_matches(['=', '"']).into(),
        Field::Id(kind) => site_id(kind, cell),
    }
}

/// A link without the parts in which two links to one page often differ.
fn bare_link(link: &str) -> &str {
    let link = link.split_once("://").map_or(link, |parts| parts.1.trim_start_matches("www."));
    let tracking =
        ["?utm_", "&utm_", "?si=", "&si=", "?ref"].iter().filter_map(|mark| link.find(mark));
    link[..tracking.min().unwrap_or(link.len())].trim_end_matches('/')
}

/// An id, whether it stands alone or in a link.
fn site_id(kind: usize, cell: &str) -> Cow<'_, str> {
    let linked =
        ID_KINDS[kind].links.iter().find_map(|link| cell.split_once(link)).map(|parts| parts.1);
    let id = linked.unwrap_or(cell).split(['/', '?']).next().unwrap_or("");
    match id {
        // A link to something else, such as a file on the listener's own disk.
        _ if id.contains(':') => "".into(),
        _ if kind == IMDB && !id.is_empty() && is_digits(id) => format!("tt{id:0>7}").into(),
        _ => id.into(),
    }
}
