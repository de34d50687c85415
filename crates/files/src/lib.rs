//! The one reader behind the page and the command line, and their exports.
//! Internal: this API may change in any release.

mod decode;
mod error;
pub mod export;
pub mod link;
mod list;
mod platform;
mod table;
pub mod text;

use hushpick::{Draft, Party};
use serde::{Deserialize, Serialize};

pub use error::{Choice, ReadError};
pub use table::{Decimal, Preview, Role};

use table::Table;

/// How much input to accept.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub bytes: u64,
    pub items: usize,
}

impl Limits {
    pub const PAGE: Self = Self { bytes: 256 << 20, items: 1_000_000 };
    pub const COMMAND_LINE: Self = Self { bytes: 1 << 30, items: hushpick::Catalog::MAX_ITEMS };

    /// Call this before loading a file, so that refusal is quick.
    pub fn check_size(self, name: &str, bytes: u64) -> Result<(), ReadError> {
        if bytes <= self.bytes {
            return Ok(());
        }
        let limit = text::bytes(self.bytes as f64);
        Err(ReadError::new(format!("the file is larger than {limit}, which is the limit"))
            .in_file(name))
    }
}

/// A file's contents, and the name to call it by in messages.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

/// What the user has settled about a table. A column is a header or a number from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// By [`Role`]. Where a party's set is a file of its own, this is that file's column of names.
    pub columns: [Option<String>; 4],
    pub decimal: Option<Decimal>,
}

/// A scenario file or a table, and perhaps a list of names for either party.
#[derive(Clone, Copy, Debug)]
pub struct Sources<'a> {
    pub main: Source<'a>,
    /// The client's, then the server's.
    pub lists: [Option<Source<'a>>; 2],
}

/// What was read, and what the user should know about how.
#[derive(Debug)]
pub struct Import {
    pub draft: Draft,
    pub notes: Vec<String>,
}

const PARTIES: [(Party, Role); 2] = [(Party::Client, Role::Client), (Party::Server, Role::Server)];

pub fn read(sources: Sources<'_>, choices: &Choices, limits: Limits) -> Result<Import, ReadError> {
    let mut notes = Vec::new();
    let Table { mut draft, unscored } =
        with_text(sources.main, limits, &mut notes, |text, notes| {
            if is_json(sources.main.name, text) {
                if choices.columns[..2].iter().any(Option::is_some) || choices.decimal.is_some() {
                    notes.push("a scenario file has no columns or decimal mark to choose".into());
                }
                let draft = Draft::from_json_with(text, limits.items, text::composed)?;
                return Ok(Table { draft, unscored: Vec::new() });
            }
            table::read(
                text,
                choices,
                sources.lists.map(|list| list.is_none()),
                limits.items,
                notes,
            )
        })?;

    if sources.lists.iter().any(Option::is_some) {
        let index = list::Index::new(&draft.catalog, &unscored);
        for ((party, role), source) in PARTIES.into_iter().zip(sources.lists) {
            let Some(source) = source else { continue };
            let column = choices.columns[role as usize].as_deref();
            let set = with_text(source, limits, &mut notes, |text, notes| {
                list::read(text, role, column, &index, notes)
            })?;
            match party {
                Party::Client => draft.client = set,
                Party::Server => draft.server = set,
            }
        }
    }
    if !unscored.is_empty() {
        let rows = text::count(unscored.len(), "row");
        notes.push(format!(
            "{}: left out {rows} with no score, on neither list",
            text::printable(sources.main.name)
        ));
    }
    // A failed export looks just like an empty set.
    for ((party, _), set) in PARTIES.into_iter().zip([&draft.client, &draft.server]) {
        notes.extend(set.is_empty().then(|| format!("the {party} has no items")));
    }
    Ok(Import { draft, notes })
}

/// The top of a table as the reader understands it, or `None` for a scenario file.
pub fn preview(source: Source<'_>, limits: Limits) -> Result<Option<Preview>, ReadError> {
    with_text(source, limits, &mut Vec::new(), |text, _| {
        Ok((!is_json(source.name, text)).then(|| table::preview(text)))
    })
}

/// Decodes a file for `use_text`, and puts the file's name on its notes and errors.
fn with_text<T>(
    source: Source<'_>,
    limits: Limits,
    notes: &mut Vec<String>,
    use_text: impl FnOnce(&str, &mut Vec<String>) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    limits.check_size(source.name, source.bytes.len() as u64)?;
    let mut own = Vec::new();
    let result = decode::decode(source.bytes, &mut own).and_then(|text| use_text(&text, &mut own));
    notes.extend(own.iter().map(|note| format!("{}: {note}", text::printable(source.name))));
    result.map_err(|error| error.in_file(source.name))
}

fn is_json(name: &str, text: &str) -> bool {
    name.to_ascii_lowercase().ends_with(".json") || text.trim_start().starts_with('{')
}
