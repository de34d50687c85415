//! Finds a table's delimiter, header and columns.

use serde::{Deserialize, Serialize};

use super::rows::{Row, Rows};
use crate::{Choice, ReadError, text};

const SAMPLE_ROWS: usize = 100;
const SAMPLE_BYTES: usize = 1 << 18;

/// What a column is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    /// Whether a header could mean this role.
    pub(crate) fn answers_to(self, header: &str) -> bool {
        let header = folded(header);
        let singular = header.strip_suffix('s').unwrap_or(&header);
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
fn folded(header: &str) -> String {
    text::composed(header)
        .chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layout {
    pub delimiter: u8,
    /// All blank where the table has no header.
    pub headers: Vec<String>,
    /// Rows above the header, such as a title.
    pub skipped: usize,
    body: usize,
}

struct SampleRow {
    cells: Vec<String>,
    start: usize,
    end: usize,
}

impl Layout {
    /// `chosen` are columns that the user has named, which mark the header as the usual names do.
    pub(crate) fn detect(file: &str, chosen: &[&str]) -> Self {
        let (start, delimiters) = match declared_delimiter(file) {
            Some((start, delimiter)) => (start, vec![delimiter]),
            None => (0, b"|\t;,".to_vec()),
        };
        let cut = (0..=file.len().min(SAMPLE_BYTES))
            .rfind(|&cut| file.is_char_boundary(cut))
            .unwrap_or(0);
        let candidates = delimiters
            .into_iter()
            .map(|delimiter| Self::under(&file[..cut], start, delimiter, chosen));
        candidates
            .max_by_key(|candidate| candidate.0)
            .map(|candidate| candidate.1)
            .expect("there is a delimiter to try")
    }

    /// The layout under one delimiter, and how well it fits: known headers, then regular rows.
    fn under(file: &str, start: usize, delimiter: u8, chosen: &[&str]) -> ((usize, usize), Self) {
        let (mut rows, mut sample) = (Rows::new(file, start, delimiter), Vec::new());
        while let Some(row) = rows.next_row().filter(|_| sample.len() < SAMPLE_ROWS) {
            let (cells, start) = (row.cells().map(String::from).collect(), row.offset);
            sample.push(SampleRow { cells, start, end: rows.position() });
        }
        let known = |row: &SampleRow| {
            let roles =
                Role::ALL.iter().filter(|role| row.cells.iter().any(|cell| role.answers_to(cell)));
            let named = chosen.iter().filter(|name| {
                name.parse::<usize>().is_err() && row.cells.iter().any(|cell| same(cell, name))
            });
            if row.cells.len() > 1 { roles.count() + named.count() } else { 0 }
        };
        let as_wide = |row: &SampleRow| {
            sample.iter().filter(|other| other.cells.len() == row.cells.len()).count()
        };
        let usual_width = sample
            .iter()
            .max_by_key(|row| (as_wide(row), row.cells.len()))
            .map_or(0, |row| row.cells.len());
        let full = |row: &SampleRow| {
            row.cells.len() >= usual_width
                && row.cells.iter().filter(|cell| !cell.is_empty()).count() > 1
        };

        let most_known = sample.iter().map(known).max().unwrap_or(0);
        let top = sample
            .iter()
            .position(|row| most_known > 1 && known(row) == most_known)
            .or_else(|| sample.iter().position(full));
        let Some((skipped, top)) = top.map(|place| (place, &sample[place])) else {
            let headers = sample.first().map_or(Vec::new(), |row| row.cells[..1].to_vec());
            return (
                (0, 0),
                Self {
                    delimiter,
                    headers,
                    skipped: 0,
                    body: sample.first().map_or(start, |row| row.end),
                },
            );
        };
        let numeric =
            |cell: &String| cell.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite);
        let (headers, body) = if known(top) == 0 && top.cells.iter().any(numeric) {
            (vec![String::new(); top.cells.len()], top.start)
        } else {
            (top.cells.clone(), top.end)
        };
        ((known(top), as_wide(top)), Self { delimiter, headers, skipped, body })
    }

    pub fn is_table(&self) -> bool {
        self.headers.len() > 1
    }

    /// What the user should know about the rows at the top.
    pub(crate) fn notes(&self) -> impl Iterator<Item = String> {
        let skipped = format!("skipped {} above the table", text::count(self.skipped, "row"));
        let headless = "found no header, so the table's first row is read as an item".into();
        [(self.skipped > 0, skipped), (self.headers.iter().all(String::is_empty), headless)]
            .into_iter()
            .filter_map(|(applies, note)| applies.then_some(note))
    }

    pub(crate) fn rows<'a>(&self, file: &'a str) -> Rows<'a> {
        Rows::new(file, self.body, self.delimiter)
    }

    /// The column for a role: the one chosen, else the one so named, else the only likely one.
    pub(crate) fn column(&self, role: Role, chosen: Option<&str>) -> Result<usize, ReadError> {
        let matching = |test: &dyn Fn(&str) -> bool| -> Vec<usize> {
            (0..self.headers.len()).filter(|&column| test(&self.headers[column])).collect()
        };
        let number = chosen
            .and_then(|chosen| chosen.parse::<usize>().ok())
            .filter(|number| (1..=self.headers.len()).contains(number));
        let mut found = match number {
            Some(number) => vec![number - 1],
            None => matching(&|header| same(header, chosen.unwrap_or(role.name()))),
        };
        if found.is_empty() && chosen.is_none() {
            found = matching(&|header| role.answers_to(header));
        }
        let (role_name, all) = (role.name(), || self.describe(&matching(&|_| true)));
        let message = match (&found[..], chosen) {
            ([column], _) => return Ok(*column),
            ([], Some(chosen)) => {
                format!("there is no column {}; the columns are {}", text::quoted(chosen), all())
            }
            ([], None) if matches!(role, Role::Item | Role::Score) => {
                format!("no column is clearly the {role_name}; choose one of {}", all())
            }
            ([], None) => format!(
                "nothing says what the {role_name} has; give its list of names, or choose a column of yes and no from {}",
                all()
            ),
            (several, _) => format!(
                "several columns could be the {role_name}; choose one of {}",
                self.describe(several)
            ),
        };
        Err(ReadError::new(message).needing(Choice::Column(role)))
    }

    fn describe(&self, columns: &[usize]) -> String {
        let describe = |&column: &usize| match self.headers[column].as_str() {
            "" => (column + 1).to_string(),
            header => format!("{} (column {})", text::quoted(header), column + 1),
        };
        columns.iter().take(40).map(describe).collect::<Vec<_>>().join(", ")
    }

    /// Refuses a row whose cells may have slipped out of their columns.
    pub(crate) fn check_shape(&self, row: &Row<'_>) -> Result<(), String> {
        let width = self.headers.len();
        if row.width() > width && row.cells().skip(width).any(|cell| !cell.is_empty()) {
            return Err(format!(
                "it has {} cells, but the table has {width} columns; put quotes around a cell that holds {:?}",
                row.width(),
                char::from(self.delimiter)
            ));
        }
        if row.spans_lines() && (row.width() < width || !row.quotes_close(self.delimiter)) {
            return Err("a quotation mark opens here and is never closed".into());
        }
        Ok(())
    }
}

fn same(header: &str, name: &str) -> bool {
    header == name || (!folded(name).is_empty() && folded(header) == folded(name))
}

/// Excel's `sep=;` line: where it ends, and the delimiter that it names.
fn declared_delimiter(file: &str) -> Option<(usize, u8)> {
    let line = file.split(['\n', '\r']).next()?;
    match line.trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, ..]
            if delimiter.is_ascii() && line.len() < 100 =>
        {
            Some((line.len(), *delimiter))
        }
        _ => None,
    }
}
