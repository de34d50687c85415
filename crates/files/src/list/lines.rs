//! Names typed one to a line.

use super::entries::Entries;
use super::found::{Found, How};
use super::matching;
use crate::catalogue::Catalogue;
use crate::choices::Choice;
use crate::error::ReadError;
use crate::table::{Layout, Role};
use crate::text;
use crate::work::{Works, name_in};

pub fn read(file: &str, header: Option<&str>, catalogue: &Catalogue) -> Result<Entries, ReadError> {
    let (offsets, lines): (Vec<usize>, Vec<&str>) = lines(file).unzip();
    // Quotes and commas are a spreadsheet's, unless an item's name has just those.
    let is_plain = |line: &&str| !line.starts_with([',', ';', '"']) && !line.ends_with([',', ';']);
    let is_name =
        are_names(lines.iter().map(|line| if is_plain(line) { "" } else { line }), catalogue);
    let mut works = Works::new([]);
    for (line, is_name) in lines.iter().zip(is_name) {
        if is_name || is_plain(line) {
            works.push(&name_in(line), []);
        } else {
            works.push(&name_in(&bare(line)), []);
        }
    }
    let found = matching::find_all(&works, catalogue);
    let mut entries = Entries { works, found, offsets, column: None, notes: Vec::new() };

    let body = body_start(file, &entries, header)?;
    if body > 0 {
        entries.works = entries.works.select(body..lines.len());
        entries.found.drain(..body);
        entries.offsets.drain(..body);
    }
    if body > 1 {
        entries.notes.push(format!("skipped {} above the header", text::count(body - 1, "row")));
    }
    Ok(entries)
}

/// A header comes before every name. Anything above it is a title.
fn body_start(file: &str, entries: &Entries, header: Option<&str>) -> Result<usize, ReadError> {
    let is_header = |line: &str| {
        Role::Item.answers_to(line)
            || header.is_some_and(|header| header.eq_ignore_ascii_case(line))
    };
    let mut rows = entries.rows().enumerate();
    let first = rows.find(|(_, (work, found))| **found != Found::Nothing || is_header(work.title));
    match first.filter(|(_, (work, _))| is_header(work.title)) {
        Some((place, (work, Found::Row(_, How::Name)))) if header.is_none() => {
            let cause = format!(
                "{} could be a header or an item; name it as the column, or put a header line above it",
                text::quoted(work.title),
            );
            Err(ReadError::at(file, entries.offsets[place], cause)
                .needing(Choice::Column(Role::Item)))
        }
        Some((place, _)) => Ok(place + 1),
        None => match header.filter(|&header| header != "1") {
            Some(header) => Err(ReadError::new(format!(
                "this list has one column, and no header {}",
                text::quoted(header)
            ))),
            None => Ok(0),
        },
    }
}

pub fn are_all_names(file: &str, catalogue: &Catalogue) -> bool {
    // The first line settles it for nearly every table.
    let all = |most| {
        are_names(lines(file).take(most).map(|line| line.1), catalogue).into_iter().all(|is| is)
    };
    all(1) && all(usize::MAX)
}

fn are_names<'a>(lines: impl Iterator<Item = &'a str>, catalogue: &Catalogue) -> Vec<bool> {
    let names: Vec<_> = lines.map(name_in).collect();
    let mut found = vec![Found::Nothing; names.len()];
    let keys = names.iter().map(AsRef::as_ref);
    matching::look_up(keys, catalogue, |row| catalogue.name(row), How::Name, &mut found);
    found.iter().map(|found| *found != Found::Nothing).collect()
}

/// Whether the commas are those of titles such as `Paris, Texas`, not a table's.
pub fn is_prose(file: &str, layout: &Layout) -> bool {
    const LINES_JUDGED: usize = 100;
    let delimiter = char::from(layout.delimiter);
    let lines: Vec<&str> = lines(file).take(LINES_JUDGED).map(|line| line.1).collect();
    let is_split = |line: &&&str| {
        let mut later_cells = line.split(delimiter).skip(1);
        later_cells.any(|cell| delimiter == '\t' || !cell.starts_with(' '))
    };
    !layout.is_grid && 2 * lines.iter().filter(is_split).count() <= lines.len()
}

/// The lines that hold something, with their offsets.
fn lines(file: &str) -> impl Iterator<Item = (usize, &str)> {
    let with_offset = file.split(['\n', '\r']).scan(0, |next, line| {
        let offset = std::mem::replace(next, *next + line.len() + 1);
        Some((offset, line.trim()))
    });
    with_offset.filter(|(offset, line)| {
        let blank = line.trim_matches([',', ';', '"']).is_empty();
        !(blank || *offset == 0 && line.starts_with("sep="))
    })
}

/// A line without the quotes and empty cells that a spreadsheet adds to a single column.
fn bare(line: &str) -> String {
    let cell = line.trim_matches([',', ';']);
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\"").trim().into(),
        None => cell.into(),
    }
}
