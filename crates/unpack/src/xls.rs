//! Excel's format up to 2003.

use std::io::{Cursor, Read};

use calamine::{Reader, SheetVisible, Xls, XlsError, XlsOptions};
use hushpick_files::Part;

use crate::grid::Grid;
use crate::output::{Fault, within};
use crate::shown::Formats;
use crate::xls_records::Survey;

/// The library holds every cell of a sheet's rectangle, filled or not. This is a full sheet of 64 columns.
const MOST_CELLS: usize = 1 << 22;

pub fn read(bytes: &[u8], limit: u64) -> Result<Vec<Part>, Fault> {
    let survey = Survey::of(&workbook_stream(bytes)?);
    if survey.shared_text > limit {
        return Err(Fault::TooLarge);
    }
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut workbook =
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::Password => Fault::Locked,
            error => error.into(),
        })?;
    let styles =
        survey.styles.iter().map(|id| (u32::from(*id), survey.codes.get(id).map(String::as_str)));
    let (formats, sheets) =
        (Formats::new(styles, workbook.has_1904_epoch()), workbook.sheets_metadata().to_vec());
    within(limit, |output| {
        for (number, sheet) in sheets.iter().enumerate() {
            let mut marks = survey.marks.get(number).cloned().unwrap_or_default();
            let wide = |(row, column): (u32, u32)| (row.into(), column.into());
            let merged = workbook.merge_cells_by_sheet_name(&sheet.name)?;
            marks.merged.extend(merged.iter().map(|area| (wide(area.start), wide(area.end))));
            let mut grid =
                Grid::new(output, &sheet.name, sheet.visible != SheetVisible::Visible, marks);
            let range = workbook.worksheet_range(&sheet.name)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, cell) in range.used_cells() {
                let place = (top + row as u32, left + column as u32);
                let style = survey.cell_styles.get(&(number, place));
                let style = style.map_or(usize::MAX, |&style| style.into());
                grid.put(wide(place), &formats.cell(cell, style))?;
            }
            grid.finish()?;
        }
        Ok(())
    })
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Fault> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes))?;
    // A locked xlsx is kept in the old format's container.
    if file.exists("EncryptedPackage") {
        return Err(Fault::Locked);
    }
    let name = if file.exists("Book") && !file.exists("Workbook") { "Book" } else { "Workbook" };
    let mut stream = Vec::new();
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
    Ok(stream)
}
