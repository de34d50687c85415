//! A table's columns, as their headers and first rows show them.

use super::layout::Layout;
use super::number::{is_missing, is_number};
use super::role::{folded, membership};
use crate::sites::Site;

pub struct Columns<'a> {
    pub layout: &'a Layout,
    pub site: Option<&'static Site>,
    /// Whether both parties' sets are looked for in this table.
    pub holds_both_sets: bool,
    /// Folded.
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
    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.layout.sample.iter().map(move |row| row.get(column).map_or("", String::as_str))
    }

    /// Whether most of the cells that hold anything pass a test.
    pub(super) fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let filled = || self.cells(column).filter(|cell| !is_missing(cell));
        let passed = filled().filter(|cell| test(cell)).count();
        passed > 0 && 2 * passed >= filled().count()
    }

    pub(super) fn holds_numbers(&self, column: usize) -> bool {
        self.mostly(column, is_number)
    }

    pub(super) fn holds_ticks(&self, column: usize) -> bool {
        self.cells(column).all(|cell| membership(cell).is_some())
            && self.cells(column).any(|cell| membership(cell) == Some(true))
    }

    /// Whether a column with no header just numbers the rows.
    pub(super) fn counts_rows(&self, column: usize) -> bool {
        let from = |first: usize| {
            self.cells(column).zip(first..).all(|(cell, row)| cell.parse() == Ok(row))
        };
        column == 0 && self.headers[0].is_empty() && (from(0) || from(1))
    }
}
