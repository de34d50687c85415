//! OpenDocument. The file holds each cell's text as it is shown, which calamine passes over, and
//! can repeat a cell billions of times, which calamine would spell out in memory.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};

use hushpick_files::Part;
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use crate::grid::{Cell, Grid, Marks, Saved};
use crate::output::{Fault, Output, within};
use crate::{Archive, attribute};

/// Of unsaved formulas that are alike and side by side, the most that are remembered.
const MOST_UNSAVED: u64 = 16;

/// One cell, or several alike side by side.
struct Run {
    column: u64,
    repeats: u64,
    /// The rows and columns that it is merged over.
    span: (u64, u64),
    is_unsaved: bool,
    cell: Cell,
}

pub fn read(archive: &mut Archive<'_>, limit: u64) -> Result<Vec<Part>, Fault> {
    within(limit, |output| {
        let mut reader = Reader::from_reader(BufReader::new(archive.by_name("content.xml")?));
        reader.config_mut().expand_empty_elements = true;
        Content { reader, buffer: Vec::new() }.sheets(output)
    })
}

struct Content<R> {
    reader: Reader<R>,
    buffer: Vec<u8>,
}

impl<R: BufRead> Content<R> {
    fn next(&mut self) -> Result<Event<'_>, Fault> {
        self.buffer.clear();
        match self.reader.read_event_into(&mut self.buffer)? {
            Event::Eof => Err(Fault::Damaged("no spreadsheet ends here".into())),
            event => Ok(event),
        }
    }

    fn sheets(&mut self, output: &mut Output) -> Result<(), Fault> {
        let (mut style, mut hidden) = (None, HashSet::new());
        loop {
            match self.next()? {
                Event::Start(tag) => match tag.name().as_ref() {
                    "style:style" => style = attribute(&tag, "style:name")?,
                    "style:table-properties"
                        if attribute(&tag, "table:display")?
                            .is_some_and(|shown| shown == "false") =>
                    {
                        hidden.extend(style.take());
                    }
                    "table:table" => {
                        let is_hidden = attribute(&tag, "table:style-name")?
                            .is_some_and(|style| hidden.contains(&style));
                        let name = attribute(&tag, "table:name")?.unwrap_or_default();
                        self.rows(Grid::new(output, &name, is_hidden, Marks::default()))?;
                    }
                    _ => {}
                },
                Event::End(tag) if tag.name().as_ref() == "office:spreadsheet" => return Ok(()),
                _ => {}
            }
        }
    }

    fn rows(&mut self, mut grid: Grid<'_>) -> Result<(), Fault> {
        let mut row: u64 = 0;
        loop {
            let (repeats, is_hidden) = match self.next()? {
                Event::Start(tag) if tag.name().as_ref() == "table:table-row" => (
                    count(&tag, "table:number-rows-repeated")?,
                    attribute(&tag, "table:visibility")?.is_some_and(|shown| shown != "visible"),
                ),
                Event::End(tag) if tag.name().as_ref() == "table:table" => return grid.finish(),
                _ => continue,
            };
            let mut runs = self.runs()?;
            for run in &runs {
                let (first, (rows, columns)) = ((row, run.column), run.span);
                let last = (row + rows.max(1) - 1, run.column + columns.max(1) - 1);
                grid.marks.merged.extend((first != last).then_some((first, last)));
                let unsaved = (run.column..).take(run.repeats.min(MOST_UNSAVED) as usize);
                let unsaved = unsaved.take_while(|_| run.is_unsaved);
                grid.marks.formulas.extend(unsaved.map(|column| ((row, column), Saved::Nothing)));
            }
            runs.retain(|run| !run.cell.shown.is_empty());
            let size = |run: &Run| run.repeats.saturating_mul(1 + run.cell.shown.len() as u64);
            grid.output.expect(
                runs.iter().map(size).fold(0, u64::saturating_add).saturating_mul(repeats),
            )?;
            for row in (row..row + repeats).take_while(|_| !runs.is_empty()) {
                grid.marks.hidden_rows = HashSet::from_iter(is_hidden.then_some(row));
                for run in &runs {
                    for column in run.column..run.column + run.repeats {
                        grid.put((row, column), &run.cell)?;
                    }
                }
            }
            row += repeats;
        }
    }

    /// The cells of one row.
    fn runs(&mut self) -> Result<Vec<Run>, Fault> {
        let (mut runs, mut column) = (Vec::new(), 0);
        while let Some(tag) = self.next_child()? {
            let (get, text) = (|name| attribute(&tag, name), self.text()?);
            let (is_blank, shown) = (text.is_empty(), text.trim().into());
            let moment = get("office:date-value")?.or(get("office:time-value")?);
            let cell = if let Some(truth) = get("office:boolean-value")? {
                Cell { shown: truth.to_uppercase(), ..Cell::default() }
            } else if let Some(value) = get("office:value")?.and_then(|value| value.parse().ok()) {
                Cell::number(value, shown, false)
            } else {
                Cell { shown, value: moment.as_deref().and_then(days), is_date: true }
            };
            let has_value =
                !is_blank || !cell.shown.is_empty() || get("office:string-value")?.is_some();
            let is_unsaved = !has_value && get("table:formula")?.is_some();
            let repeats = count(&tag, "table:number-columns-repeated")?;
            let span = (
                count(&tag, "table:number-rows-spanned")?,
                count(&tag, "table:number-columns-spanned")?,
            );
            runs.extend((has_value || is_unsaved).then_some(Run {
                column,
                repeats,
                span,
                is_unsaved,
                cell,
            }));
            column += repeats;
        }
        Ok(runs)
    }

    fn next_child(&mut self) -> Result<Option<BytesStart<'static>>, Fault> {
        loop {
            match self.next()? {
                Event::Start(tag) => return Ok(Some(tag.into_owned())),
                Event::End(_) => return Ok(None),
                _ => {}
            }
        }
    }

    /// A cell's own paragraphs, without its comments and drawings.
    fn text(&mut self) -> Result<String, Fault> {
        const MOST_SPACES: u64 = 16;
        let (mut text, mut depth, mut is_own) = (String::new(), 0, false);
        loop {
            match self.next()? {
                Event::Start(tag) => {
                    is_own = if depth == 0 { tag.name().as_ref() == "text:p" } else { is_own };
                    depth += 1;
                    let spaces = match tag.name().as_ref() {
                        "text:s" if is_own => count(&tag, "text:c")?.min(MOST_SPACES),
                        "text:p" | "text:tab" | "text:line-break" if is_own => 1,
                        _ => 0,
                    };
                    text.extend((0..spaces).map(|_| ' '));
                }
                Event::End(_) if depth == 0 => return Ok(text),
                Event::End(_) => depth -= 1,
                Event::Text(part) if is_own && depth > 0 => text += &part.xml10_content(),
                Event::GeneralRef(name) if is_own => {
                    text += &quick_xml::escape::unescape(&format!("&{};", name.xml10_content()))?;
                }
                _ => {}
            }
        }
    }
}

