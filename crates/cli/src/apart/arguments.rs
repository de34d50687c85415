use std::path::PathBuf;

use clap::{Args, value_parser};

use crate::settings_flags::SettingsFlags;
use crate::table_flags::TableFlags;

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct DealArguments {
    /// The public items and scores: a table or a JSON scenario
    pub catalogue: PathBuf,
    /// The server's items: a site's export, another table, or one name per line
    #[arg(long, value_name = "FILE")]
    pub server_list: PathBuf,
    /// The folder for database-1.replica and the rest
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// The most items that the client may have. It sets q and the number of masks. These limit a
    /// cheating client to a number of bits, which may still be enough to read your whole list
    /// [default: the whole catalogue]
    #[arg(long, value_name = "N")]
    pub client_size: Option<usize>,
    #[command(flatten)]
    pub settings: SettingsFlags,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct AnswerArguments {
    /// A file that deal wrote. What has been answered is recorded in it
    pub replica: PathBuf,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct AskArguments {
    /// The public items and scores: a table or a JSON scenario
    pub catalogue: PathBuf,
    /// The client's items: a site's export, another table, or one name per line
    #[arg(long, value_name = "FILE")]
    pub client_list: PathBuf,
    /// A shell command that reaches `hushpick answer`, such as `ssh HOST`; one for each database
    #[arg(long, value_name = "COMMAND", required = true)]
    pub via: Vec<String>,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// How long a database may be silent, not counting the time that you take over a prompt
    #[arg(long, value_name = "SECONDS", default_value_t = 20, value_parser = value_parser!(u32).range(1..))]
    pub timeout: u32,
    #[command(flatten)]
    pub settings: SettingsFlags,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
pub struct ResultArguments {
    /// A replica that has answered a run
    pub replica: PathBuf,
    /// The catalogue that it was dealt for
    pub catalogue: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub table: TableFlags,
}
