//! Finds a table's delimiter and header.

use foldhash::HashMap;

use super::number::{is_number, is_score, without_unit};
use super::role::{Role, folded, same};
use super::rows::{Row, Rows};
use super::sheet::Sheet;
use crate::error::line_at;
use crate::sites::{self, Site};
use crate::text;

const SAMPLE_ROWS: usize = 100;
const SAMPLE_BYTES: usize = 1 << 18;

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub delimiter: u8,
    /// All blank where the table has no header.
    pub headers: Vec<String>,
    /// Rows above the header, such as a title.
    pub skipped: usize,
    /// The offsets of the header row and of the first row below it.
    pub top: usize,
    body: usize,
    /// Whether the cells come from a workbook, where they cannot slip out of their columns.
    pub is_grid: bool,
    /// The first rows below the header.
    pub sample: Vec<Vec<String>>,
    /// By column: how many cells of those rows a workbook knows to be numbers.
    pub numbers: HashMap<usize, usize>,
}

struct SampleRow {
    cells: Vec<String>,
    start: usize,
    end: usize,
    /// How many signs it shows of being the header.
    signs: usize,
}

impl Layout {
    /// `chosen` are columns that the user has named, which mark the header as the usual names do.
    pub fn detect(file: &str, sheet: Option<&Sheet>, chosen: &[&str]) -> Self {
        let (start, delimiters) = match declared_delimiter(file) {
            _ if sheet.is_some() => (0, vec![b',']),
            Some((start, delimiter)) => (start, vec![delimiter]),
            None => (0, b"|\t;,".to_vec()),
        };
        let cut = (0..=file.len().min(SAMPLE_BYTES))
            .rfind(|&cut| file.is_char_boundary(cut))
            .unwrap_or(0);
        let candidates = delimiters
            .into_iter()
            .map(|delimiter| Self::under(&file[..cut], sheet, start, delimiter, chosen));
        let best = candidates.max_by_key(|candidate| candidate.0);
        let best = best.expect("there is a delimiter to try").1;
        let top = best.body_row(file);
        let numbers = sheet.map(|sheet| sheet.count_numbers(top..top + SAMPLE_ROWS));
        Self { numbers: numbers.unwrap_or_default(), ..best }
    }

    /// The layout under one delimiter, and how well it fits: known headers, then regular rows.
    fn under(
        file: &str,
        sheet: Option<&Sheet>,
        start: usize,
        delimiter: u8,
        chosen: &[&str],
    ) -> ((usize, usize), Self) {
        let (mut rows, mut sample) = (Rows::new(file, start, delimiter), Vec::new());
        while let Some(row) = rows.next_row().filter(|_| sample.len() < SAMPLE_ROWS) {
            let (cells, start) = (Vec::from_iter(row.cells().map(String::from)), row.offset);
            let signs = header_signs(&cells, chosen);
            sample.push(SampleRow { cells, start, end: rows.position(), signs });
        }
        let layout = |headers, skipped: usize, body| {
            let top = sample.get(skipped).map_or(start, |row| row.start);
            let below = sample.iter().filter(|row| row.start >= body);
            let sample = below.map(|row| row.cells.clone()).collect();
            Self {
                delimiter,
                headers,
                skipped,
                top,
                body,
                is_grid: sheet.is_some(),
                sample,
                numbers: HashMap::default(),
            }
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

        let most_known = sample.iter().map(|row| row.signs).max().unwrap_or(0);
        let top = sample
            .iter()
            .position(|row| most_known > 1 && row.signs == most_known)
            .or_else(|| sample.iter().position(full));
        let Some((skipped, top)) = top.map(|place| (place, &sample[place])) else {
            let headers = sample.first().map_or(Vec::new(), |row| row.cells[..1].to_vec());
            return ((0, 0), layout(headers, 0, sample.first().map_or(start, |row| row.end)));
        };
        let next = sample.get(skipped + 1);
        let holds_data = sheet.is_some_and(|sheet| sheet.holds_data(line_at(file, top.start) - 1))
            || shows_data(&top.cells, next.map_or(&[], |next| &next.cells));
        let (headers, body) = match next {
            _ if top.signs == 0 && holds_data => (vec![String::new(); top.cells.len()], top.start),
            Some(next) if continues_header(&top.cells, &next.cells) => {
                (top.cells.clone(), next.end)
            }
            _ => (top.cells.clone(), top.end),
        };
        ((top.signs, as_wide(top)), layout(headers, skipped, body))
    }

    pub fn is_table(&self) -> bool {
        self.headers.len() > 1
    }

    pub fn has_header(&self) -> bool {
        self.headers.iter().any(|header| !header.is_empty())
    }

    /// What the user should know about the rows at the top.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let skipped = format!("skipped {} above the table", text::count(self.skipped, "row"));
        let headless = "found no header, so the table's first row is read as an item".into();
        [(self.skipped > 0, skipped), (!self.has_header(), headless)]
            .into_iter()
            .filter_map(|(applies, note)| applies.then_some(note))
    }

