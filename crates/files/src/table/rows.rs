//! Rows of cells, read into reused buffers.

use csv_core::{ReadRecordResult, Reader, ReaderBuilder};

pub struct Rows<'a> {
    file: &'a str,
    position: usize,
    delimiter: u8,
    block: Block,
    /// Built at the first row that has quotes, since building it is slow.
    reader: Option<Reader>,
    cells: Vec<u8>,
    ends: Vec<usize>,
}

pub struct Row<'a> {
    /// Where it starts in the file.
    pub offset: usize,
    /// The row as written, if it has quotes. `text` then holds the cells with no delimiters.
    quoted: Option<&'a [u8]>,
    text: &'a str,
    ends: &'a [usize],
}

impl<'a> Rows<'a> {
    pub fn new(file: &'a str, from: usize, delimiter: u8) -> Self {
        let block = Block::at(file.as_bytes(), from, delimiter);
        Self {
            file,
            position: from,
            delimiter,
            block,
            reader: None,
            cells: vec![0; 1024],
            ends: vec![0; 64],
        }
    }

    /// Where the next row will start.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The row that starts at this offset.
    pub fn row_at(&mut self, offset: usize) -> Option<Row<'_>> {
        self.position = offset;
        self.reader.iter_mut().for_each(Reader::reset);
        self.next_row()
    }

    /// The next row that holds anything.
    #[inline(always)]
    pub fn next_row(&mut self) -> Option<Row<'_>> {
        let bytes = self.file.as_bytes();
        loop {
            while matches!(bytes.get(self.position)?, b'\n' | b'\r') {
                self.position += 1;
            }
            let offset = self.position;
            if let Some(width) = self.split_unquoted() {
                let text = &self.file[offset..self.position];
                if text.bytes().any(|byte| byte != self.delimiter && !byte.is_ascii_whitespace()) {
                    return Some(Row { offset, quoted: None, text, ends: &self.ends[..width] });
                }
                continue;
            }
            let (length, width) = self.read_record()?;
            if !self.cells[..length].trim_ascii_start().is_empty() {
                // Only ASCII was taken out of valid text, so this cannot fail.
                let text = std::str::from_utf8(&self.cells[..length]).ok()?;
                let quoted = Some(&bytes[offset..self.position]);
                return Some(Row { offset, quoted, text, ends: &self.ends[..width] });
            }
        }
    }

    /// Finds the cells of a line with no quotes where they lie, which is faster than copying them.
    #[inline(always)]
    fn split_unquoted(&mut self) -> Option<usize> {
        let (bytes, start) = (self.file.as_bytes(), self.position);
        if start.wrapping_sub(self.block.start) >= Block::BYTES {
            self.block = Block::at(bytes, start, self.delimiter);
        }
        let (mut width, mut marks) = (0, self.block.marks & u64::MAX << (start - self.block.start));
        loop {
            while marks == 0 {
                self.block = Block::at(bytes, self.block.start + Block::BYTES, self.delimiter);
                marks = self.block.marks;
            }
            let place = self.block.start + marks.trailing_zeros() as usize;
            if width == self.ends.len() {
                self.ends.resize(2 * width, 0);
            }
            self.ends[width] = place - start;
            (width, marks) = (width + 1, marks & (marks - 1));
            match bytes.get(place) {
                None | Some(b'\n' | b'\r') => {
                    self.position = place;
                    return Some(width);
                }
                Some(&byte) if byte == self.delimiter => {}
                Some(_) => return None,
            }
        }
    }

    #[inline(never)]
    fn read_record(&mut self) -> Option<(usize, usize)> {
        let build = || ReaderBuilder::new().delimiter(self.delimiter).build();
        let (reader, mut length, mut width) = (self.reader.get_or_insert_with(build), 0, 0);
        loop {
            let (result, read, written, ended) = reader.read_record(
                &self.file.as_bytes()[self.position..],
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

/// Some bytes of the file, with a bit for each that is a line end, a quote or the delimiter.
struct Block {
    start: usize,
    marks: u64,
}

impl Block {
    const BYTES: usize = 64;

    /// Past the file's end it is filled with line ends. With no branches, this compiles to vector instructions.
    #[inline(never)]
    fn at(file: &[u8], start: usize, delimiter: u8) -> Self {
        let rest = file.get(start..).unwrap_or_default();
        let mut bytes = rest.first_chunk::<{ Self::BYTES }>().copied().unwrap_or_else(|| {
            std::array::from_fn(|place| rest.get(place).copied().unwrap_or(b'\n'))
        });
        for byte in &mut bytes {
            let is = |mark: u8| u8::from(*byte == mark);
            *byte = is(b'\n') | is(b'\r') | is(b'"') | is(delimiter);
        }
        // The product gathers each byte's lowest bit in its top byte.
        let gathered = |flags| u64::from_le_bytes(flags).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let words = bytes.as_chunks().0.iter();
        Self { start, marks: words.rfold(0, |marks, &flags| marks << 8 | gathered(flags)) }
    }
}

#[cold]
fn trimmed(cell: &str) -> &str {
    // After `, ` a quote no longer opens a quoted cell, though the writer meant it to.
    let inner = cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let invisible =
        |character: char| character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}');
    inner.filter(|_| cell.starts_with(' ')).unwrap_or(cell).trim_matches(invisible)
}

impl Row<'_> {
    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// A cell without the space around it; empty past the row's end.
    #[inline(always)]
    pub fn cell(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else { return "" };
        let gap = usize::from(self.quoted.is_none());
        let start = column.checked_sub(1).map_or(0, |previous| self.ends[previous] + gap);
        let cell = &self.text[start..end];
        let bytes = cell.as_bytes();
        if bytes.first().is_none_or(u8::is_ascii_graphic)
            && bytes.last().is_none_or(u8::is_ascii_graphic)
        {
            return cell;
        }
        trimmed(cell)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub fn is_quoted(&self) -> bool {
        self.quoted.is_some()
    }

    pub fn spans_lines(&self) -> bool {
        self.quoted.is_some() && self.text.contains(['\n', '\r'])
    }

    /// Whether each quote that opens a cell is closed at that cell's end. The parser forgives one
    /// that is not, and takes the rows below for part of the cell.
    pub fn quotes_close(&self, delimiter: u8) -> bool {
        let mut rest = self.quoted.unwrap_or_default();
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

#[cfg(test)]
mod tests {
    use super::Rows;

    #[test]
    fn rows_are_the_same_wherever_a_block_ends() {
        let long = "y".repeat(150);
        for (shift, end) in (1..140).flat_map(|shift| [(shift, ""), (shift, "\r\n")]) {
            let first = "x".repeat(shift);
            let file = format!("{first};1\r\n\n;;\né;\"a;\nb\"\n{long};;2\rlast;3{end}");
            let (mut rows, mut read) = (Rows::new(&file, 0, b';'), Vec::new());
            while let Some(row) = rows.next_row() {
                read.push(Vec::from_iter(row.cells()).join("|"));
            }
            let written = [&format!("{first}|1"), "é|a;\nb", &format!("{long}||2"), "last|3"];
            assert_eq!(read, written, "{shift}");
        }
    }
}
