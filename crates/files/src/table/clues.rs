//! Columns that may tell two things of one title apart, whether or not their headers are known.

use super::columns::Columns;
use super::role::membership;
use crate::sites::RANK_WORDS;
use crate::work::Field;

const MOST_CLUES: usize = 20;

/// A column that describes its row's item, as an artist, a city or a vintage does.
pub struct Clue {
    pub column: usize,
    /// The column as messages name it.
    pub name: String,
    /// The header without case, spaces or punctuation.
    pub header: String,
    /// What the column means, if the reader knows.
    pub field: Option<Field>,
    pub holds: Holds,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    Text,
    Years,
    Numbers,
}

impl Columns<'_> {
    /// `details` are the columns that the reader knows, and `taken` those of names and scores.
    pub fn clues(&self, details: &[(Field, usize)], taken: &[Option<usize>]) -> Vec<Clue> {
        let clue = |column: usize| {
            let field = match details.iter().find(|known| known.1 == column).map(|known| known.0) {
                Some(Field::Author | Field::Credit) => Some(Field::Author),
                Some(Field::Year) => Some(Field::Year),
                _ if self.site.is_some() || taken.contains(&Some(column)) => return None,
                Some(Field::Director) => Some(Field::Director),
                Some(Field::Link) | None if !self.is_about_its_owner(column) => None,
                _ => return None,
            };
            let holds = if field == Some(Field::Year) || self.holds_years(column) {
                Holds::Years
            } else if self.holds_numbers(column) {
                Holds::Numbers
            } else {
                self.holds_text(column).then_some(Holds::Text)?
            };
            let (name, header) = (self.name(column), self.headers[column].clone());
            Some(Clue { column, name, header, field, holds })
        };
        (0..self.headers.len()).filter_map(clue).take(MOST_CLUES).collect()
    }

    /// Two people give one item different scores, ticks, dates and comments.
    fn is_about_its_owner(&self, column: usize) -> bool {
        let is_date = |cell: &str| {
            let day = cell.split([' ', 'T']).next().unwrap_or("");
            let parts = Vec::from_iter(day.split(['-', '/', '.']));
            parts.len() == 3 && parts.iter().all(|part| part.parse::<u16>().is_ok())
        };
        self.is_aside(column)
            || self.says_score(column)
            || self.says(column, RANK_WORDS)
            || self.mostly(column, is_date)
            || self.cells(column).all(|cell| membership(cell).is_some()) && !self.says_count(column)
    }
}
