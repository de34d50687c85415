//! The files to read, and how much of them to accept.

use crate::error::ReadError;
use crate::text;

#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The most bytes in each file, packed or unpacked.
    pub bytes: u64,
    pub items: usize,
}

impl Limits {
    pub const PAGE: Self = Self { bytes: 256 << 20, items: 2_000_000 };
    pub const COMMAND_LINE: Self = Self { bytes: 1 << 30, items: hushpick::Catalog::MAX_ITEMS };

    /// Call this before loading a file, so that refusal is quick.
    pub fn check_size(self, name: &str, bytes: u64) -> Result<(), ReadError> {
        self.check(bytes).map_err(|error| error.in_file(name))
    }

    /// A list may have as many lines as a catalogue has items, and a header.
    pub(crate) fn check_lines(self, list: &str) -> Result<(), ReadError> {
        let mut lines = list.split(['\n', '\r']).filter(|line| !line.is_empty());
        if list.len() / 2 <= self.items || lines.nth(self.items + 1).is_none() {
            return Ok(());
        }
        let limit = text::count(self.items, "line");
        Err(ReadError::new(format!("the list has more than {limit}, which is the limit")))
    }

    pub(crate) fn check(self, bytes: u64) -> Result<(), ReadError> {
        if bytes <= self.bytes {
            return Ok(());
        }
        let limit = text::bytes(self.bytes as f64);
        Err(ReadError::new(format!("the file is larger than {limit}, which is the limit")))
    }
}

/// A file's contents, and the name to call it by in messages.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

/// A scenario file or a table, and perhaps a list for either party.
#[derive(Clone, Copy, Debug)]
pub struct Sources<'a> {
    pub main: Source<'a>,
    /// The client's, then the server's.
    pub lists: [Option<Source<'a>>; 2],
}
