//! A table of items and scores, and perhaps of who has what.

mod layout;
mod number;
mod rows;

use std::borrow::Cow;

use hushpick::{Catalog, CatalogBuilder, Draft, ScenarioError};
use serde::{Deserialize, Serialize};

pub use layout::{Layout, Role};
pub use number::Decimal;

use crate::error::line_at;
use crate::{Choice, Choices, PARTIES, ReadError, export, text};
use number::{Scores, Verdict};

pub struct Table {
    pub draft: Draft,
    /// The names of rows left out for having no score.
    pub unscored: Vec<String>,
}

/// The top of a table, for the user to check and choose columns from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub layout: Layout,
    pub rows: Vec<Vec<String>>,
    /// By [`Role`]: the column that is used if the user chooses none.
    pub found: [Option<usize>; 4],
}

pub fn preview(file: &str) -> Preview {
    let layout = Layout::detect(file, &[]);
    let mut body = layout.rows(file);
    let clipped = |cell: &str| cell.chars().take(80).collect();
    let rows = std::iter::from_fn(|| {
        Some(body.next_row()?.cells().take(layout.headers.len()).map(clipped).collect())
    });
    Preview {
        rows: rows.take(4).collect(),
        found: Role::ALL.map(|role| layout.column(role, None).ok()),
        layout,
    }
}

/// The item name that a cell stands for.
pub fn name_in(cell: &str) -> Cow<'_, str> {
    text::composed(export::unguarded(cell))
}

/// `has_sets` says, per party, whether its set is to come from a column of this table.
pub fn read(
    file: &str,
    choices: &Choices,
    has_sets: [bool; 2],
    max_items: usize,
    notes: &mut Vec<String>,
) -> Result<Table, ReadError> {
    if file.trim().is_empty() {
        return Err(ReadError::new("the file is empty"));
    }
    let chosen = |role: Role| choices.columns[role as usize].as_deref();
    let layout =
        Layout::detect(file, &Role::ALL.into_iter().filter_map(chosen).collect::<Vec<_>>());
    if layout.headers.is_empty() {
        return Err(ReadError::new("the file has no rows"));
    }
    let column = |role| layout.column(role, chosen(role));
    let set_column = |party: usize| has_sets[party].then(|| column(PARTIES[party].1)).transpose();
    let reader = BodyReader {
        file,
        layout: &layout,
        item: column(Role::Item)?,
        score: column(Role::Score)?,
        sets: [set_column(0)?, set_column(1)?],
        max_items,
    };
    notes.extend(layout.notes());

    let mut scores = Scores::new(choices.decimal);
    let mut body = reader.read(&mut scores)?;
    match scores.verdict(layout.delimiter) {
        Verdict::Keep => {}
        Verdict::ReadAgain(decimal) => body = reader.read(&mut Scores::new(Some(decimal)))?,
        Verdict::Ask { offset, cell } => {
            let cause = format!(
                "the score {} could be a fraction or thousands; choose the decimal mark",
                text::quoted(&cell)
            );
            return Err(ReadError::at(file, offset, cause).needing(Choice::Decimal));
        }
    }
    if let Some(offset) = body.first_short_row {
        let row = line_at(file, offset);
        notes.push(format!("row {row} is the first to end before the client or server column; a missing cell counts as no"));
    }
    let catalog = body.catalog(file, notes)?;
    let set = |party: usize| (0..catalog.len()).filter(|&item| body.held[item][party]).collect();
    Ok(Table { draft: Draft::new(catalog.clone(), set(0), set(1)), unscored: body.unscored })
}

struct BodyReader<'a> {
    file: &'a str,
    layout: &'a Layout,
    item: usize,
    score: usize,
    sets: [Option<usize>; 2],
    max_items: usize,
}

#[derive(Default)]
struct Body {
    items: CatalogBuilder,
    /// Per item: whether each party has it, and where its row starts.
    held: Vec<[bool; 2]>,
    offsets: Vec<usize>,
    unscored: Vec<String>,
    first_short_row: Option<usize>,
}

