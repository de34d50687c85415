//! `run`: every party in this one process.

use std::io::{self, IsTerminal, Write};

use hushpick::{ChaCha, Run, Scenario, theory};
use hushpick_files::text;

use crate::arguments::RunArguments;
use crate::failure::{Failure, tell};
use crate::progress::{LARGE_UPLOAD, Meter};
use crate::report::{self, Subject};
use crate::{fresh, input};

pub fn run(arguments: &RunArguments, out: &mut dyn Write) -> Result<(), Failure> {
    let scenario = input::load(&arguments.input, |settings| {
        arguments.settings.apply(settings);
        settings.seed = arguments.seed.or(settings.seed);
    })?;
    arguments.settings.note_unused(scenario.settings());
    let subject = Subject {
        catalog: scenario.catalog(),
        settings: scenario.settings(),
        field: scenario.field(),
        client: scenario.client(),
        server_size: Some(scenario.server().len()),
    };
    let mut report = report::new(subject, arguments.json, arguments.transcript);
    let randomness = match scenario.settings().seed {
        Some(seed) => ChaCha::from_seed(seed),
        None => fresh::secrets()?,
    };
    let mut run = Run::new(&scenario, randomness);
    let mut progress = announce(&scenario, arguments.transcript && io::stdout().is_terminal());
    report.start(out)?;
    while let Some(event) = run.step() {
        report.event(&event, out)?;
        progress.show(run.cost().download);
    }
    drop(progress);
    Ok(report.finish(&run.finish(), out)?)
}

fn announce(scenario: &Scenario, terminal_is_busy: bool) -> Meter {
    let upload = theory::upload(scenario);
    if upload < LARGE_UPLOAD {
        return Meter::Hidden;
    }
    let download = theory::download(scenario);
    let parts = if scenario.settings().method.family().splits() {
        text::count(theory::rounds(scenario), "round")
    } else {
        format!("{} queries", text::grouped(download))
    };
    tell(&format!(
        "note: this run will upload {} symbols ({}) in {parts}",
        text::grouped(upload),
        text::symbols_in_bytes(upload, scenario.field()),
    ));
    if terminal_is_busy { Meter::Hidden } else { Meter::exactly(download) }
}
