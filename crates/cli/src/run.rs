use std::io::{self, IsTerminal, Write};

use hushpick::{ChaCha, Event, Method, Outcome, Run, Scenario, theory};
use hushpick_files::text;
use indicatif::{ProgressBar, ProgressStyle};

use crate::account::Account;
use crate::arguments::RunArguments;
use crate::json::Json;
use crate::{Failure, input, tell};

/// From this many symbols up, a run is announced and gets a progress bar.
const LARGE_UPLOAD: u64 = 10_000_000;

/// Writes a run as it happens, so that not even a transcript has to be kept.
pub trait Report {
    fn start(&mut self, out: &mut dyn Write) -> io::Result<()>;
    fn event(&mut self, event: &Event<'_>, out: &mut dyn Write) -> io::Result<()>;
    fn finish(&mut self, outcome: &Outcome, out: &mut dyn Write) -> io::Result<()>;
}

pub fn run(arguments: &RunArguments, out: &mut dyn Write) -> Result<(), Failure> {
    let scenario = input::load(&arguments.input, |settings| arguments.override_settings(settings))?;
    if arguments.threshold.is_some() && scenario.settings().method != Method::Threshold {
        tell("note: --threshold has no effect without --method threshold");
    }
    let mut report: Box<dyn Report> = if arguments.json {
        Box::new(Json::new(&scenario, arguments.transcript))
    } else {
        Box::new(Account::new(&scenario, arguments.transcript))
    };
    let mut run = Run::new(&scenario, randomness(&scenario)?);
    let progress = announce(&scenario, arguments.transcript && io::stdout().is_terminal());
    report.start(out)?;
    while let Some(event) = run.step() {
        report.event(&event, out)?;
        progress.set_position(run.cost().download);
    }
    progress.finish_and_clear();
    Ok(report.finish(&run.finish(), out)?)
}

fn randomness(scenario: &Scenario) -> io::Result<ChaCha> {
    if let Some(seed) = scenario.settings().seed {
        return Ok(ChaCha::from_seed(seed));
    }
    let mut key = [0; 32];
    getrandom::fill(&mut key)
        .map_err(|error| io::Error::other(format!("no system randomness: {error}")))?;
    Ok(ChaCha::from_key(key))
}

fn announce(scenario: &Scenario, terminal_is_busy: bool) -> ProgressBar {
    let queries = theory::download(scenario);
    let upload = queries * scenario.catalog().len() as u64;
    if upload < LARGE_UPLOAD {
        return ProgressBar::hidden();
    }
    tell(&format!(
        "note: this run will upload {} symbols ({}) in {} queries",
        text::grouped(upload),
        text::symbols_in_bytes(upload, scenario.field()),
        text::grouped(queries),
    ));
    if terminal_is_busy {
        return ProgressBar::hidden();
    }
    let style =
        ProgressStyle::with_template("{wide_bar} {human_pos}/{human_len} queries, {eta} left");
    ProgressBar::new(queries).with_style(style.expect("the template is fixed and valid"))
}
