//! Excel's present format.

use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};
use hushpick_files::Part;

use crate::grid::Grid;
use crate::output::{Fault, within};
use crate::shown::Formats;

pub fn read(bytes: &[u8], limit: u64) -> Result<Vec<Part>, Fault> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let (sheets, from_1904) = (workbook.sheets_metadata().to_vec(), workbook.has_1904_epoch());
    let mut formats = None;
    within(limit, |output| {
        for sheet in sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
            let mut grid = Grid::new(output, &sheet.name, sheet.visible != SheetVisible::Visible);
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
                formats.put(
                    &mut grid,
                    cell.get_position(),
                    &cell.get_value().clone().into(),
                    style,
                )?;
            }
        }
        Ok(())
    })
}
