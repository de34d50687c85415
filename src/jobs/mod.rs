//! Work that could freeze the page, done in a worker that can be cancelled.

mod hook;
mod wire;
mod worker;

use hushpick_files::{Choices, Preview};
use hushpick_lab::{audit, costs::Estimate, flaws::Flaw, traffic};
use serde::{Deserialize, Serialize};

pub use hook::{Request, Status, use_job};
pub use wire::Wire;
pub use worker::serve;

use crate::large::LargeRun;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// The request's files are those that have a name here: the main file, then the two lists.
    Import {
        names: [Option<String>; 3],
        choices: Choices,
    },
    Run {
        scenario: Wire,
        window_at: Option<usize>,
    },
    Audit {
        scenario: Wire,
        flaw: Option<Flaw>,
    },
    QueryCounts {
        scenario: Wire,
        database: usize,
    },
    Histogram {
        scenario: Wire,
        database: usize,
        item: usize,
        runs: u32,
        seed: u32,
    },
    /// For each (M, T).
    Estimates {
        client: usize,
        points: Vec<(usize, usize)>,
        runs: u32,
        seed: u32,
    },
    /// P₁, M, T and N₂.
    Distribution([usize; 4]),
}

/// A number, and the exact fraction that it rounds.
pub type Exact = (f64, String);

#[derive(Serialize, Deserialize)]
pub enum Output {
    Import { previews: [Option<Preview>; 3], result: Result<(Wire, Vec<String>), String> },
    Run(LargeRun),
    Audit(Option<audit::Report>),
    QueryCounts(Option<traffic::QueryCounts>),
    Histogram(Option<traffic::Histogram>),
    Estimates(Vec<Estimate>),
    Distribution { sizes: [usize; 4], chances: Vec<(u64, Exact)>, mean: Exact },
}

#[derive(Serialize, Deserialize)]
enum Reply {
    Progress(f64),
    Done(Box<Output>),
    Failed(String),
}
