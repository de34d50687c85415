//! OpenDocument. The file holds each cell's text as it is shown, which calamine passes over, and
//! can repeat a cell billions of times, which calamine would spell out in memory.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};

use hushpick_files::Part;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::Archive;
use crate::grid::Grid;
use crate::output::{Fault, Output, within};
use crate::shown::general;

struct Cell {
    column: u64,
    repeats: u64,
    shown: String,
    value: Option<f64>,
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
                        self.rows(Grid::new(output, &name, is_hidden))?;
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
            let repeats = match self.next()? {
                Event::Start(tag) if tag.name().as_ref() == "table:table-row" => {
                    count(&tag, "table:number-rows-repeated")?
                }
                Event::End(tag) if tag.name().as_ref() == "table:table" => return Ok(()),
                _ => continue,
            };
            let cells = self.cells()?;
            let size = |cell: &Cell| cell.repeats.saturating_mul(1 + cell.shown.len() as u64);
            grid.output.expect(
                cells.iter().map(size).fold(0, u64::saturating_add).saturating_mul(repeats),
            )?;
            for row in (row..row + repeats).take_while(|_| !cells.is_empty()) {
                for cell in &cells {
                    for column in cell.column..cell.column + cell.repeats {
                        grid.put(row, column, &cell.shown, cell.value)?;
                    }
                }
            }
            row += repeats;
        }
    }

    /// Those of one row that hold anything.
    fn cells(&mut self) -> Result<Vec<Cell>, Fault> {
        let (mut cells, mut column) = (Vec::new(), 0);
        while let Some(tag) = self.next_child()? {
            let repeats = count(&tag, "table:number-columns-repeated")?;
            let value = attribute(&tag, "office:value")?.and_then(|value| value.parse().ok());
            let text = self.text()?;
            let shown = match (attribute(&tag, "office:boolean-value")?, value) {
                (Some(truth), _) => truth.to_uppercase(),
                (_, Some(value)) if !text.contains(char::is_numeric) => general(value),
                _ => text.trim().into(),
            };
            cells.extend((!shown.is_empty()).then_some(Cell { column, repeats, shown, value }));
            column += repeats;
        }
        Ok(cells)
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

fn attribute(tag: &BytesStart<'_>, name: &str) -> Result<Option<String>, Fault> {
    let value =
        tag.try_get_attribute(name)?.map(|found| found.normalized_value(XmlVersion::Implicit1_0));
    Ok(value.transpose()?.map(String::from))
}

fn count(tag: &BytesStart<'_>, name: &str) -> Result<u64, Fault> {
    Ok(attribute(tag, name)?.map_or(Ok(1), |count| count.parse::<u32>())?.into())
}
