//! Names typed one to a line.

use super::entries::Entries;
use super::found::{Found, How};
use super::matching;
use crate::catalogue::Catalogue;
use crate::choices::Choice;
use crate::error::ReadError;
use crate::marks::{self, Kind, Line, lines};
use crate::name::name_in;
use crate::table::{Role, folded};
use crate::text;
use crate::work::{Field, Work, Works};

pub fn read(file: &str, header: Option<&str>, catalogue: &Catalogue) -> Result<Entries, ReadError> {
    let lines = marks::read(file);
    let (written, as_written) = find(lines.iter().map(|line| line.written), catalogue);
    let changed = lines.iter().map(|line| if line.title == line.written { "" } else { line.title });
    let (titles, as_titles) = find(changed, catalogue);
    let is_marked_list = marks::are_mostly_marked(&lines);

    let mut entries = Entries { works: Works::new([]), ..Entries::default() };
    let mut headings = Vec::new();
    for (place, line) in lines.iter().enumerate() {
        // What looks like a bullet or a number may be part of a title, so the catalogue decides.
        let is_whole = match (&as_written[place], &as_titles[place]) {
            (Found::Row(_, How::Name), _) => true,
            _ if line.kind == Kind::Heading => false,
            _ if line.title == line.written => true,
            (Found::Nothing, Found::Nothing) => !is_marked_list,
            (Found::Nothing, _) => false,
            (_, as_title) => *as_title == Found::Nothing || !is_marked_list,
        };
        let (work, found) = if is_whole {
            (written.get(place), &as_written[place])
        } else {
            (titles.get(place), &as_titles[place])
        };
        let is_heading = match (line.kind, found) {
            (Kind::Heading, _) => !is_whole,
            (Kind::Lead, Found::Nothing) => {
                !header.is_some_and(|header| header.eq_ignore_ascii_case(line.title))
            }
            (Kind::Lead, Found::Row(_, How::Loose)) => is_marked_list && line.title.ends_with(':'),
            _ => false,
        };
        if is_heading {
            headings.extend((!line.title.is_empty()).then(|| text::quoted(line.title)));
        } else {
            entries.works.push(work.title, []);
            entries.found.push(found.clone());
            entries.offsets.push(line.offset);
        }
    }
    entries.notes.extend(notes(&lines, &headings));

    let body = body_start(file, &entries, header)?;
    if body > 0 {
        entries.works = entries.works.select(body..entries.found.len());
        entries.found.drain(..body);
        entries.offsets.drain(..body);
    }
    if body > 1 {
        entries.notes.push(format!("skipped {} above the header", text::count(body - 1, "row")));
    }
    Ok(entries)
}

fn find<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    catalogue: &Catalogue,
) -> (Works, Vec<Found>) {
    // Outer quotes and commas were added by a spreadsheet, unless an item's name has them.
    let is_plain = |name: &str| !name.starts_with([',', ';', '"']) && !name.ends_with([',', ';']);
    let is_name =
        are_names(names.clone().map(|name| if is_plain(name) { "" } else { name }), catalogue);
    let mut works = Works::new([]);
    for (name, is_name) in names.zip(is_name) {
        if is_name || is_plain(name) {
            works.push(&name_in(name), []);
        } else {
            works.push(&name_in(&marks::bare(name)), []);
        }
    }
    let mut found = matching::find_all(&works, catalogue);
    if works
        .iter()
        .zip(&found)
        .any(|(work, found)| !work.title.is_empty() && *found == Found::Nothing)
    {
        find_with_details(&works, &mut found, catalogue);
    }
    (works, found)
}

/// Tries lines such as `Title, 1995`, `Title by Author` and `Artist - Title`, if the catalogue can
/// confirm the detail.
fn find_with_details(lines: &Works, found: &mut [Found], catalogue: &Catalogue) {
    for (field, is_first) in [(Field::Year, false), (Field::Author, false), (Field::Author, true)] {
        let mut works = Works::new([field]);
        for (line, found) in lines.iter().zip(&*found) {
            let marks = [" - ", " – ", " — ", if field == Field::Year { ", " } else { " by " }];
            let split = |mark| {
                if is_first { line.title.split_once(mark) } else { line.title.rsplit_once(mark) }
            };
            let parts = marks.into_iter().find_map(split).filter(|_| *found == Found::Nothing);
            let parts = parts.filter(|parts| field != Field::Year || parts.1.len() == 4);
            let (before, after) = parts.unwrap_or_default();
            let (title, detail) = if is_first { (after, before) } else { (before, after) };
            works.push(title, [detail]);
        }
        for (place, other) in matching::find_all(&works, catalogue).into_iter().enumerate() {
            let has = |work: Work<'_>| !work.get(field).is_empty();
            if matches!(other, Found::Row(row, _) if has(works.get(place)) && has(catalogue.work(row)))
            {
                found[place] = other;
            }
        }
    }
}

fn notes(lines: &[Line<'_>], headings: &[String]) -> impl Iterator<Item = String> {
    let boxes = lines.iter().any(|line| line.kind == Kind::Boxed);
    let boxes =
        boxes.then(|| "ticked and unticked lines both count; delete any that should not".into());
    let struck = lines.iter().any(|line| line.written.ends_with("~~"));
    let struck = struck.then(|| "struck-out lines count too; delete any that should not".into());
    let few = text::examples(&headings[..headings.len().min(3)], headings.len());
    let skipped = format!("skipped {}: {few}", text::count(headings.len(), "heading"));
    [boxes, struck, (!headings.is_empty()).then_some(skipped)].into_iter().flatten()
}

/// The place of the first entry below the header, if a header comes before every known name.
fn body_start(file: &str, entries: &Entries, header: Option<&str>) -> Result<usize, ReadError> {
    let is_header = |line: &str| {
        Role::Item.answers_to(&folded(line))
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
