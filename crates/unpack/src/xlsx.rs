//! Excel's present format.

use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use hushpick_files::Part;

use crate::grid::Grid;
use crate::output::{Fault, within};
use crate::shown::Formats;
use crate::xlsx_marks;

pub fn read(bytes: &[u8], limit: u64) -> Result<Vec<Part>, Fault> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let (sheets, from_1904) = (workbook.sheets_metadata().to_vec(), workbook.has_1904_epoch());
    let (marks, mut formats) = (xlsx_marks::read(bytes)?, None);
    within(limit, |output| {
        for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
            let marks = marks.get(&sheet.name).cloned().unwrap_or_default();
            let mut grid =
                Grid::new(output, &sheet.name, sheet.visible != SheetVisible::Visible, marks);
            let mut cells = workbook.worksheet_cells_reader(&sheet.name)?;
            let formats = formats.get_or_insert_with(|| {
                let styles = cells.styles().iter().map(|style| match &style.number_format {
                    Some(format) => {
                        (format.format_id.unwrap_or(0), Some(format.format_code.as_str()))
                    }
                    None => (0, None),
                });
                Formats::new(styles, from_1904)
            });
            while let Some((cell, style)) = cells.next_cell_with_style_id()? {
                let (row, column) = cell.get_position();
                let cell = formats.cell(&cell.get_value().clone().into(), style);
                grid.put((row.into(), column.into()), &cell)?;
            }
            grid.finish()?;
        }
        Ok(())
    })
}
