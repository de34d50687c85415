use clap::{Args, Parser, Subcommand};
use hushpick::{Goal, Method, Settings};

use crate::table_flags::InputArguments;

/// Find the best items that two private sets share, by the protocol of Meel and Ulukus
/// (arXiv:2312.02112). All parties are simulated in this one process.
#[derive(Parser)]
#[command(name = "hushpick", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run the protocol on a scenario or a table; flags override the file
    Run(RunArguments),
    /// Exact odds for the download under uniform random scores
    Odds(OddsArguments),
    /// Print a scenario's items and sets as a CSV table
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
    /// The number of databases N₂, 2 to 64
    #[arg(long, value_name = "N")]
    databases: Option<usize>,
    /// sequential, naive, threshold or packed
    #[arg(long, value_name = "M")]
    method: Option<Method>,
    /// For the threshold method: the fewest common items that are revealed
    #[arg(long, value_name = "T")]
    pub threshold: Option<u32>,
    /// Which scores are best: max or min
    #[arg(long, value_name = "G")]
    goal: Option<Goal>,
    /// The prime q, up to 2147483647 [default: the smallest that is safe]
    #[arg(long, value_name = "Q")]
    field: Option<u32>,
    /// Always send P₁ probes, so that their number shows nothing
    #[arg(long)]
    padded: bool,
    /// The parties know that their sets meet
    #[arg(long)]
    assume_overlap: bool,
    /// A repeatable run, which is not private [default: system randomness]
    #[arg(long, value_name = "S")]
    seed: Option<u32>,
    #[command(flatten)]
    pub input: InputArguments,
}

impl RunArguments {
    pub fn override_settings(&self, settings: &mut Settings) {
        settings.databases = self.databases.unwrap_or(settings.databases);
        settings.method = self.method.unwrap_or(settings.method);
        settings.threshold =
            self.threshold.map(|threshold| threshold as usize).or(settings.threshold);
        settings.goal = self.goal.unwrap_or(settings.goal);
        settings.field = self.field.or(settings.field);
        settings.padded |= self.padded;
        settings.assume_overlap |= self.assume_overlap;
        settings.seed = self.seed.or(settings.seed);
    }
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct OddsArguments {
    /// The size of the client's set, 1 to 200
    #[arg(long, value_name = "P1")]
    pub client: usize,
    /// How many of its items the server has, at least 1
    #[arg(long, value_name = "M")]
    pub common: usize,
    /// How many values a score can take, 1 to 100
    #[arg(long, value_name = "T")]
    pub scores: usize,
    /// The number of databases N₂, 2 to 64
    #[arg(long, value_name = "N", default_value_t = 2)]
    pub databases: usize,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}
