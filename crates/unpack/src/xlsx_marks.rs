//! What calamine does not tell of an xlsx workbook: hidden rows, and formulas with no saved value.

use std::collections::HashMap;
use std::io::{BufReader, Cursor};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::grid::{Marks, Place, Saved};
use crate::output::Fault;
use crate::{Archive, attribute};

/// By the name of the sheet.
pub fn read(bytes: &[u8]) -> Result<HashMap<String, Marks>, Fault> {
    let archive = &mut Archive::new(Cursor::new(bytes))?;
    let (mut sheets, mut paths, mut recalculates) = (Vec::new(), HashMap::new(), false);
    for file in ["workbook.xml", "workbook.xml.rels"] {
        each_event(archive, file, |event| {
            let Event::Start(tag) = event else { return Ok(()) };
            let get = |name| attribute(tag, name);
            match tag.local_name().as_ref() {
                "sheet" => sheets.extend(get("name")?.zip(get("r:id")?)),
                "Relationship" => paths.extend(get("Id")?.zip(get("Target")?)),
                "calcPr" => recalculates = is_set(tag, "fullCalcOnLoad")?,
                _ => {}
            }
            Ok(())
        })?;
    }
    let mut marks = HashMap::new();
    for (name, id) in sheets {
        if let Some(path) = paths.remove(&id) {
            marks.insert(name, of_sheet(archive, &path, recalculates)?);
        }
    }
    Ok(marks)
}

fn of_sheet(archive: &mut Archive<'_>, path: &str, recalculates: bool) -> Result<Marks, Fault> {
    // Rows and columns count from 1 here, as they do in the file.
    let (mut marks, mut row, mut column) = (Marks::default(), 0, 0);
    let (mut has_formula, mut is_text, mut in_value, mut value) =
        (false, false, false, String::new());
    each_event(archive, path, |event| {
        match event {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "row" => {
                    let stated = attribute(tag, "r")?.and_then(|row| row.parse::<u32>().ok());
                    (row, column) = (stated.map_or(row + 1, u64::from), 0);
                    marks.hidden_rows.extend(is_set(tag, "hidden")?.then_some(row.max(1) - 1));
                }
                "c" => {
                    let stated = attribute(tag, "r")?.as_deref().and_then(place);
                    column = stated.map_or(column, |place| place.1) + 1;
                    is_text = attribute(tag, "t")?.is_some_and(|kind| kind == "str");
                    (has_formula, value) = (false, String::new());
                }
                "f" => has_formula = true,
                "v" | "is" => in_value = true,
                "mergeCell" => {
                    let area = attribute(tag, "ref")?.unwrap_or_default();
                    let (first, last) = area.split_once(':').unwrap_or_default();
                    marks.merged.extend(place(first).zip(place(last)));
                }
                _ => {}
            },
            Event::Text(text) if in_value && has_formula => value += text.xml10_content().trim(),
            Event::End(tag) if tag.local_name().as_ref() == "c" => {
                let saved = match value.as_str() {
                    "" if !is_text => Saved::Nothing,
                    "" | "0" if recalculates => Saved::Placeholder,
                    _ => Saved::Result,
                };
                marks
                    .formulas
                    .extend(has_formula.then_some(((row.max(1) - 1, column.max(1) - 1), saved)));
                in_value = false;
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(marks)
}

/// Goes through the XML file whose path ends so, if there is one.
fn each_event(
    archive: &mut Archive<'_>,
    path: &str,
    mut take: impl FnMut(&Event<'_>) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let whole = |path: &str| format!("/{}", path.trim_start_matches(['/', '.'])).to_lowercase();
    let end = whole(path);
    let is_meant = |name: &str| whole(name).ends_with(&end);
    let found = archive.file_names().position(|name| name.is_ok_and(|name| is_meant(&name)));
    let Some(index) = found else { return Ok(()) };
    let (mut reader, mut buffer) =
        (Reader::from_reader(BufReader::new(archive.by_index(index)?)), Vec::new());
    (reader.config_mut().expand_empty_elements, reader.config_mut().check_end_names) =
        (true, false);
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            event => take(&event)?,
        }
    }
}

fn is_set(tag: &BytesStart<'_>, name: &str) -> Result<bool, Fault> {
    Ok(attribute(tag, name)?.is_some_and(|value| value == "1" || value == "true"))
}

/// That of a cell such as `C3`.
fn place(name: &str) -> Option<Place> {
    let (letters, row) = name.split_at(name.find(|digit: char| digit.is_ascii_digit())?);
    let column =
        letters.bytes().take(3).fold(0, |column, letter| 26 * column + u64::from(letter % 32));
    Some((u64::from(row.parse::<u32>().ok()?).checked_sub(1)?, column.checked_sub(1)?))
}
