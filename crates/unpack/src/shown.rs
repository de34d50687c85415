//! A cell of an Excel workbook as the sheet shows it.

use calamine::Data;
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use crate::grid::Grid;
use crate::output::Fault;

/// The day after the last that a sheet can show, 9999-12-31.
const END_OF_DATES: f64 = 2_958_466.0;
const LONGEST_CODE: usize = 255;

/// A workbook's number formats, by the number of a cell's style.
pub struct Formats {
    by_style: Vec<Option<NumberFormat>>,
    options: FormatOptions,
}

impl Formats {
    /// Each style has the number of its format, and that format's code if the workbook gives it.
    pub fn new<'a>(styles: impl Iterator<Item = (u32, Option<&'a str>)>, from_1904: bool) -> Self {
        let parse = |(id, code): (u32, Option<&str>)| {
            let code = match id {
                // These follow the locale of whoever opens the workbook.
                14 | 27..=31 | 34..=36 | 50..=58 => "yyyy-mm-dd",
                22 => "yyyy-mm-dd hh:mm",
                _ => code.or(ssfmt::format_code_from_id(id))?,
            };
            let is_plain =
                code == "@" || code.eq_ignore_ascii_case("general") || code.len() > LONGEST_CODE;
            if is_plain { None } else { NumberFormat::parse(code).ok() }
        };
        let date_system = if from_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        Self {
            by_style: styles.map(parse).collect(),
            options: FormatOptions { date_system, ..FormatOptions::default() },
        }
    }

    pub fn put(
        &self,
        grid: &mut Grid<'_>,
        (row, column): (u32, u32),
        cell: &Data,
        style: usize,
    ) -> Result<(), Fault> {
        let mut put = |shown: &str, value| grid.put(row.into(), column.into(), shown, value);
        match cell {
            Data::String(text) => put(text, None),
            Data::Bool(truth) => put(if *truth { "TRUE" } else { "FALSE" }, None),
            Data::Int(whole) => put(&self.number(*whole as f64, style), Some(*whole as f64)),
            Data::Float(value) => put(&self.number(*value, style), Some(*value)),
            Data::DateTime(date) => put(&self.number(date.as_f64(), style), None),
            other => put(&other.to_string(), None),
        }
    }

    fn number(&self, value: f64, style: usize) -> String {
        let format = self.by_style.get(style).and_then(Option::as_ref).filter(|format| {
            if format.is_date_format() {
                (0.0..END_OF_DATES).contains(&value)
            } else {
                value.abs() < 1e15
            }
        });
        match format.map(|format| (format.format(value, &self.options), format.is_date_format())) {
            // An accountant's dash is a zero, not a blank.
            Some((shown, is_date))
                if is_date && !shown.trim().is_empty()
                    || shown.contains(|digit: char| digit.is_ascii_digit()) =>
            {
                shown
            }
            _ => general(value),
        }
    }
}

/// To the 15 digits that a spreadsheet keeps, so that 0.1 + 0.2 is 0.3.
pub fn general(value: f64) -> String {
    hushpick_files::text::score(format!("{value:.14e}").parse().unwrap_or(value))
}
