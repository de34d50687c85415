//! The flags that name input files and say how to read them.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use hushpick::Goal;
use hushpick_files::{Choices, Decimal, Need};

#[derive(Args)]
#[command(next_help_heading = "Tables (a column is its header, or its number from 1)")]
pub struct InputArguments {
    /// A JSON scenario, or a table: CSV, TSV, a workbook, or gzipped; - for standard input
    /// [default: the movie example; with two exports as the lists, the client's]
    #[arg(help_heading = "Arguments")]
    pub file: Option<PathBuf>,
    /// The client's items: a site's export, another table, or one name per line
    #[arg(long, value_name = "FILE")]
    pub client_list: Option<PathBuf>,
    /// The server's items: a site's export, another table, or one name per line
    #[arg(long, value_name = "FILE")]
    pub server_list: Option<PathBuf>,
    #[command(flatten)]
    pub table: TableFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Tables (a column is its header, or its number from 1)")]
pub struct TableFlags {
    /// The column of item names
    #[arg(long, value_name = "COLUMN")]
    item_column: Option<String>,
    /// The column of scores
    #[arg(long, value_name = "COLUMN")]
    score_column: Option<String>,
    /// For a table with no scores: an earlier row is better, unless the rows count down
    #[arg(long, conflicts_with = "score_column")]
    score_by_order: bool,
    /// The column that marks the client's items; with --client-list, that file's column of names
    #[arg(long, value_name = "COLUMN")]
    client_column: Option<String>,
    /// The column that marks the server's items; with --server-list, that file's column of names
    #[arg(long, value_name = "COLUMN")]
    server_column: Option<String>,
    /// The decimal mark, for scores such as 1,234 that can be read two ways
    #[arg(long, value_name = "MARK")]
    decimal: Option<DecimalMark>,
    /// Leave out listed names that the catalogue lacks or does not score
    #[arg(long)]
    skip_unknown: bool,
    /// What to do with a listed row that has an item's title but differs in another column
    #[arg(long, value_name = "ACTION")]
    mismatches: Option<Mismatches>,
    /// The sheet of a workbook, or the file in a zip archive, where several could be meant
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The same for --client-list alone
    #[arg(long, value_name = "NAME")]
    client_sheet: Option<String>,
    /// The same for --server-list alone
    #[arg(long, value_name = "NAME")]
    server_sheet: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Mismatches {
    Keep,
    Skip,
}

impl TableFlags {
    pub fn choices(&self, goal: Goal, sets: [Need; 2]) -> Choices {
        let columns =
            [&self.item_column, &self.score_column, &self.client_column, &self.server_column];
        Choices {
            columns: columns.map(Clone::clone),
            sheets: [&self.sheet, &self.client_sheet, &self.server_sheet].map(Clone::clone),
            decimal: self.decimal.map(|mark| match mark {
                DecimalMark::Point => Decimal::Point,
                DecimalMark::Comma => Decimal::Comma,
            }),
            by_order: self.score_by_order.then(|| goal.into()),
            skip_unknown: self.skip_unknown,
            keep_mismatches: self.mismatches.map(|action| action == Mismatches::Keep),
            sets,
            ..Choices::default()
        }
    }
}
