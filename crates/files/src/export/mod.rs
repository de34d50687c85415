//! Scenarios and transcripts as CSV and LaTeX, with names kept as text.

mod cell;
mod latex;

use hushpick::recording::Message;
use hushpick::{Catalog, Scenario};

pub use cell::csv_text;
pub(crate) use cell::unguarded;
pub use latex::transcript_latex;

use crate::text;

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

/// One row per message, and one column per item.
pub fn transcript_csv(catalog: &Catalog, messages: &[Message]) -> String {
    let mut csv = format!("{BYTE_ORDER_MARK}round,database,mask,answer");
    csv.extend((0..catalog.len()).map(|item| format!(",{}", csv_text(catalog.label(item)))));
    for message in messages {
        let answer = message.answer.map_or_else(String::new, |answer| answer.to_string());
        csv += &format!("\n{},{},{},{answer}", message.round, message.database, message.mask);
        csv.extend(message.query.iter().map(|symbol| format!(",{symbol}")));
    }
    csv + "\n"
}
