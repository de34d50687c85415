//! Work that could freeze the page: what the page asks of a worker, and what it gets back.
//! Both sides come from one build, so these messages carry no version.

pub mod excerpt;
pub mod import;
pub mod large;
mod wire;

use std::rc::Rc;

use hushpick_lab::{audit, costs::Estimate, flaws::Flaw, traffic};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

pub use wire::Wire;

use import::{Import, Imported};
use large::LargeRun;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Job {
    Import(Box<Import>),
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
    Import(Box<Imported>),
    Run(Rc<LargeRun>),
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

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(reply: &js_sys::Uint8Array);
}

impl Reply {
    pub fn of(output: Result<Output, String>) -> Self {
        output.map_or_else(Self::Failed, |output| Self::Done(output.into()))
    }

    /// Sends it from a worker to the page.
    pub fn post(&self) {
        let bytes = postcard::to_allocvec(self).expect("replies hold only plain data");
        post_message(&bytes.as_slice().into());
    }
}
