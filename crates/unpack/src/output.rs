//! Unpacked text, held to a limit without being held in memory first.

use std::io::Read;

use hushpick_files::{Part, text};

/// Past this, or a quarter of the limit, text is only counted. It is unpacked again if it proves
/// to be within the limit.
const KEPT_ON_TRUST: u64 = 48 << 20;

pub enum Fault {
    TooLarge,
    Locked,
    Damaged(String),
}

impl<E: std::error::Error> From<E> for Fault {
    fn from(error: E) -> Self {
        Self::Damaged(error.to_string())
    }
}

impl Fault {
    pub fn explain(self, limit: u64) -> String {
        match self {
            Self::TooLarge => format!(
                "unpacked, the file is larger than {}, which is the limit",
                text::bytes(limit as f64)
            ),
            Self::Locked => "this workbook has a password; save a copy without one".into(),
            Self::Damaged(cause) => format!(
                "this file is cut off or damaged, or is no workbook or archive that Hushpick reads ({}); \
                 get it again, or use Save As in your spreadsheet program and pick \"CSV UTF-8\"",
                text::quoted(&cause)
            ),
        }
    }
}

pub struct Output {
    parts: Vec<Part>,
    size: u64,
    kept: u64,
    limit: u64,
}

/// The parts that `fill` writes. It may be called twice.
pub fn within(
    limit: u64,
    mut fill: impl FnMut(&mut Output) -> Result<(), Fault>,
) -> Result<Vec<Part>, Fault> {
    let kept = KEPT_ON_TRUST.min(limit / 4);
    let mut output = Output { parts: Vec::new(), size: 0, kept, limit };
    fill(&mut output)?;
    if output.size > output.kept {
        output = Output { parts: Vec::new(), size: 0, kept: limit, limit };
        fill(&mut output)?;
    }
    Ok(output.parts)
}

impl Output {
    pub fn start(&mut self, part: Part) {
        self.parts.push(part);
    }

    /// The part that is being written.
    pub fn part(&mut self) -> Option<&mut Part> {
        self.parts.last_mut()
    }

    /// Refuses at once what would pass the limit bit by bit.
    pub fn expect(&self, bytes: u64) -> Result<(), Fault> {
        if self.size.saturating_add(bytes) > self.limit { Err(Fault::TooLarge) } else { Ok(()) }
    }

    /// Counts bytes towards the limit, and says whether they are to be kept.
    pub fn count(&mut self, bytes: u64) -> Result<bool, Fault> {
        self.expect(bytes)?;
        self.size += bytes;
        Ok(self.size <= self.kept)
    }

    pub fn write(&mut self, bytes: &[u8], times: u64) -> Result<(), Fault> {
        let is_kept = self.count(times.saturating_mul(bytes.len() as u64))?;
        if let Some(part) = self.parts.last_mut().filter(|_| is_kept) {
            (0..times).for_each(|_| part.bytes.extend_from_slice(bytes));
        }
        Ok(())
    }

    pub fn copy(&mut self, mut reader: impl Read) -> Result<(), Fault> {
        let mut buffer = vec![0; 1 << 16];
        loop {
            match reader.read(&mut buffer)? {
                0 => return Ok(()),
                length => self.write(&buffer[..length], 1)?,
            }
        }
    }
}
