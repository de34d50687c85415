//! A table's columns, as their headers and first rows show them.

use super::layout::Layout;
use super::number::{is_missing, is_number};
use super::role::{folded, membership};
use crate::sites::{Site, among};
use crate::text;

pub struct Columns<'a> {
    pub layout: &'a Layout,
    pub site: Option<&'static Site>,
    /// Whether both parties' sets are looked for in this table.
    pub holds_both_sets: bool,
    /// The headers without case, spaces or punctuation.
    pub(super) headers: Vec<String>,
}

impl<'a> Columns<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        let headers: Vec<String> = layout.headers.iter().map(|header| folded(header)).collect();
        Self { layout, site: Site::of(&headers), holds_both_sets: false, headers }
    }

    pub(super) fn matching(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.headers.len()).filter(|&column| test(column)).collect()
    }

    /// The column of the first of these headers that the table has.
    pub(super) fn first(&self, known: &str) -> Option<usize> {
        let place = |known| self.headers.iter().position(|header| header == known);
        known.split_whitespace().find_map(place)
    }

    /// A column's cells in the first rows.
    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.layout.sample.iter().map(move |row| row.get(column).map_or("", String::as_str))
    }

    /// Whether most of the cells that hold anything pass a test.
    pub(super) fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let filled = || self.cells(column).filter(|cell| !is_missing(cell));
        let passed = filled().filter(|cell| test(cell)).count();
        passed > 0 && 2 * passed >= filled().count()
    }

    /// Whether all the cells that hold anything pass a test, but for an odd one in ten.
    pub(super) fn nearly_all(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let filled = || self.cells(column).filter(|cell| !is_missing(cell));
        let (failed, all) = (filled().filter(|cell| !test(cell)).count(), filled().count());
        2 * failed < all && failed <= (all / 10).max(1)
    }

    /// Whether its header has one of these words.
    pub fn says(&self, column: usize, words: &str) -> bool {
        let header = text::composed(&self.layout.headers[column]).to_lowercase();
        header.split(|mark: char| !mark.is_alphabetic()).any(|word| among(words, word))
    }

    pub(super) fn holds_numbers(&self, column: usize) -> bool {
        let known = self.layout.numbers.get(&column).copied().unwrap_or(0);
        let filled = self.cells(column).filter(|cell| !is_missing(cell)).count();
        known > 0 && 2 * known >= filled || self.mostly(column, is_number)
    }

    pub fn holds_text(&self, column: usize) -> bool {
        let is_address = |cell: &str| cell.contains("://") || cell.starts_with("spotify:");
        !self.mostly(column, is_number)
            && !self.holds_ticks(column)
            && self.cells(column).any(|cell| !cell.is_empty() && !is_address(cell))
    }

    /// A span such as `2012–2014` counts as a year.
    pub fn holds_years(&self, column: usize) -> bool {
        self.nearly_all(column, |cell| {
            let first = cell.split(['–', '—', '-', ' ']).next().unwrap_or("");
            let is_date = cell.matches('-').count() > 1;
            !is_date && first.parse().is_ok_and(|year: u16| (1800..2050).contains(&year))
        })
    }

    /// The share of its cells that differ from all above them.
    pub(super) fn variety(&self, column: usize) -> f64 {
        let distinct: foldhash::HashSet<&str> = self.cells(column).collect();
        distinct.len() as f64 / self.layout.sample.len().max(1) as f64
    }

    pub(super) fn holds_ticks(&self, column: usize) -> bool {
        self.cells(column).all(|cell| membership(cell).is_some())
            && self.cells(column).any(|cell| membership(cell) == Some(true))
    }

    /// Whether it numbers the rows, from `first`.
    pub(super) fn counts_from(&self, column: usize, first: usize) -> bool {
        self.cells(column)
            .zip(first..)
            .all(|(cell, row)| cell.trim_end_matches('.').parse() == Ok(row))
    }
}
