//! `run --json`.

use std::io::{self, Write};

use hushpick::{Event, Method, Outcome, Scenario, theory};
use serde_json::{Value, json};

use crate::run::Report;

pub struct Json<'a> {
    scenario: &'a Scenario,
    transcript: bool,
    separator: &'static str,
}

impl<'a> Json<'a> {
    pub fn new(scenario: &'a Scenario, transcript: bool) -> Self {
        Self { scenario, transcript, separator: "" }
    }
}

impl Report for Json<'_> {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{{}", if self.transcript { "\n  \"transcript\": [" } else { "" })
    }

    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()> {
        let (Event::Exchanged(sent), true) = (event, self.transcript) else { return Ok(()) };
        let separator = std::mem::replace(&mut self.separator, ",");
        let (round, database, mask) = (sent.round, sent.database, sent.query.mask());
        write!(
            out,
            "{separator}\n    {{\"round\": {round}, \"database\": {database}, \"mask\": {mask}, \"query\": "
        )?;
        serde_json::to_writer(&mut *out, &sent.query.symbols().collect::<Vec<_>>())?;
        write!(out, ", \"answer\": {}}}", sent.answer)
    }

    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
        let (scenario, method) = (self.scenario, self.scenario.settings().method);
        let names: Vec<&str> =
            outcome.solution.iter().map(|&item| scenario.catalog().name(item)).collect();
        let mut entries = vec![
            ("solution", json!(names)),
            ("method", json!(method.name())),
            ("field", json!(scenario.field().order())),
        ];
        if method.ranks_classes() {
            let alpha: Vec<usize> = scenario.classes().iter().map(Vec::len).collect();
            entries.extend([("alpha", json!(alpha)), ("rank", json!(outcome.rank))]);
        }
        if method == Method::Threshold {
            entries.push(("common", json!(outcome.overlap)));
        }
        entries.extend([
            ("rounds", json!(outcome.cost.rounds)),
            ("download", json!(outcome.cost.download)),
            ("upload", json!(outcome.cost.upload)),
            ("naive_download", json!(theory::naive_download(scenario))),
        ]);
        let lines: Vec<String> =
            entries.iter().map(|(key, value)| format!("  \"{key}\": {}", inert(value))).collect();
        writeln!(out, "{}\n{}\n}}", if self.transcript { "\n  ]," } else { "" }, lines.join(",\n"))
    }
}

/// JSON may carry C1 controls and direction overrides unescaped, but a terminal would obey them.
fn inert(value: &Value) -> String {
    let mut json = String::new();
    for character in value.to_string().chars() {
        if hushpick_files::text::is_obeyed(character) {
            json += &format!("\\u{:04x}", u32::from(character));
        } else {
            json.push(character);
        }
    }
    json
}
