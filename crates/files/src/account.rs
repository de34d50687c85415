//! What the reader made of each file, for people to check.

use hushpick::Draft;
use serde::{Deserialize, Serialize};

use crate::choices::Choice;
use crate::error::ReadError;
use crate::list::Matches;
use crate::table::{Columns, Role};
use crate::text;

const ROWS_SHOWN: usize = 4;
const COLUMNS_SHOWN: usize = 100;

/// What was read, and what the user should know about how.
#[derive(Debug)]
pub struct Reading {
    /// The first error is also in the account of its file.
    pub draft: Result<Draft, ReadError>,
    /// One each for the catalogue, the client's list and the server's.
    pub accounts: [Option<Account>; 3],
    /// Notes about the files together.
    pub notes: Vec<String>,
}

impl Reading {
    /// Every note, as the command prints them.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        // One file may be given twice.
        for line in
            self.accounts.iter().flatten().flat_map(Account::lines).chain(self.notes.clone())
        {
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
        lines
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub name: String,
    /// The sheets or files in a workbook or an archive that has several, and the one that was read.
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    /// None for a scenario file or a typed list.
    pub preview: Option<Preview>,
    pub is_scenario: bool,
    pub notes: Vec<String>,
    /// How many rows gave no item, not counting repeats.
    pub left_out: usize,
    /// How the rows matched, if the file is a list.
    pub matches: Option<Matches>,
    /// Whether the scores are places in a ranking, so that the lowest is best.
    pub is_ranked: bool,
    pub doubts: Vec<Doubt>,
    pub error: Option<ReadError>,
}

/// A guess that could change the winner. The page asks about it, and the command warns.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Doubt {
    pub guess: String,
    pub settled_by: Choice,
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
