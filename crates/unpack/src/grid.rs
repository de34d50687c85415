//! A sheet as CSV, with each cell in the row and the column that it has on the sheet.

use std::collections::{BTreeMap, HashMap, HashSet};

use hushpick_files::{Number, Part, Sheet, membership};

use crate::output::{Fault, Output};

/// A row and a column, from 0.
pub type Place = (u64, u64);

const WIDEST_TICK: u64 = 64;

#[derive(Clone, Default)]
pub struct Cell {
    pub shown: String,
    /// The number that it holds, if it does.
    pub value: Option<f64>,
    pub is_date: bool,
}

/// What a workbook holds as the result of a formula.
#[derive(Clone, Copy, PartialEq)]
pub enum Saved {
    Result,
    Nothing,
    /// What programs that cannot calculate write, though it could also be a result.
    Placeholder,
}

/// What a sheet says of its cells, besides what they hold.
#[derive(Clone, Default)]
pub struct Marks {
    /// The first and the last cell of each merged area.
    pub merged: HashMap<Place, Place>,
    pub hidden_rows: HashSet<u64>,
    pub formulas: Vec<(Place, Saved)>,
}

pub struct Grid<'a> {
    pub output: &'a mut Output,
    pub marks: Marks,
    /// The row that the text has reached, and the first column that is not yet written there.
    at: Place,
    /// By column: a merged cell, and the last row that it holds for.
    carried: BTreeMap<u64, (u64, Cell)>,
    sheet: Sheet,
}

impl<'a> Grid<'a> {
    pub fn new(output: &'a mut Output, name: &str, is_hidden: bool, marks: Marks) -> Self {
        output.start(Part { name: name.into(), is_hidden, ..Part::default() });
        Self { output, marks, at: (0, 0), carried: BTreeMap::new(), sheet: Sheet::default() }
    }

    /// Cells come in reading order.
    pub fn put(&mut self, (row, column): Place, cell: &Cell) -> Result<(), Fault> {
        if cell.shown.trim().is_empty() {
            return Ok(());
        }
        if row != self.at.0 {
            self.carry((self.at.0, u64::MAX))?;
        }
        self.carry((row, column))?;
        if self.carried.contains_key(&column) {
            return Ok(());
        }
        if let Some(&(bottom, right)) = self.marks.merged.get(&(row, column)) {
            // A title that spans the table must not become a header, so only a tick spreads sideways.
            let is_tick = column > 0 && membership(cell.shown.trim()).is_some();
            let right = if is_tick { right.min(column + WIDEST_TICK) } else { column };
            self.carried.extend((column..=right).map(|column| (column, (bottom, cell.clone()))));
        }
        self.write((row, column), cell)
    }

    pub fn finish(mut self) -> Result<(), Fault> {
        self.carry((self.at.0, u64::MAX))?;
        let formulas = self.marks.formulas.iter();
        let results = formulas.clone().filter(|formula| formula.1 == Saved::Result);
        let calculated: HashSet<u64> = results.map(|((_, column), _)| *column).collect();
        let unsaved = formulas.filter(|((_, column), saved)| {
            *saved == Saved::Nothing || !calculated.contains(column)
        });
        self.sheet.unsaved =
            unsaved.map(|&((row, column), _)| (row as usize, column as usize)).collect();
        if let Some(part) = self.output.part() {
            part.sheet = Some(self.sheet);
        }
        Ok(())
    }

    /// Writes the merged cells that hold for this row, as far as this column.
    fn carry(&mut self, (row, until): Place) -> Result<(), Fault> {
        loop {
            let from = if row == self.at.0 { self.at.1 } else { 0 };
            match self.carried.range(from..).next().filter(|next| *next.0 <= until) {
                Some((&column, (bottom, _))) if *bottom < row => drop(self.carried.remove(&column)),
                Some((&column, (_, cell))) => self.write((row, column), &cell.clone())?,
                None => return Ok(()),
            }
        }
    }

    fn write(&mut self, (row, column): Place, cell: &Cell) -> Result<(), Fault> {
        if (row, column) < self.at {
            return Err(Fault::Damaged(format!("row {} is out of order", row + 1)));
        }
        let written = if row == self.at.0 { self.at.1 } else { 0 };
        self.sheet.hidden_rows +=
            usize::from(written == 0 && self.marks.hidden_rows.contains(&row));
        self.output.write(b"\n", row - self.at.0)?;
        self.output.write(b",", column - written.saturating_sub(1))?;
        self.at = (row, column + 1);

        let shown = cell.shown.trim();
        let value = cell.value.filter(|&value| shown.parse::<i32>().map(f64::from) != Ok(value));
        if let Some(value) = value.filter(|value| value.is_finite())
            && self.output.count(size_of::<Number>() as u64)?
        {
            let (row, column) = (row as usize, column as usize);
            self.sheet.numbers.push(Number { row, column, value, is_date: cell.is_date });
        }
        if !shown.bytes().any(|byte| b",\"\n\r\0".contains(&byte)) {
            return self.output.write(shown.as_bytes(), 1);
        }
        let quoted =
            shown.replace('"', "\"\"").replace("\r\n", " ").replace(['\n', '\r', '\0'], " ");
        self.output.write(format!("\"{quoted}\"").as_bytes(), 1)
    }
}
