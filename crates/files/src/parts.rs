//! The sheets of a workbook or the files of an archive, and which of them is meant.

use crate::choices::Choice;
use crate::error::ReadError;
use crate::table::{Columns, Layout, Role, Sheet};
use crate::{sites, text};

/// A sheet of a workbook, or a file that was packed.
#[derive(Debug, Default)]
pub struct Part {
    pub name: String,
    /// The file's contents, or a sheet's cells as it shows them, in CSV with a line for each row.
    pub bytes: Vec<u8>,
    pub sheet: Option<Sheet>,
    pub is_hidden: bool,
}

/// Code that few files need. It is passed in, so that the page can fetch it only for those.
#[derive(Clone, Copy, Debug)]
pub struct Unpack {
    /// Unpacks gzip, a zip archive or a workbook to at most this many bytes, or says why not.
    pub parts: fn(&[u8], u64) -> Result<Vec<Part>, String>,
    /// Names the encoding of text that is not Unicode.
    pub encoding: fn(&[u8]) -> &'static str,
}

/// Whether a file that starts so is gzip, a zip archive or an old Office file.
pub fn is_packed(start: &[u8]) -> bool {
    [&b"\x1f\x8b"[..], b"PK\x03\x04", b"\xD0\xCF\x11\xE0"]
        .iter()
        .any(|mark| start.starts_with(mark))
}

pub fn position(parts: &[Part], name: &str) -> Option<usize> {
    let exact = parts.iter().position(|part| part.name == name);
    exact.or_else(|| parts.iter().position(|part| part.name.to_lowercase() == name.to_lowercase()))
}

/// The part that is `named`, or else the only one that could be meant for file number `slot`.
pub fn choose(
    parts: &[Part],
    named: Option<&str>,
    slot: usize,
    by_order: bool,
) -> Result<usize, ReadError> {
    let ask = |cause: String| {
        let mut offered = Vec::from_iter(parts.iter().filter(|part| part.has_rows()));
        offered.sort_by_key(|part| part.name != sites::LIST_IN_ARCHIVE);
        let names = Vec::from_iter(offered.iter().take(40).map(|part| text::quoted(&part.name)));
        let names = text::examples(&names, offered.len());
        ReadError::new(format!("{cause}; choose one of {names}")).needing(Choice::Sheet(slot))
    };
    if let Some(name) = named {
        return position(parts, name)
            .ok_or_else(|| ask(format!("there is no sheet {}", text::quoted(name))));
    }
    let mut places: Vec<usize> = (0..parts.len()).collect();
    if places.len() > 1 {
        let fits: Vec<_> = parts.iter().map(|part| part.fitness(slot > 0, by_order)).collect();
        let best = fits.iter().max();
        places.retain(|&place| Some(&fits[place]) == best);
    }
    match places[..] {
        [] => Err(ReadError::new("there is no table in it")),
        [place, ..] if places.len() == 1 || !parts.iter().any(Part::has_rows) => Ok(place),
        [place, ..] => {
            let kind = if parts[place].sheet.is_some() { "sheets" } else { "files" };
            Err(ask(format!("several {kind} could be meant")))
        }
    }
}

impl Part {
    fn layout(&self) -> Layout {
        const SAMPLE_BYTES: usize = 1 << 16;
        let top = String::from_utf8_lossy(&self.bytes[..self.bytes.len().min(SAMPLE_BYTES)]);
        Layout::detect(&top, self.sheet.as_ref(), &[])
    }

    /// An export writes a header even for a table that has nothing in it.
    fn has_rows(&self) -> bool {
        let layout = self.layout();
        let is_header_alone = self.sheet.is_none() && layout.is_table() && layout.sample.is_empty();
        !layout.headers.is_empty() && !is_header_alone
    }

    /// How likely it is to be meant, as a list or as the catalogue.
    fn fitness(&self, as_list: bool, by_order: bool) -> (bool, bool, bool) {
        let layout = self.layout();
        let columns = Columns::new(&layout);
        let is_list = self.name == sites::LIST_IN_ARCHIVE;
        let fits = if as_list || by_order && is_list {
            is_list
        } else {
            // One row of a label and a number is a remark, not a catalogue.
            let has_scores = !columns.by_header(Role::Score).is_empty()
                || layout.sample.len() > 1 && columns.find(Role::Score, None).is_ok();
            layout.is_table() && has_scores
        };
        (!self.bytes.is_empty(), !self.is_hidden, fits)
    }
}
