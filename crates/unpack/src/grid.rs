//! A sheet as CSV, with each cell in the row and the column that it has on the sheet.

use hushpick_files::{Decimal, Part};

use crate::output::{Fault, Output};

pub struct Grid<'a> {
    pub output: &'a mut Output,
    /// The row and column that the text has reached, and whether that cell is written.
    at: (u64, u64, bool),
}

impl<'a> Grid<'a> {
    pub fn new(output: &'a mut Output, name: &str, is_hidden: bool) -> Self {
        output.start(Part { name: name.into(), is_grid: true, is_hidden, ..Part::default() });
        Self { output, at: (0, 0, false) }
    }

    /// Cells come in reading order. `value` is the number that one shows, if it does.
    pub fn put(
        &mut self,
        row: u64,
        column: u64,
        shown: &str,
        value: Option<f64>,
    ) -> Result<(), Fault> {
        let shown = shown.trim();
        if shown.is_empty() {
            return Ok(());
        }
        if (row, column, false) < self.at {
            return Err(Fault::Damaged(format!("row {} is out of order", row + 1)));
        }
        self.output.write(b"\n", row - self.at.0)?;
        self.output.write(b",", if row == self.at.0 { column - self.at.1 } else { column })?;
        self.at = (row, column, true);
        if let Some((part, value)) = self.output.part().zip(value) {
            part.decimal = part.decimal.or_else(|| decimal_mark(shown, value));
        }
        if !shown.bytes().any(|byte| b",\"\n\r\0".contains(&byte)) {
            return self.output.write(shown.as_bytes(), 1);
        }
        let quoted =
            shown.replace('"', "\"\"").replace("\r\n", " ").replace(['\n', '\r', '\0'], " ");
        self.output.write(format!("\"{quoted}\"").as_bytes(), 1)
    }
}

/// A text such as `1.200` can be read in two ways, but its value tells which mark the sheet uses.
fn decimal_mark(shown: &str, value: f64) -> Option<Decimal> {
    let number = shown.trim_matches(|character: char| !character.is_ascii_digit());
    let (whole, last) = number.split_once(['.', ','])?;
    let whole: u16 =
        whole.parse().ok().filter(|_| last.len() == 3 && last.parse::<u16>().is_ok())?;
    let value = value.abs() * if shown.contains('%') { 100.0 } else { 1.0 };
    let is_fraction = value < f64::from(whole) + 1.0;
    Some(if is_fraction == number.contains('.') { Decimal::Point } else { Decimal::Comma })
}