/// A date such as `2026-03-08T09:00:00`, or a time such as `PT09H00M00S`, as Excel counts it: in
/// days from the end of 1899.
fn days(moment: &str) -> Option<f64> {
    let numbers = moment.split(|mark: char| !mark.is_ascii_digit() && mark != '.');
    let numbers: Vec<f64> = numbers.filter_map(|number| number.parse().ok()).collect();
    let (date, time) = match numbers[..] {
        [_, _, _] if moment.contains("PT") => (0.0, &numbers[..]),
        [year, month, day, ref time @ ..] if !moment.contains('P') => {
            // A year that starts in March has its leap day last.
            let (year, month) =
                if month < 3.0 { (year - 1.0, month + 9.0) } else { (year, month - 3.0) };
            let leap_days = (year / 4.0).floor() - (year / 100.0).floor() + (year / 400.0).floor();
            (365.0 * year + leap_days + (30.6 * month + 0.5).floor() + day - 693_900.0, time)
        }
        _ => return None,
    };
    let seconds: f64 = time.iter().zip([3600.0, 60.0, 1.0]).map(|(count, unit)| count * unit).sum();
    Some(date + seconds / if moment.starts_with('-') { -86_400.0 } else { 86_400.0 })
}

fn count(tag: &BytesStart<'_>, name: &str) -> Result<u64, Fault> {
    Ok(attribute(tag, name)?.map_or(Ok(1), |count| count.parse::<u32>())?.into())
}