    /// The line number, counted from 0, of the first row below the header.
    pub fn body_row(&self, file: &str) -> usize {
        let is_line_end = file[self.body..].starts_with('\n');
        line_at(file, self.body) - usize::from(!is_line_end)
    }

    /// The same layout, with the header and what is above it counted as rows.
    pub fn with_every_row(&self) -> Self {
        Self { body: 0, ..self.clone() }
    }

    pub fn rows<'a>(&self, file: &'a str) -> Rows<'a> {
        Rows::new(file, self.body, self.delimiter)
    }

    /// Refuses a row whose cells may have slipped out of their columns.
    #[inline(always)]
    pub fn check_shape(&self, row: &Row<'_>) -> Result<(), String> {
        let is_usual = row.width() <= self.headers.len() && !row.is_quoted();
        if is_usual || self.is_grid { Ok(()) } else { self.check_unusual_shape(row) }
    }

    fn check_unusual_shape(&self, row: &Row<'_>) -> Result<(), String> {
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

/// Whether a row has a number, and so is no header. `2024 points` and `3/8` may be headers all the
/// same, so they count only above a number in the same unit.
fn shows_data(row: &[String], below: &[String]) -> bool {
    let is_plain = |cell: &String| is_number(cell) && !cell.ends_with(char::is_alphabetic);
    let unit = |cell: &str| is_score(cell).then(|| without_unit(cell).1);
    let are_alike = |(cell, below): (&String, &String)| {
        let is_ordinal = cell.ends_with(char::is_alphabetic) && unit(cell).as_deref() == Some("");
        !is_ordinal && unit(cell).is_some() && unit(cell) == unit(below)
    };
    row.iter().any(is_plain) || row.iter().zip(below).any(are_alike)
}

/// Whether a row is Markdown's rule under a header, or the lower half of merged header cells.
fn continues_header(header: &[String], row: &[String]) -> bool {
    let repeated =
        header.iter().zip(row).filter(|(above, cell)| above == cell && cell.chars().count() > 1);
    let is_rule =
        row.concat().contains("---") && row.concat().chars().all(|mark| "-:".contains(mark));
    is_rule
        || repeated.count() > 1
            && !row.iter().any(|cell| is_number(cell))
            && header_signs(row, &[]) > 0
}

/// How many signs a row shows of being the header.
fn header_signs(cells: &[String], chosen: &[&str]) -> usize {
    if cells.len() < 2 {
        return 0;
    }
    let headers: Vec<String> = cells.iter().map(|cell| folded(cell)).collect();
    let has = |known| headers.iter().any(|header| sites::among(known, header));
    let roles =
        Role::ALL.iter().filter(|role| headers.iter().any(|header| role.answers_to(header)));
    let named = chosen
        .iter()
        .filter(|name| name.parse::<usize>().is_err() && cells.iter().any(|cell| same(cell, name)));
    let details =
        [sites::ANY.title, sites::ANY.year, sites::AUTHOR].into_iter().filter(|known| has(known));
    // A site's own header outweighs any other, such as that of a list's name and date above it.
    let site = Site::of(&headers).map_or(0, |_| Role::ALL.len());
    roles.count() + named.count() + details.count() + site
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
