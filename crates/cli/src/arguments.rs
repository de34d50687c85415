use clap::{Args, Parser, Subcommand};

use crate::apart::{AnswerArguments, AskArguments, DealArguments, ResultArguments};
use crate::settings_flags::SettingsFlags;
use crate::table_flags::InputArguments;

/// Find the best items that two private lists share, by the protocol of Meel and Ulukus
/// (arXiv:2312.02112).
#[derive(Parser)]
#[command(name = "hushpick", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Play every party in this one process, on a scenario or a table; flags override the file
    Run(RunArguments),
    /// As the server: write a replica for each database, good for one run
    Deal(DealArguments),
    /// As a database: answer a client on standard input and output
    Answer(AnswerArguments),
    /// As the client: ask the databases, each through a command such as ssh
    Ask(AskArguments),
    /// As the server: print the result that the client announced to a database
    Result(ResultArguments),
    /// Exact odds for the download under uniform random scores
    ///
    /// D is how many numbers the method sequential downloads. P_eq is the chance that D is as large
    /// as under the method naive, which asks about every item of the client's.
    Odds(OddsArguments),
    /// Print a scenario's items and lists as a CSV table
    Table(InputArguments),
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct RunArguments {
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// Also print every query and answer
    #[arg(long)]
    pub transcript: bool,
    #[command(flatten)]
    pub settings: SettingsFlags,
    /// A repeatable run, which is not private [default: system randomness]
    #[arg(long, value_name = "S")]
    pub seed: Option<u32>,
    #[command(flatten)]
    pub input: InputArguments,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct OddsArguments {
    /// The size of the client's list, 1 to 200
    #[arg(long, value_name = "P1")]
    pub client: usize,
    /// How many of its items the server has, at least 1
    #[arg(long, value_name = "M")]
    pub common: usize,
    /// How many values a score can take, 1 to 100
    #[arg(long, value_name = "T")]
    pub scores: usize,
    /// The number of databases N2, 2 to 64
    #[arg(long, value_name = "N", default_value_t = 2)]
    pub databases: usize,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}
