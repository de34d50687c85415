//! What the reader made of each file, for people to check.

use serde::{Deserialize, Serialize};

use crate::error::ReadError;
use crate::list::Matches;
use crate::table::{Columns, Role};
use crate::text;

const ROWS_SHOWN: usize = 4;
const COLUMNS_SHOWN: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub name: String,
    /// Those of a workbook or an archive that has several, and the one that was read.
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    /// None for a scenario file or a typed list.
    pub preview: Option<Preview>,
    pub is_scenario: bool,
    pub notes: Vec<String>,
    /// Rows that gave no item, but for repeats.
    pub left_out: usize,
    /// For a list.
    pub matches: Option<Matches>,
    /// A score that was read as a fraction, though it could be thousands.
    pub doubt: Option<String>,
    pub error: Option<ReadError>,
}

impl Account {
    /// The notes and matches, each under the file's name.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        let matches = self.matches.iter().flat_map(Matches::lines);
        let lines = self.notes.iter().cloned().chain(matches);
        lines.map(|line| format!("{}: {line}", text::printable(&self.name)))
    }
}

/// The top of a table, for the user to check and choose columns from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// By [`Role`]: the column that is used if the user chooses none.
    pub found: [Option<usize>; 4],
}

impl Preview {
    pub(crate) fn of(columns: &Columns<'_>) -> Self {
        let width = columns.layout.headers.len().min(COLUMNS_SHOWN);
        let clipped = |cells: &Vec<String>| {
            cells.iter().take(width).map(|cell| cell.chars().take(80).collect()).collect()
        };
        Self {
            headers: clipped(&columns.layout.headers),
            rows: columns.layout.sample.iter().take(ROWS_SHOWN).map(clipped).collect(),
            found: Role::ALL.map(|role| columns.find(role, None).ok()),
        }
    }
}
