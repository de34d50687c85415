//! The flags that name input files and say how to read them.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

#[derive(Args)]
#[command(next_help_heading = "Tables (a column is its header, or its number from 1)")]
pub struct InputArguments {
    /// A JSON scenario, or a CSV or TSV table; - for standard input [default: the movie example]
    #[arg(help_heading = "Arguments")]
    pub file: Option<PathBuf>,
    /// The client's items: one name per line, or a table
    #[arg(long, value_name = "FILE")]
    pub client_list: Option<PathBuf>,
    /// The server's items: one name per line, or a table
    #[arg(long, value_name = "FILE")]
    pub server_list: Option<PathBuf>,
    /// The column of item names
    #[arg(long, value_name = "COLUMN")]
    pub item_column: Option<String>,
    /// The column of scores
    #[arg(long, value_name = "COLUMN")]
    pub score_column: Option<String>,
    /// The column that marks the client's items; with --client-list, that file's column of names
    #[arg(long, value_name = "COLUMN")]
    pub client_column: Option<String>,
    /// The column that marks the server's items; with --server-list, that file's column of names
    #[arg(long, value_name = "COLUMN")]
    pub server_column: Option<String>,
    /// The decimal mark, for scores such as 1,234 that can be read two ways
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<DecimalMark>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum DecimalMark {
    Point,
    Comma,
}
