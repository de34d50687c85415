//! What columns are for, and the plain headers that say so.

use serde::{Deserialize, Serialize};

use crate::text;

/// What a column is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Item,
    Score,
    Client,
    Server,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::Item, Self::Score, Self::Client, Self::Server];

    /// Its header in a Hushpick table.
    pub fn name(self) -> &'static str {
        ["item", "score", "client", "server"][self as usize]
    }

    /// Whether a [`folded`] header could mean this role.
    pub(crate) fn answers_to(self, header: &str) -> bool {
        let singular = header.strip_suffix('s').unwrap_or(header);
        match self {
            Self::Item => {
                ["item", "name", "title", "film", "movie", "itemname", "movietitle", "filmtitle"]
                    .contains(&singular)
            }
            Self::Score => {
                singular.ends_with("score") || singular.ends_with("rating") || header == "stars"
            }
            Self::Client | Self::Server => header == self.name(),
        }
    }
}

/// A header without case, spaces or punctuation.
pub fn folded(header: &str) -> String {
    text::composed(header)
        .chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

pub fn same(header: &str, name: &str) -> bool {
    header == name || (!folded(name).is_empty() && folded(header) == folded(name))
}

/// What a cell of a party's column says.
#[inline(always)]
pub fn membership(cell: &str) -> Option<bool> {
    match cell.as_bytes() {
        [] => Some(false),
        &[digit @ (b'0' | b'1')] => Some(digit == b'1'),
        _ => membership_in_words(cell),
    }
}

fn membership_in_words(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "t" | "x" | "✓" | "✔" | "1.0" | "1,0" | "1.00" | "1,00" => {
            Some(true)
        }
        "no" | "n" | "false" | "f" | "-" | "0.0" | "0,0" | "0.00" | "0,00" => Some(false),
        _ => None,
    }
}
