//! An author or artist whose header is not a plain one: it has more words, or is one of two.

use super::columns::Columns;
use crate::sites::{AUTHOR, FAMILY_NAME, GIVEN_NAME, MORE_AUTHORS, NAME_WORDS, SPOTIFY};

const LONGEST_HEADER: usize = 40;

impl Columns<'_> {
    /// One column, or those of a given name and a family name.
    pub(super) fn credit(&self) -> Vec<usize> {
        let candidates = self.matching(|column| {
            let header = &self.headers[column];
            (1..LONGEST_HEADER).contains(&header.len())
                && is_made_of(header, &[AUTHOR, MORE_AUTHORS, NAME_WORDS, GIVEN_NAME, FAMILY_NAME])
                && (self.holds_text(column) || self.cells(column).all(str::is_empty))
        });
        let has = |column: usize, words: &str| {
            words.split(' ').any(|word| self.headers[column].contains(word))
        };
        let with = |words: &str, without: &str| {
            let is_meant = |&column: &usize| {
                has(column, words) && (without.is_empty() || !has(column, without))
            };
            candidates.iter().copied().find(is_meant)
        };
        let whole = with(AUTHOR, "").or(with(MORE_AUTHORS, ""));
        // In `Prénom, Nom` and `Nombre, Apellido`, only one header says which part it is.
        let beside = |part: usize| {
            candidates.iter().copied().find(|other| other.abs_diff(part) == 1 && whole.is_none())
        };
        let parts = match (with(GIVEN_NAME, FAMILY_NAME), with(FAMILY_NAME, GIVEN_NAME)) {
            (Some(given), family) => family.or(beside(given)).map(|family| vec![given, family]),
            (None, family) => family.and_then(|family| Some(vec![beside(family)?, family])),
        };
        parts.unwrap_or_else(|| Vec::from_iter(whole.or(self.playlist_texts().get(1).copied())))
    }

    /// In any language, a playlist has the track's id, then its name, and then its artist.
    pub(super) fn playlist_texts(&self) -> Vec<usize> {
        let id = self.ids().into_iter().find(|id| *id == (SPOTIFY, 0));
        self.matching(|column| {
            id.is_some() && column > 0 && self.holds_text(column) && !self.is_aside(column)
        })
    }
}

fn is_made_of(header: &str, words: &[&str]) -> bool {
    let rests = words
        .iter()
        .flat_map(|words| words.split(' '))
        .filter_map(|word| header.strip_prefix(word));
    header.is_empty() || Vec::from_iter(rests).iter().any(|rest| is_made_of(rest, words))
}
