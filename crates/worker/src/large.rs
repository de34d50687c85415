//! What the page is told of a run that is too large to keep whole.

use serde::{Deserialize, Serialize};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct LargeRun {
    pub solution: Vec<usize>,
    pub rank: Option<usize>,
    pub overlap: Option<usize>,
    pub download: u64,
    pub upload: u64,
    pub rounds: Vec<Round>,
    pub windows: Vec<Window>,
    pub seconds: f64,
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
pub struct Round {
    pub probes: usize,
    pub queries: usize,
    pub items: usize,
    /// How many of those items the client found that the server has.
    pub shared: usize,
    pub counts: bool,
}

/// A stretch of one query.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub round: usize,
    pub database: usize,
    pub mask: usize,
    /// The length of the whole query, and the place in it where this stretch starts.
    pub length: usize,
    pub first: usize,
    pub items: Vec<usize>,
    pub symbols: Vec<u32>,
    pub weights: Vec<u32>,
    /// One symbol, or if the method splits, one for each of these items.
    pub answer: Vec<u32>,
}
