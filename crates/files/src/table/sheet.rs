//! What a workbook knows of its cells that their text does not show.

use foldhash::{HashMap, HashSet};

use super::layout::Layout;
use super::number::{Decimal, read_as, without_unit};
use crate::error::{ReadError, line_at};
use crate::text;

/// Rows and columns count from 0.
#[derive(Debug, Default)]
pub struct Sheet {
    /// The cells that hold numbers, in reading order. A whole number that is shown as it is is left out.
    pub numbers: Vec<Number>,
    /// The row and column of each formula that has no saved value.
    pub unsaved: Vec<(usize, usize)>,
    pub hidden_rows: usize,
}

#[derive(Debug)]
pub struct Number {
    pub row: usize,
    pub column: usize,
    pub value: f64,
    /// Whether it is a date or a time.
    pub is_date: bool,
}

/// The scores of the cells that hold numbers. Other cells are read as text.
#[derive(Default)]
pub struct Values {
    /// Each score, by the offset of its row.
    pub scores: HashMap<usize, f64>,
    /// The unit that the other cells must have.
    pub unit: Option<String>,
    pub note: Option<String>,
}

struct Cell {
    offset: usize,
    value: f64,
    /// The figure and the unit that it shows, if that figure is the value rounded.
    figure: Option<f64>,
    unit: String,
}

impl Sheet {
    pub(crate) fn check_saved(
        &self,
        from_row: usize,
        used: impl Fn(usize) -> bool,
    ) -> Result<(), ReadError> {
        match self.unsaved.iter().find(|&&(row, column)| row >= from_row && used(column)) {
            Some((row, column)) => Err(ReadError::new(format!(
                "row {}: the formula in column {} has no saved value; open the file in a spreadsheet \
                 program and save it",
                row + 1,
                column + 1
            ))),
            None => Ok(()),
        }
    }

    /// Whether a row has a number, and so is no header. A date may head a column, unless it is one of dates.
    pub(super) fn holds_data(&self, row: usize) -> bool {
        let of_row = |row| self.numbers.iter().filter(move |number| number.row == row);
        let dates_below = of_row(row + 1).filter(|number| number.is_date);
        let dated: HashSet<usize> = dates_below.map(|date| date.column).collect();
        of_row(row).any(|number| !number.is_date || dated.contains(&number.column))
    }

    /// How many numbers each column has in these rows. A formula is likely to give one too.
    pub(super) fn count_numbers(&self, rows: std::ops::Range<usize>) -> HashMap<usize, usize> {
        let numbers = self.numbers.iter().filter(|number| !number.is_date);
        let places =
            numbers.map(|number| (number.row, number.column)).chain(self.unsaved.iter().copied());
        let mut counts = HashMap::default();
        for (_, column) in places.filter(|place| rows.contains(&place.0)) {
            *counts.entry(column).or_default() += 1;
        }
        counts
    }

    /// A score is its cell's value. People know the rounded figures and percentages that the sheet
    /// shows, so those are kept where they give the same order and the same ties.
    pub(crate) fn values(&self, file: &str, layout: &Layout, column: usize) -> Values {
        let mut cells = self.cells(file, layout, column);
        let first_unit = |cells: &[Cell], but: &str| {
            let mut units = cells.iter().map(|cell| cell.unit.clone());
            units.find(|unit| !unit.is_empty() && unit != but).unwrap_or_default()
        };
        // A second currency is left to be refused as text.
        let unit = first_unit(&cells, "%");
        cells.retain(|cell| ["", "%", &unit].contains(&&*cell.unit));
        cells.sort_by(|one, other| one.value.total_cmp(&other.value));
        let is_faithful = cells.iter().all(|cell| cell.figure.is_some())
            && cells.windows(2).all(|pair| {
                pair[0].figure.partial_cmp(&pair[1].figure)
                    == pair[0].value.partial_cmp(&pair[1].value)
            });
        let unit = if is_faithful { first_unit(&cells, "") } else { unit };
        let score = |cell: &Cell| cell.figure.filter(|_| is_faithful).unwrap_or(cell.value);
        let odd = cells.iter().find(|cell| !is_faithful && cell.figure != Some(cell.value));
        Values {
            scores: cells.iter().map(|cell| (cell.offset, score(cell))).collect(),
            unit: (!cells.is_empty()).then_some(unit),
            note: odd.map(|cell| {
                let (row, value) = (line_at(file, cell.offset), text::score(cell.value));
                format!("took the scores from the cells' values, not as the sheet shows them: row {row} holds {value}")
            }),
        }
    }

    fn cells(&self, file: &str, layout: &Layout, column: usize) -> Vec<Cell> {
        let numbers = self.numbers.iter().filter(|number| number.column == column);
        let values: HashMap<usize, f64> =
            numbers.map(|number| (number.row, number.value)).collect();
        let (mut cells, mut rows, mut line, mut counted) = (Vec::new(), layout.rows(file), 0, 0);
        while let Some(row) = rows.next_row().filter(|_| !values.is_empty()) {
            line += file[counted..row.offset].matches('\n').count();
            counted = row.offset;
            let shown = row.cell(column);
            let whole = || shown.parse::<i32>().ok().map(f64::from);
            let Some(value) = values.get(&line).copied().or_else(whole) else { continue };
            let (number, unit) = without_unit(shown);
            let rounds =
                |figure: f64, value: f64| (figure - value).abs() < 0.501 && figure * value >= 0.0;
            let figures = [Decimal::Point, Decimal::Comma].map(|mark| read_as(&number, mark));
            let figure = figures.into_iter().flatten().find(|&figure| {
                rounds(figure, value) || unit == "%" && rounds(figure, 100.0 * value)
            });
            cells.push(Cell {
                offset: row.offset,
                value,
                figure,
                unit: figure.map(|_| unit).unwrap_or_default(),
            });
        }
        cells
    }
}
