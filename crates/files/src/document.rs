//! From a file, packed or not, to the text that is to be read.

use std::borrow::Cow;

use crate::choices::Choice;
use crate::decode::decode;
use crate::error::ReadError;
use crate::table::{Columns, Decimal, Layout, Role};
use crate::{sites, text};

/// A sheet of a workbook, or a file that was packed.
#[derive(Debug, Default)]
pub struct Part {
    pub name: String,
    pub bytes: Vec<u8>,
    /// Whether the bytes are a sheet's cells, as CSV with a line for each row.
    pub is_grid: bool,
    pub is_hidden: bool,
    /// The mark that a sheet's numbers are known to be shown with.
    pub decimal: Option<Decimal>,
}

/// Unpacks a file to at most this many bytes, or says why not. It is passed in, so that the page
/// need fetch it only for a file that [`is_packed`].
pub type Unpack = fn(&[u8], u64) -> Result<Vec<Part>, String>;

/// Whether a file that starts so is gzip, a zip archive or an old Office file.
pub fn is_packed(start: &[u8]) -> bool {
    [&b"\x1f\x8b"[..], b"PK\x03\x04", b"\xD0\xCF\x11\xE0"]
        .iter()
        .any(|mark| start.starts_with(mark))
}

pub struct Document<'a> {
    pub text: Cow<'a, str>,
    pub is_grid: bool,
    pub decimal: Option<Decimal>,
    /// The sheet that was read, where there were several.
    pub sheet: Option<String>,
    pub notes: Vec<String>,
}

impl<'a> Document<'a> {
    pub fn plain(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let mut notes = Vec::new();
        let text = decode(bytes, &mut notes)?;
        // MovieLens's older files part their cells with two colons.
        let text = match text.split_once(|character: char| !character.is_ascii_digit()) {
            Some((id, _)) if !id.is_empty() && text[id.len()..].starts_with("::") => {
                text.replace("::", "\t").into()
            }
            _ => text,
        };
        Ok(Self { text, is_grid: false, decimal: None, sheet: None, notes })
    }

    /// The part that is `named`, or else the only one that could be meant for file number `slot`.
    pub fn among(
        mut parts: Vec<Part>,
        named: Option<&str>,
        slot: usize,
    ) -> Result<Self, ReadError> {
        let place = choose(&parts, named, slot)?;
        let sheet = (parts.len() > 1).then(|| parts[place].name.clone());
        let Part { bytes, is_grid, decimal, .. } = parts.swap_remove(place);
        drop(parts);
        let Document { text, mut notes, .. } = Document::plain(&bytes)?;
        let text = match text {
            Cow::Borrowed(all) if all.len() == bytes.len() => {
                String::from_utf8(bytes).expect("it was just read as UTF-8")
            }
            text => text.into_owned(),
        };
        let guessed = sheet.as_deref().filter(|_| named.is_none());
        notes.extend(guessed.map(|name| format!("took the sheet {}", text::quoted(name))));
        Ok(Self { text: text.into(), is_grid, decimal, sheet, notes })
    }

    /// `chosen` are the columns that the user has named.
    pub fn layout(&self, chosen: &[&str]) -> Layout {
        Layout::detect(&self.text, self.is_grid, chosen)
    }

    pub fn is_json(&self, name: &str) -> bool {
        let starts_so = !self.is_grid && self.text.trim_start().starts_with('{');
        starts_so || name.to_ascii_lowercase().ends_with(".json")
    }
}

pub fn position(parts: &[Part], name: &str) -> Option<usize> {
    let exact = parts.iter().position(|part| part.name == name);
    exact.or_else(|| parts.iter().position(|part| part.name.to_lowercase() == name.to_lowercase()))
}

fn choose(parts: &[Part], named: Option<&str>, slot: usize) -> Result<usize, ReadError> {
    let ask = |cause: String, places: &[usize]| {
        let names = places.iter().take(40).map(|&place| text::quoted(&parts[place].name));
        let names = names.collect::<Vec<_>>().join(", ");
        ReadError::new(format!("{cause}; choose one of {names}")).needing(Choice::Sheet(slot))
    };
    let mut places: Vec<usize> = (0..parts.len()).collect();
    if let Some(name) = named {
        return position(parts, name)
            .ok_or_else(|| ask(format!("there is no sheet {}", text::quoted(name)), &places));
    }
    if places.len() > 1 {
        let fits: Vec<_> = parts.iter().map(|part| fitness(part, slot > 0)).collect();
        places.retain(|&place| Some(&fits[place]) == fits.iter().max());
    }
    match places[..] {
        [] => Err(ReadError::new("there is no table in it")),
        [place, ..] if places.len() == 1 || parts[place].bytes.is_empty() => Ok(place),
        _ => Err(ask("several sheets could be meant".into(), &places)),
    }
}

/// How likely a part is to be meant, as a list or as the catalogue.
fn fitness(part: &Part, as_list: bool) -> (bool, bool, bool) {
    const SAMPLE_BYTES: usize = 1 << 16;
    let top = String::from_utf8_lossy(&part.bytes[..part.bytes.len().min(SAMPLE_BYTES)]);
    let layout = Layout::detect(&top, part.is_grid, &[]);
    let columns = Columns::new(&layout);
    let fits = if as_list {
        part.name == sites::LIST_IN_ARCHIVE
    } else {
        // One row of a label and a number is a remark, not a catalogue.
        let has_scores = !columns.by_header(Role::Score).is_empty()
            || layout.sample.len() > 1 && columns.find(Role::Score, None).is_ok();
        layout.is_table() && has_scores
    };
    (!part.bytes.is_empty(), !part.is_hidden, fits)
}
