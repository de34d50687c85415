mod apart;
mod arguments;
mod failure;
mod fresh;
mod input;
mod odds;
mod progress;
mod report;
mod run;
mod settings_flags;
mod table_flags;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use failure::{Failure, tell};

fn main() -> ExitCode {
    let (message, status) = match execute(Arguments::parse().command) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has what it wanted, as with `| head`.
        Err(Failure::System(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::System(error)) => (error.to_string(), 1),
        Err(Failure::Broken(message)) => (message, 1),
        Err(Failure::BadInput(message)) => (message, 2),
    };
    tell(&format!("error: {message}"));
    ExitCode::from(status)
}

fn execute(command: Command) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match command {
        Command::Run(arguments) => run::run(&arguments, &mut out)?,
        Command::Deal(arguments) => apart::deal(&arguments, &mut out)?,
        Command::Answer(arguments) => apart::answer(&arguments, &mut out)?,
        Command::Ask(arguments) => apart::ask(&arguments, &mut out)?,
        Command::Result(arguments) => apart::result(&arguments, &mut out)?,
        Command::Odds(arguments) => odds::odds(&arguments, &mut out)?,
        Command::Table(arguments) => {
            let scenario = input::load_table(&arguments)?;
            out.write_all(hushpick_files::export::scenario_table(&scenario).as_bytes())?;
        }
    }
    Ok(out.flush()?)
}
