//! A run as a readable account.

use std::io::{self, Write};

use hushpick::{Event, Goal, Outcome};
use hushpick_files::text::{self, count, grouped, printable};

use super::sentences::{self, NAMES_SHOWN, Overlap, shortened};
use super::subject::{Report, Subject};

const READINGS_SHOWN: usize = 20;

pub struct Account<'a> {
    subject: Subject<'a>,
    transcript: bool,
    readings: usize,
}

impl<'a> Account<'a> {
    pub fn new(subject: Subject<'a>, transcript: bool) -> Self {
        Self { subject, transcript, readings: 0 }
    }

    fn splits(&self) -> bool {
        self.subject.settings.method.family().splits()
    }

    fn in_bits(&self, symbols: u64) -> String {
        let bits = symbols as f64 * self.subject.field.bits_per_symbol();
        let size = if bits < 8192.0 { format!("{bits:.1} bits") } else { text::bytes(bits / 8.0) };
        match self.splits() {
            true if bits < 8192.0 => count(symbols, "bit"),
            true => format!("{} ({size})", count(symbols, "bit")),
            false => format!("{} ({size})", count(symbols, "symbol")),
        }
    }
}

fn write_row(mut symbols: impl Iterator<Item = u32>, out: &mut dyn Write) -> io::Result<()> {
    symbols.try_for_each(|symbol| write!(out, " {symbol}"))
}

impl Report for Account<'_> {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let Subject { catalog, settings, field, client, server_size } = self.subject;
        if let Some(title) = &settings.title {
            writeln!(out, "{}", printable(title))?;
        }
        let server = server_size.map(|size| format!(", the server {}", grouped(size as u64)));
        let (items, client) = (count(catalog.len(), "item"), grouped(client.len() as u64));
        writeln!(out, "{items}; the client has {client}{}.", server.unwrap_or_default())?;
        let aim = match (settings.method.facts().uses.threshold, settings.goal) {
            (true, _) => format!("t = {}", settings.threshold.unwrap_or(1)),
            (_, Goal::Max) => "highest score is best".into(),
            (_, Goal::Min) => "lowest score is best".into(),
        };
        let padded = if settings.pads() { ", padded" } else { "" };
        let (method, databases, order) =
            (settings.method.name(), settings.databases, field.order());
        writeln!(out, "Method {method}{padded}; {aim}; {databases} databases; q = {order}.")?;
        if settings.method.ranks_classes() {
            let sizes = self.subject.class_sizes().into_iter().map(|size| size.to_string());
            writeln!(out, "Class sizes, best first: alpha = [{}]", shortened(sizes, NAMES_SHOWN))?;
        }
        if let Some(caveat) = sentences::caveat(settings.method) {
            writeln!(out, "{caveat}")?;
        }
        writeln!(out)
    }

    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()> {
        self.readings += usize::from(matches!(event, Event::Decoded(_) | Event::Combined(_)));
        let (catalog, method) = (self.subject.catalog, self.subject.settings.method);
        match event {
            Event::Exchanged(sent) if self.transcript => {
                write!(out, "  to database {}, mask {}:", sent.database, sent.query.mask())?;
                write_row(sent.query.symbols(), out)?;
                writeln!(out, " -> {}", sent.answer)
            }
            Event::Swept(sent) if self.transcript => {
                write!(out, "  to database {}:", sent.database)?;
                write_row(sent.query.symbols(), out)?;
                write!(out, " ->")?;
                write_row(sent.answer.symbols(), out)?;
                writeln!(out)
            }
            _ if self.readings > READINGS_SHOWN && !self.transcript => Ok(()),
            Event::Decoded(reading) => writeln!(out, "{}", sentences::reading(catalog, reading)),
            Event::Combined(reading) => {
                writeln!(out, "{}", sentences::class_reading(catalog, method, reading))?;
                let noise = catalog.len() - reading.clear;
                if method.family().seals() && noise > 0 {
                    writeln!(out, "  The seal has made noise of {} below.", count(noise, "row"))?;
                }
                Ok(())
            }
            Event::Decided(decision) if !self.splits() => {
                writeln!(out, "  {}", sentences::decision(catalog, *decision))
            }
            _ => Ok(()),
        }
    }

    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
        let Subject { catalog, settings, client, .. } = self.subject;
        if self.readings > READINGS_SHOWN && !self.transcript {
            let more = if self.splits() { "more round" } else { "more probe" };
            writeln!(out, "... and {}.", count(self.readings - READINGS_SHOWN, more))?;
        }
        let Outcome { solution, overlap, rank, cost, .. } = outcome;
        let overlap = overlap.map(|common| Overlap { common, client_size: client.len() });
        writeln!(out, "\n{}", sentences::result_line(catalog, settings.method, solution, overlap))?;
        if let Some(rank) = rank {
            let size = self.subject.class_sizes()[rank - 1];
            writeln!(out, "Rank:     R = {rank}, alpha_R = {size}")?;
        }
        let (down, up) = (self.in_bits(cost.download), self.in_bits(cost.upload));
        let naive = count(self.subject.naive_download(), "symbol");
        writeln!(out, "Download: {down}; naive PSI takes {naive} of one bit")?;
        writeln!(out, "Upload:   {up}, in {}", count(cost.rounds, "round"))
    }
}
