mod account;
mod arguments;
mod input;
mod json;
mod odds;
mod run;
mod table_flags;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};

enum Failure {
    BadInput(String),
    System(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::System(error)
    }
}

fn main() -> ExitCode {
    let (message, status) = match execute(Arguments::parse().command) {
        Ok(()) => return ExitCode::SUCCESS,
        // The reader has what it wanted, as with `| head`.
        Err(Failure::System(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::System(error)) => (error.to_string(), 1),
        Err(Failure::BadInput(message)) => (message, 2),
    };
    tell(&format!("error: {message}"));
    ExitCode::from(status)
}

fn execute(command: Command) -> Result<(), Failure> {
    let mut out = BufWriter::new(io::stdout().lock());
    match command {
        Command::Run(arguments) => run::run(&arguments, &mut out)?,
        Command::Odds(arguments) => odds::odds(&arguments, &mut out)?,
        Command::Table(arguments) => {
            let scenario = input::load_table(&arguments)?;
            out.write_all(hushpick_files::export::scenario_table(&scenario).as_bytes())?;
        }
    }
    Ok(out.flush()?)
}

/// A line on standard error. If that is closed there is nowhere left to say so.
fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
