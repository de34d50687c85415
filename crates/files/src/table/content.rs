//! Which column is which, where no header says so and the values have to.

use super::columns::Columns;
use super::guess::narrowed;
use super::number::is_score;
use super::role::{Role, membership};
use crate::sites::{self, ANY, PRICE_WORDS, SCORE_WORDS, among};

impl Columns<'_> {
    /// The columns that could hold names.
    pub fn texts(&self) -> Vec<usize> {
        self.matching(|column| !self.is_aside(column) && self.holds_text(column))
    }

    pub(super) fn items_by_content(&self) -> Vec<usize> {
        let (credit, ids) = (self.credit(), self.ids());
        let texts = narrowed(self.texts(), |column| self.variety(column) >= 0.9);
        let texts = narrowed(texts, |column| ids.iter().all(|id| id.1 != column));
        narrowed(texts, |column| !credit.contains(&column) && !self.holds_numbers(column))
    }

    pub(super) fn scores_by_content(&self) -> Vec<usize> {
        let (titles, items) = (self.by_header(Role::Item), self.guess(Role::Item));
        let is_number_or_year = |column: usize| match column {
            _ if !self.headers[column].is_empty() => false,
            0 => self.counts_from(0, 0) || self.counts_from(0, 1),
            _ => self.holds_years(column),
        };
        let numbers = self.matching(|column| {
            self.holds_numbers(column)
                && !self.holds_ticks(column)
                && !self.is_aside(column)
                && !is_number_or_year(column)
                && !titles.contains(&column)
                && items != [column]
        });
        if self.site.is_some_and(|site| site.is_export) { Vec::new() } else { numbers }
    }

    /// Whether its header suggests a score or a price.
    pub fn says_score(&self, column: usize) -> bool {
        Role::Score.answers_to(&self.headers[column])
            || self.says(column, SCORE_WORDS)
            || self.says(column, PRICE_WORDS)
    }

    /// Whether its header suggests a count, as `Rating count` does and `Total points` does not.
    pub fn says_count(&self, column: usize) -> bool {
        let mut words = SCORE_WORDS.split(' ').chain(PRICE_WORDS.split(' '));
        self.says(column, sites::COUNT_WORDS)
            && !words.any(|word| self.headers[column].ends_with(word))
    }

    /// Another column that looks like the score, where the header of `column` only resembles a
    /// score's, as `Ratings` and `Age rating` do.
    pub fn rival_score(&self, column: usize) -> Option<usize> {
        let header = &self.headers[column];
        let is_plain = among("score rating", header) || among(ANY.public_score, header);
        let has_fractions = |column| self.cells(column).any(|cell| cell.contains('.'));
        let is_rival = |&other: &usize| {
            !Role::Score.answers_to(&self.headers[other])
                && !self.says(other, PRICE_WORDS)
                && (self.says(other, SCORE_WORDS) || has_fractions(other) && !has_fractions(column))
        };
        let others = (!is_plain && self.site.is_none()).then(|| self.scores_by_content())?;
        others.into_iter().filter(|&other| other != column).find(is_rival)
    }

    /// Whether a column is a ranking. It is `Some(true)` if its header has a word for rank, or if it
    /// is the first column and counts up from 1. It is `Some(false)` if the header only ends in such
    /// a word, as both `Listenplatz` and `Workplace` do.
    pub fn ranks(&self, column: usize) -> Option<bool> {
        let header = &self.headers[column];
        // The last word decides, as in `Popularity rank` and `Ranking points`.
        let ends_so = sites::RANK_WORDS.split(' ').any(|word| header.ends_with(word));
        if !ends_so && self.says_score(column) {
            return None;
        }
        let is_first = column == 0 && self.layout.sample.len() > 1 && self.counts_from(0, 1);
        let is_sure = self.says(column, sites::RANK_WORDS)
            || header.ends_with("rank")
            || among("no nr", header)
            || self.layout.headers[column] == "#"
            || is_first && !self.is_aside(column);
        (is_sure || ends_so).then_some(is_sure)
    }

    /// The first column that says yes in some rows and no in others.
    pub fn mixed_ticks(&self) -> Option<usize> {
        let has_no = |column| self.cells(column).any(|cell| membership(cell) == Some(false));
        (0..self.headers.len()).find(|&column| self.holds_ticks(column) && has_no(column))
    }

    /// Two columns of yes and no are the two parties, unless their headers say that they are counts.
    pub(super) fn set_by_content(&self, role: Role) -> Vec<usize> {
        let parties = [Role::Client, Role::Server];
        let unnamed = parties.iter().all(|&party| self.by_header(party).is_empty());
        let scores = self.by_header(Role::Score);
        let ticks = self.matching(|column| {
            let is_tick = |cell: &str| membership(cell).is_some();
            // A column of ticks may hold an odd word, which is refused in its row, but no number.
            let has_odd_word = self.nearly_all(column, is_tick)
                && self.cells(column).any(|cell| membership(cell) == Some(true))
                && self.cells(column).all(|cell| is_tick(cell) || !is_score(cell));
            let is_count = self.cells(column).all(|cell| matches!(cell, "" | "0" | "1"))
                && self.says(column, sites::COUNT_WORDS);
            (self.holds_ticks(column) || has_odd_word) && !is_count && !scores.contains(&column)
        });
        let [first, second] = ticks[..] else { return Vec::new() };
        let are_lists = self.holds_both_sets && unnamed && self.site.is_none();
        Vec::from_iter(are_lists.then_some(if role == Role::Client { first } else { second }))
    }
}
