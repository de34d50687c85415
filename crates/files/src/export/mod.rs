//! Scenarios and transcripts as CSV and LaTeX, with names kept as text.

mod cell;
mod latex;
mod line;

use hushpick::Scenario;
use hushpick_recorder::View;

pub use cell::csv_text;
pub(crate) use cell::unguarded;
pub use latex::transcript_latex;

use crate::text;
use crate::text::spaced;
use line::lines;

/// Tells a spreadsheet that the file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The items and both sets. A table has no place for the settings.
pub fn scenario_table(scenario: &Scenario) -> String {
    let catalog = scenario.catalog();
    let captioned = (0..catalog.len()).any(|item| catalog.caption(item).is_some());
    let last_column =
        |cell: &str| if captioned { format!(",{}", csv_text(cell)) } else { String::new() };
    let mut csv = format!("{BYTE_ORDER_MARK}item,score,client,server{}\n", last_column("caption"));
    for (item, (name, score)) in catalog.items().enumerate() {
        let holds = |set: &[usize]| u8::from(set.binary_search(&item).is_ok());
        let (client, server) = (holds(scenario.client()), holds(scenario.server()));
        let caption = last_column(catalog.caption(item).unwrap_or(""));
        csv += &format!("{},{},{client},{server}{caption}\n", csv_text(name), text::score(score));
    }
    csv
}

/// One row per message, and one column per item. If the method splits, a query fills only the
/// columns of its round, and the answer is a list of bits for those columns, from left to right.
pub fn transcript_csv(scenario: &Scenario, view: &View) -> String {
    let catalog = scenario.catalog();
    let mut csv = format!("{BYTE_ORDER_MARK}round,database,mask,answer");
    csv.extend((0..catalog.len()).map(|item| format!(",{}", csv_text(catalog.label(item)))));
    for line in lines(view) {
        let mut cells = vec![String::new(); catalog.len()];
        for (place, symbol) in line.query.iter().enumerate() {
            cells[line.items.map_or(place, |items| items[place])] = symbol.to_string();
        }
        let answer = match line.items {
            Some(items) if !line.answer.is_empty() => {
                let mut by_column = vec![None; catalog.len()];
                for (&item, &symbol) in items.iter().zip(line.answer) {
                    by_column[item] = Some(symbol);
                }
                format!("[{}]", spaced(&Vec::from_iter(by_column.into_iter().flatten())))
            }
            _ => spaced(line.answer),
        };
        csv += &format!(
            "\n{},{},{},{answer},{}",
            line.round,
            line.database,
            line.mask,
            cells.join(",")
        );
    }
    csv + "\n"
}
