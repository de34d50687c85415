//! `run` as a readable account.

use std::io::{self, Write};

use hushpick::{Decision, Event, Goal, Method, Outcome, Purpose, Reading, Scenario, theory};
use hushpick_files::text::{self, count, grouped, printable};

use crate::run::Report;

const NAMES_SHOWN: usize = 12;
const PROBES_SHOWN: usize = 20;

pub struct Account<'a> {
    scenario: &'a Scenario,
    transcript: bool,
    probes: usize,
}

impl<'a> Account<'a> {
    pub fn new(scenario: &'a Scenario, transcript: bool) -> Self {
        Self { scenario, transcript, probes: 0 }
    }

    fn names(&self, items: &[usize], most: usize) -> String {
        shortened(items.iter().map(|&item| printable(self.scenario.catalog().label(item))), most)
    }

    fn reading(&self, Reading { probe, value, .. }: &Reading) -> String {
        let names = self.names(&probe.items, NAMES_SHOWN);
        let question = match probe.purpose {
            Purpose::Count => format!("how many of {names}?"),
            Purpose::Read if probe.items.len() == 1 => format!("is {names} there?"),
            Purpose::Read => format!("which of {names}, with weights 1, 2, …?"),
            _ => "padding.".into(),
        };
        format!(
            "Round {}, database {}: {question} A{} - A1 = {value}",
            probe.round, probe.database, probe.database
        )
    }

    fn decision(&self, decision: Decision) -> String {
        let name = |item| self.names(&[item], 1);
        match decision {
            Decision::ClassEmpty { rank } => format!("Class {rank} has no common item."),
            Decision::AllCommon { .. } => "Every item counted is common.".into(),
            Decision::Find { common, among } => format!(
                "Common: {} of {}. Find which.",
                grouped(common as u64),
                grouped(among as u64)
            ),
            Decision::Deduce { item, common } => format!(
                "By the count, {} is {}common.",
                name(item),
                if common { "" } else { "not " }
            ),
            Decision::Skip { item } => {
                format!("The sets must meet and only {} is left, so it needs no probe.", name(item))
            }
            Decision::BelowThreshold { common } => {
                format!("{}: below the threshold.", count(common, "common item"))
            }
            Decision::Pad { probes } => format!("Pad with {}.", count(probes, "empty probe")),
            _ => "Pick the best of the common items read.".into(),
        }
    }

    fn in_bits(&self, symbols: u64) -> String {
        let bits = symbols as f64 * self.scenario.field().bits_per_symbol();
        let size = if bits < 8192.0 { format!("{bits:.1} bits") } else { text::bytes(bits / 8.0) };
        format!("{} ({size})", count(symbols, "symbol"))
    }
}

fn shortened(entries: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let hidden = entries.len().saturating_sub(most);
    let shown = entries.take(most).collect::<Vec<_>>().join(", ");
    if hidden == 0 { shown } else { format!("{shown} and {} more", grouped(hidden as u64)) }
}

impl Report for Account<'_> {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let (scenario, settings) = (self.scenario, self.scenario.settings());
        if let Some(title) = &settings.title {
            writeln!(out, "{}", printable(title))?;
        }
        let [client, server] =
            [scenario.client(), scenario.server()].map(|set| grouped(set.len() as u64));
        writeln!(
            out,
            "{}; the client has {client}, the server {server}.",
            count(scenario.catalog().len(), "item")
        )?;
        let aim = match (settings.method, settings.goal) {
            (Method::Threshold, _) => format!("t = {}", settings.threshold.unwrap_or(1)),
            (_, Goal::Max) => "highest score is best".into(),
            (_, Goal::Min) => "lowest score is best".into(),
        };
        let (method, padded) =
            (settings.method.name(), if settings.padded { ", padded" } else { "" });
        writeln!(
            out,
            "Method {method}{padded}; {aim}; {} databases; q = {}.",
            settings.databases,
            scenario.field().order()
        )?;
        if settings.method.ranks_classes() {
            let classes = scenario.classes();
            writeln!(
                out,
                "Class sizes, best first: alpha = [{}]",
                shortened(classes.iter().map(|class| class.len().to_string()), NAMES_SHOWN)
            )?;
        }
        writeln!(out)
    }

    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()> {
        self.probes += usize::from(matches!(event, Event::Decoded(_)));
        match event {
            Event::Exchanged(sent) if self.transcript => {
                write!(out, "  to database {}, mask {}:", sent.database, sent.query.mask())?;
                sent.query.symbols().try_for_each(|symbol| write!(out, " {symbol}"))?;
                writeln!(out, " -> {}", sent.answer)
            }
            _ if self.probes > PROBES_SHOWN && !self.transcript => Ok(()),
            Event::Decoded(reading) => writeln!(out, "{}", self.reading(reading)),
            Event::Decided(decision) => writeln!(out, "  {}", self.decision(*decision)),
            _ => Ok(()),
        }
    }

    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()> {
        if self.probes > PROBES_SHOWN && !self.transcript {
            writeln!(out, "... and {}.", count(self.probes - PROBES_SHOWN, "more probe"))?;
        }
        let names = self.names(&outcome.solution, usize::MAX);
        match (outcome.solution.first(), outcome.overlap) {
            (None, Some(common @ 1..)) => writeln!(
                out,
                "\nResult: {}, below the threshold; none is revealed.",
                count(common, "common item")
            )?,
            (None, _) => writeln!(out, "\nResult: no common item.")?,
            (Some(_), Some(_)) => writeln!(out, "\nCommon items: {names}")?,
            (Some(&item), None) => writeln!(
                out,
                "\nBest common items: {names} (score {})",
                text::score(self.scenario.catalog().score(item))
            )?,
        }
        if let Some(rank) = outcome.rank {
            writeln!(
                out,
                "Rank:     R = {rank}, alpha_R = {}",
                self.scenario.classes()[rank - 1].len()
            )?;
        }
        let naive = theory::naive_download(self.scenario);
        writeln!(
            out,
            "Download: {}; naive PSI takes {} of one bit",
            self.in_bits(outcome.cost.download),
            count(naive, "symbol")
        )?;
        writeln!(
            out,
            "Upload:   {}, in {}",
            self.in_bits(outcome.cost.upload),
            count(outcome.cost.rounds, "round")
        )
    }
}
