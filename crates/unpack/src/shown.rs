//! A cell of an Excel workbook as the sheet shows it.

use calamine::Data;
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use crate::grid::Cell;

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

    pub fn cell(&self, data: &Data, style: usize) -> Cell {
        let text = |shown: String| Cell { shown, ..Cell::default() };
        match data {
            Data::Bool(truth) => text(truth.to_string().to_uppercase()),
            Data::Int(whole) => self.number(*whole as f64, style),
            Data::Float(value) => self.number(*value, style),
            Data::DateTime(date) => Cell { is_date: true, ..self.number(date.as_f64(), style) },
            other => text(other.to_string()),
        }
    }

    fn number(&self, value: f64, style: usize) -> Cell {
        let format = self.by_style.get(style).and_then(Option::as_ref).filter(|format| {
            if format.is_date_format() {
                (0.0..END_OF_DATES).contains(&value)
            } else {
                value.abs() < 1e15
            }
        });
        let is_date = format.is_some_and(NumberFormat::is_date_format);
        let shown = format.map(|format| format.format(value, &self.options));
        Cell::number(value, shown.unwrap_or_default(), is_date)
    }
}

impl Cell {
    pub fn number(value: f64, shown: String, is_date: bool) -> Self {
        // A spreadsheet keeps 15 digits, so that 0.1 + 0.2 is 0.3.
        let value = format!("{value:.14e}").parse().unwrap_or(value);
        // An accountant's dash is a zero, not a blank.
        let is_legible = is_date && !shown.trim().is_empty() || shown.contains(char::is_numeric);
        let shown = if is_legible { shown } else { hushpick_files::text::score(value) };
        Self { shown, value: Some(value), is_date }
    }
}
