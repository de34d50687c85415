//! A run as one JSON object.

use std::io::{self, Write};

use hushpick::{Event, Outcome};
use serde_json::{Value, json};

use super::subject::{Report, Subject};

pub struct Json<'a> {
    subject: Subject<'a>,
    transcript: bool,
    separator: &'static str,
}

impl<'a> Json<'a> {
    pub fn new(subject: Subject<'a>, transcript: bool) -> Self {
        Self { subject, transcript, separator: "" }
    }
}

impl Report for Json<'_> {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{{}", if self.transcript { "\n  \"transcript\": [" } else { "" })
    }

    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()> {
        let (round, database, query, answer) = match event {
            _ if !self.transcript => return Ok(()),
            Event::Exchanged(sent) => (sent.round, sent.database, sent.query, json!(sent.answer)),
            Event::Swept(sent) => {
                (sent.round, sent.database, sent.query, sent.answer.symbols().collect())
            }
            _ => return Ok(()),
        };
        let (separator, mask) = (std::mem::replace(&mut self.separator, ","), query.mask());
        write!(
            out,
            "{separator}\n    {{\"round\": {round}, \"database\": {database}, \"mask\": {mask}, \"query\": "
        )?;
        serde_json::to_writer(&mut *out, &query.symbols().collect::<Vec<_>>())?;
        write!(out, ", \"answer\": {answer}}}")
    }

    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
        let (subject, method) = (self.subject, self.subject.settings.method);
        let names: Vec<&str> =
            outcome.solution.iter().map(|&item| subject.catalog.name(item)).collect();
        let mut entries = vec![
            ("solution", json!(names)),
            ("method", json!(method.name())),
            ("field", json!(subject.field.order())),
        ];
        if method.ranks_classes() {
            entries
                .extend([("alpha", json!(subject.class_sizes())), ("rank", json!(outcome.rank))]);
        }
        if method.facts().uses.threshold {
            entries.push(("common", json!(outcome.overlap)));
        }
        entries.extend([
            ("rounds", json!(outcome.cost.rounds)),
            ("download", json!(outcome.cost.download)),
            ("upload", json!(outcome.cost.upload)),
            ("naive_download", json!(subject.naive_download())),
        ]);
        let lines: Vec<String> =
            entries.iter().map(|(key, value)| format!("  \"{key}\": {}", inert(value))).collect();
        writeln!(out, "{}\n{}\n}}", if self.transcript { "\n  ]," } else { "" }, lines.join(",\n"))
    }
}

/// JSON may carry C1 controls and direction overrides unescaped, but a terminal would obey them.
pub fn inert(value: &Value) -> String {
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
