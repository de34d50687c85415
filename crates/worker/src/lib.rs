//! Work that could freeze the page: what the page asks of a worker, and what it gets back.
//! Both sides come from one build, so these messages carry no version.

pub mod large;
mod wire;

use hushpick_files::{Choices, Preview};
use hushpick_lab::{audit, costs::Estimate, flaws::Flaw, traffic};
use serde::{Deserialize, Serialize};

pub use wire::Wire;

use large::LargeRun;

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
    /// P_eq for each (M, T).
    Curves {
        client: usize,
        points: Vec<(usize, usize)>,
    },
    /// The same, from real runs.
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
    Import { previews: Box<[Option<Preview>; 3]>, result: Result<(Wire, Vec<String>), String> },
    Run(LargeRun),
    Audit(Option<audit::Report>),
    QueryCounts(Option<traffic::QueryCounts>),
    Histogram(Option<traffic::Histogram>),
    Curves(Vec<Exact>),
    Estimates(Vec<Estimate>),
    Distribution { sizes: [usize; 4], chances: Vec<(u64, Exact)>, mean: Exact },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Progress(f64),
    Done(Box<Output>),
    Failed(String),
}
