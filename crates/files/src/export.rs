//! Scenarios and transcripts as CSV and LaTeX, with names kept as text.

use hushpick::recording::Message;
use hushpick::{Catalog, Purpose, Scenario};

use crate::text;

/// Tells a spreadsheet that the file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// Whether a spreadsheet would run this as a formula, once any guarding apostrophes are off.
fn looks_like_formula(cell: &str) -> bool {
    cell.trim_start_matches('\'').trim_start().starts_with(['=', '+', '-', '@'])
}

/// Undoes the apostrophe that [`csv_text`] puts before a formula.
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| looks_like_formula(rest)).unwrap_or(cell)
}

/// One CSV cell that a spreadsheet shows as this text.
pub fn csv_text(text: &str) -> String {
    let guard = if looks_like_formula(text) { "'" } else { "" };
    if text.contains([',', ';', '\t', '"', '\n', '\r']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

/// The items and both sets. A table has no place for the settings.
pub fn scenario_table(scenario: &Scenario) -> String {
    let mut csv = format!("{BYTE_ORDER_MARK}item,score,client,server\n");
    for (item, (name, score)) in scenario.catalog().items().enumerate() {
        let holds = |set: &[usize]| u8::from(set.binary_search(&item).is_ok());
        let (client, server) = (holds(scenario.client()), holds(scenario.server()));
        csv += &format!("{},{},{client},{server}\n", csv_text(name), text::score(score));
    }
    csv
}

/// One row per message, and one column per item.
pub fn transcript_csv(catalog: &Catalog, messages: &[Message]) -> String {
    let mut csv = format!("{BYTE_ORDER_MARK}round,database,mask,answer");
    csv.extend(catalog.items().map(|(name, _)| format!(",{}", csv_text(name))));
    for message in messages {
        csv += &format!(
            "\n{},{},{},{}",
            message.round,
            message.database,
            message.mask,
            answer(message)
        );
        csv.extend(message.query.iter().map(|symbol| format!(",{symbol}")));
    }
    csv + "\n"
}

/// A `tabular` that needs no package.
pub fn transcript_latex(scenario: &Scenario, messages: &[Message]) -> String {
    let mut latex = format!(
        "% Hushpick transcript, modulo {}. Names outside Latin script need LuaLaTeX or XeLaTeX and a font that has them.\n\
         \\begin{{tabular}}{{rrlp{{0.25\\linewidth}}p{{0.3\\linewidth}}r}}\n\\hline\n\
         Round & DB & Query & Asks about & Symbols & Answer \\\\\n\\hline\n",
        scenario.field().order()
    );
    for message in messages {
        let (weights, asks) = message.probe.as_ref().map_or(("", String::new()), |probe| {
            let names: Vec<String> =
                probe.items.iter().map(|&item| latex_text(scenario.catalog().name(item))).collect();
            (
                " + w",
                if probe.purpose == Purpose::Pad { "(padding)".into() } else { names.join(", ") },
            )
        });
        let symbols: Vec<String> = message.query.iter().map(u32::to_string).collect();
        latex += &format!(
            "{} & {} & $h_{{{}}}{weights}$ & {asks} & {} & {} \\\\\n",
            message.round,
            message.database,
            message.mask,
            symbols.join(" "),
            answer(message)
        );
    }
    latex + "\\hline\n\\end{tabular}\n"
}

fn answer(message: &Message) -> String {
    message.answer.map_or_else(String::new, |answer| answer.to_string())
}

fn latex_text(text: &str) -> String {
    let mut latex = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', character]),
            '\\' => latex += "\\textbackslash{}",
            '~' => latex += "\\textasciitilde{}",
            '^' => latex += "\\textasciicircum{}",
            '<' => latex += "\\textless{}",
            '>' => latex += "\\textgreater{}",
            '|' => latex += "\\textbar{}",
            // Braces keep these from joining into dashes and quotation marks.
            '-' | '`' | '\'' => latex.extend(['{', character, '}']),
            _ if character.is_control() => latex.push(' '),
            _ => latex.push(character),
        }
    }
    latex
}
