//! Rows of cells, read into reused buffers.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

pub struct Rows<'a> {
    file: &'a [u8],
    position: usize,
    reader: Reader,
    cells: Vec<u8>,
    ends: Vec<usize>,
}

pub struct Row<'a> {
    /// Where it starts in the file.
    pub offset: usize,
    /// As written, with its quotes.
    raw: &'a [u8],
    text: &'a str,
    ends: &'a [usize],
}

impl<'a> Rows<'a> {
    pub fn new(file: &'a str, from: usize, delimiter: u8) -> Self {
        let reader = ReaderBuilder::new().delimiter(delimiter).build();
        Self {
            file: file.as_bytes(),
            position: from,
            reader,
            cells: vec![0; 1024],
            ends: vec![0; 64],
        }
    }

    /// Where the next row will start.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The next row that holds anything.
    pub fn next_row(&mut self) -> Option<Row<'_>> {
        loop {
            let line_ends =
                self.file[self.position..].iter().take_while(|byte| matches!(byte, b'\n' | b'\r'));
            let offset = self.position + line_ends.count();
            let (length, width) = self.read_record()?;
            if !self.cells[..length].trim_ascii_start().is_empty() {
                // Only ASCII was taken out of valid text, so this cannot fail.
                let text = std::str::from_utf8(&self.cells[..length]).ok()?;
                let raw = &self.file[offset..self.position];
                return Some(Row { offset, raw, text, ends: &self.ends[..width] });
            }
        }
    }

    fn read_record(&mut self) -> Option<(usize, usize)> {
        let (mut length, mut width) = (0, 0);
        loop {
            let (result, read, written, ended) = self.reader.read_record(
                &self.file[self.position..],
                &mut self.cells[length..],
                &mut self.ends[width..],
            );
            (self.position, length, width) =
                (self.position + read, length + written, width + ended);
            match result {
                ReadRecordResult::Record => return Some((length, width)),
                ReadRecordResult::End => return None,
                ReadRecordResult::InputEmpty => {}
                ReadRecordResult::OutputFull => self.cells.resize(2 * self.cells.len(), 0),
                ReadRecordResult::OutputEndsFull => self.ends.resize(2 * self.ends.len(), 0),
            }
        }
    }
}

impl Row<'_> {
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// A cell without the space around it; empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else { return "" };
        let cell = &self.text[column.checked_sub(1).map_or(0, |previous| self.ends[previous])..end];
        let bytes = cell.as_bytes();
        if bytes.first().is_none_or(u8::is_ascii_graphic)
            && bytes.last().is_none_or(u8::is_ascii_graphic)
        {
            return cell;
        }
        // After `, ` a quote no longer opens a quoted cell, though the writer meant it to.
        let inner = cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        let invisible = |character: char| {
            character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
        };
        inner.filter(|_| cell.starts_with(' ')).unwrap_or(cell).trim_matches(invisible)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub fn spans_lines(&self) -> bool {
        self.raw.contains(&b'"') && self.text.contains(['\n', '\r'])
    }

    /// Whether each quote that opens a cell is closed at that cell's end. The parser forgives one
    /// that is not, and takes the rows below for part of the cell.
    pub fn quotes_close(&self, delimiter: u8) -> bool {
        let mut rest = self.raw;
        while !rest.is_empty() {
            let quoted = rest[0] == b'"';
            while rest.first() == Some(&b'"') {
                let Some(length) = rest[1..].iter().position(|&byte| byte == b'"') else {
                    return false;
                };
                rest = &rest[length + 2..];
            }
            let end = rest.iter().position(|&byte| byte == delimiter).unwrap_or(rest.len());
            if quoted && !rest[..end].trim_ascii().is_empty() {
                return false;
            }
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        true
    }
}
