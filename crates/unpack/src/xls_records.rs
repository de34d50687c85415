//! What calamine does not tell of an xls workbook: each number's format, hidden rows, unsaved
//! formulas, and how much text it will make. The records are those of Microsoft's [MS-XLS].
//! Damage is left for calamine to report.

use std::collections::HashMap;

use crate::grid::{Marks, Saved};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000A;
const CONTINUE: u16 = 0x003C;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const STRINGS: u16 = 0x00FC;
const SHARED_STRING: u16 = 0x00FD;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027E;
const FORMAT: u16 = 0x041E;
const MOST_SHEETS: usize = 1024;

#[derive(Default)]
pub struct Survey {
    /// Each style's format number, and the codes of the workbook's own formats.
    pub styles: Vec<u16>,
    pub codes: HashMap<u16, String>,
    /// By sheet, row and column.
    pub cell_styles: HashMap<(usize, (u32, u32)), u16>,
    /// By sheet.
    pub marks: Vec<Marks>,
    /// Characters in the cells that share their strings.
    pub shared_text: u64,
}

impl Survey {
    pub fn of(stream: &[u8]) -> Self {
        let (mut survey, mut sheets, mut lengths) = (Self::default(), Vec::new(), Vec::new());
        let mut globals = records(stream).peekable();
        while let Some((kind, data)) = globals.next() {
            match kind {
                SHEET => sheets.push(long(data, 0)),
                STYLE => survey.styles.push(short(data, 2)),
                FORMAT => survey.codes.extend(format_code(data).map(|code| (short(data, 0), code))),
                STRINGS => {
                    let more =
                        std::iter::from_fn(|| Some(globals.next_if(|next| next.0 == CONTINUE)?.1));
                    let mut strings = Strings { data: data.get(8..).unwrap_or_default(), more };
                    lengths = std::iter::from_fn(|| strings.next_length()).collect();
                }
                _ => {}
            }
        }
        for (sheet, start) in sheets.into_iter().take(MOST_SHEETS).enumerate() {
            let mut marks = Marks::default();
            for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
                let styles = match kind {
                    FORMULA | NUMBER | SHORT_NUMBER => 1,
                    NUMBERS => data.len().saturating_sub(6) / 6,
                    _ => 0,
                };
                for cell in 0..styles {
                    let place = (short(data, 0).into(), u32::from(short(data, 2)) + cell as u32);
                    survey.cell_styles.entry((sheet, place)).or_insert(short(data, 4 + 6 * cell));
                }
                let (row, column) = (short(data, 0).into(), short(data, 2).into());
                match kind {
                    SHARED_STRING => {
                        survey.shared_text +=
                            lengths.get(long(data, 6)).map_or(0, |&length| length as u64);
                    }
                    ROW if short(data, 12) & 0x20 != 0 => _ = marks.hidden_rows.insert(row),
                    FORMULA => marks.formulas.push(((row, column), saved(data))),
                    _ => {}
                }
            }
            survey.marks.push(marks);
        }
        survey
    }
}

/// A program that cannot calculate writes an empty text, or else 0 with a request to recalculate.
/// It also leaves blank the four bytes that Excel keeps for itself.
fn saved(formula: &[u8]) -> Saved {
    match formula.get(6..20) {
        Some([3, _, _, _, _, _, 0xFF, 0xFF, _, _, 0, 0, 0, 0]) => Saved::Placeholder,
        Some([0, 0, 0, 0, 0, 0, 0, 0, flags, _, 0, 0, 0, 0]) if flags & 3 != 0 => {
            Saved::Placeholder
        }
        _ => Saved::Result,
    }
}

/// (kind, data), up to the end of the workbook's or the sheet's own records.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let kind = short(stream, 0);
        let (data, rest) = stream.get(4..)?.split_at_checked(short(stream, 2).into())?;
        stream = rest;
        (kind != END).then_some((kind, data))
    })
}

fn short(data: &[u8], at: usize) -> u16 {
    data.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]))
}

fn long(data: &[u8], at: usize) -> usize {
    usize::from(short(data, at)) | usize::from(short(data, at + 2)) << 16
}

fn format_code(data: &[u8]) -> Option<String> {
    let narrow = |bytes: &[u8]| bytes.iter().copied().map(char::from).collect();
    match data.get(2..)? {
        // Excel 95 has one byte of length, and no flags.
        [length, code @ ..] if usize::from(*length) == code.len() => Some(narrow(code)),
        [_, _, flags, code @ ..] if flags & 1 == 0 => Some(narrow(code)),
        [_, _, _, code @ ..] => {
            String::from_utf16(&Vec::from_iter(code.chunks(2).map(|unit| short(unit, 0)))).ok()
        }
        _ => None,
    }
}

/// The table of shared strings, which runs on through further records.
struct Strings<'a, I> {
    data: &'a [u8],
    more: I,
}

impl<'a, I: Iterator<Item = &'a [u8]>> Strings<'a, I> {
    fn next_length(&mut self) -> Option<usize> {
        if self.data.is_empty() {
            self.data = self.more.next()?;
        }
        let (length, mut flags) = (usize::from(short(self.data, 0)), *self.data.get(2)?);
        let (runs, extra) =
            (if flags & 8 == 0 { 0 } else { 2 }, if flags & 4 == 0 { 0 } else { 4 });
        let head = self.data.split_off(..3 + runs + extra)?;
        let mut trailer =
            long(head, 3 + runs).saturating_add(4 * usize::from(short(&head[..3 + runs], 3)));
        let mut left = length;
        loop {
            let width = 1 + usize::from(flags & 1);
            let here = left.min(self.data.len() / width);
            (self.data, left) = (&self.data[here * width..], left - here);
            if left == 0 {
                break;
            }
            let (next_flags, rest) = self.more.next()?.split_first()?;
            (flags, self.data) = (*next_flags, rest);
        }
        while trailer > self.data.len() {
            trailer -= self.data.len();
            self.data = self.more.next()?;
        }
        self.data = &self.data[trailer..];
        Some(length)
    }
}