impl BodyReader<'_> {
    fn read(&self, scores: &mut Scores) -> Result<Body, ReadError> {
        let (mut rows, mut body) = (self.layout.rows(self.file), Body::default());
        while let Some(row) = rows.next_row() {
            self.add_row(&row, scores, &mut body)
                .map_err(|cause| ReadError::at(self.file, row.offset, cause))?;
            if body.held.len() > self.max_items {
                let limit = text::grouped(self.max_items as u64);
                return Err(ReadError::new(format!(
                    "there are more than {limit} items, which is the limit"
                )));
            }
        }
        if body.held.is_empty() {
            return Err(ReadError::new("no row below the header has a score"));
        }
        Ok(body)
    }

    fn add_row(
        &self,
        row: &rows::Row<'_>,
        scores: &mut Scores,
        body: &mut Body,
    ) -> Result<(), String> {
        self.layout.check_shape(row)?;
        let (name, score) = (name_in(row.cell(self.item)), row.cell(self.score));
        if self.sets.iter().flatten().any(|&column| column >= row.width()) {
            body.first_short_row.get_or_insert(row.offset);
        }
        let mut held = [false; 2];
        for (party, column) in self.sets.iter().enumerate() {
            let Some(cell) = column.map(|column| row.cell(column)) else { continue };
            held[party] = membership(cell).ok_or_else(|| {
                format!("the {} column holds {}; write 1 or 0, yes or no, true or false, or x or nothing", PARTIES[party].0, text::quoted(cell))
            })?;
        }
        match (name.is_empty(), number::is_missing(score)) {
            (_, true) if held == [false; 2] => body.unscored.push(name.into_owned()),
            (true, _) => return Err("this row has no item name".into()),
            (_, true) => {
                return Err(format!("{} is on a list, but has no score", text::quoted(&name)));
            }
            _ => {
                let value = scores.parse(score, row.offset);
                let value = value.ok_or_else(|| {
                    format!(
                        "the score of {} is {}, which is not a number",
                        text::quoted(&name),
                        text::quoted(score)
                    )
                })?;
                body.items.push(&name, value);
                body.held.push(held);
                body.offsets.push(row.offset);
            }
        }
        Ok(())
    }
}

fn membership(cell: &str) -> Option<bool> {
    match cell {
        "" | "0" => Some(false),
        "1" => Some(true),
        _ => match cell.to_lowercase().as_str() {
            "yes" | "y" | "true" | "t" | "x" | "✓" | "✔" | "1.0" | "1,0" | "1.00" | "1,00" => {
                Some(true)
            }
            "no" | "n" | "false" | "f" | "-" | "0.0" | "0,0" | "0.00" | "0,00" => Some(false),
            _ => None,
        },
    }
}

impl Body {
    fn catalog(&mut self, file: &str, notes: &mut Vec<String>) -> Result<Catalog, ReadError> {
        match self.items.build() {
            Err(ScenarioError::RepeatedName { .. }) => {
                notes.push(format!(
                    "dropped {}",
                    text::count(self.drop_repeats(file)?, "repeated row")
                ));
                Ok(self.items.build()?)
            }
            built => Ok(built?),
        }
    }

    /// Drops rows that only say again what an earlier row said, and counts them.
    fn drop_repeats(&mut self, file: &str) -> Result<usize, ReadError> {
        let (mut items, mut held) = (CatalogBuilder::default(), Vec::new());
        let mut firsts = foldhash::HashMap::default();
        for (row, (name, score)) in self.items.items().enumerate() {
            let (first, first_score) = *firsts.entry(name).or_insert((row, score));
            let conflict = if first == row {
                items.push(name, score);
                held.push(self.held[row]);
                continue;
            } else if score != first_score {
                format!(
                    "has two scores: {} here and {}",
                    text::score(score),
                    text::score(first_score)
                )
            } else if self.held[row] != self.held[first] {
                "is on different lists here and".into()
            } else {
                continue;
            };
            let cause = format!(
                "{} {conflict} in row {}; rename or remove one, or take the names from another column",
                text::quoted(name),
                line_at(file, self.offsets[first])
            );
            return Err(ReadError::at(file, self.offsets[row], cause));
        }
        let dropped = self.held.len() - held.len();
        (self.items, self.held) = (items, held);
        Ok(dropped)
    }
}
