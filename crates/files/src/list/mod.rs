//! A party's set as a file of its own: names typed one to a line, or a table such as an export.

mod entries;
mod fit;
mod found;
mod lines;
mod matching;
mod mismatch;
mod refusal;
mod report;
mod sieve;
mod titles;

pub use entries::Entries;
pub use mismatch::Comparison;
pub use report::{Matches, Tally};

use crate::catalogue::Catalogue;
use crate::choices::Choice;
use crate::document::Document;
use crate::error::ReadError;
use crate::table::{Columns, Role};

/// The most columns that are each tried against the catalogue.
const COLUMNS_TRIED: usize = 6;

/// A list's rows and their items. `role` is the party's, and `chosen` its column of names.
pub fn read(
    document: &Document<'_>,
    columns: &Columns<'_>,
    (role, chosen): (Role, Option<&str>),
    catalogue: &Catalogue,
) -> Result<Entries, ReadError> {
    let (file, layout) = (&*document.text, columns.layout);
    let ask = |error: ReadError| error.needing(Choice::Column(role));
    let table = |column| Entries::of_column(file, columns, column, catalogue);
    let typed = |header| {
        lines::read(file, header, catalogue)
            .map_err(|error| if error.needs.is_some() { ask(error) } else { error })
    };
    if !layout.is_table() {
        return typed(chosen);
    }
    if let Some(chosen) = chosen {
        let column = columns.find(Role::Item, Some(chosen)).map_err(ask)?;
        let (entries, by_number) = (table(column)?, chosen.parse::<usize>().is_ok());
        return Ok(if by_number {
            entries.with_header_if_named(layout, catalogue)
        } else {
            entries
        });
    }
    // A name may hold a comma, so lines that are all names are never split.
    if columns.site.is_none() && lines::are_all_names(file, catalogue) {
        return typed(None);
    }
    let named = columns.by_header(Role::Item);
    if let [column] = named[..] {
        return table(column);
    }

    // No header says where the names are, so let the catalogue say.
    let as_lines = typed(None);
    if named.is_empty() && crate::marks::is_prose(file, layout) {
        return as_lines;
    }
    let tried = if named.is_empty() { columns.texts() } else { named };
    let tried = tried
        .into_iter()
        .take(COLUMNS_TRIED)
        .filter_map(|column| Some(table(column).ok()?.with_header_if_named(layout, catalogue)));
    let mut readings: Vec<Entries> = as_lines.into_iter().chain(tried).collect();
    readings.sort_by_cached_key(|entries| std::cmp::Reverse(entries.known()));
    let known = |place: usize| readings.get(place).map_or(0, Entries::known);
    let is_clear = known(0) > 0 && (readings[0].column.is_none() || known(0) > 2 * known(1));
    if !is_clear {
        return table(columns.find(Role::Item, None).map_err(ask)?);
    }
    let mut best = readings.swap_remove(0);
    let name = best.column.map(|column| columns.name(column));
    best.notes
        .extend(name.map(|name| format!("took names from {name}, which fits the catalogue best")));
    Ok(best)
}
