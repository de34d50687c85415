//! The client, E₁. It is built from its own set and public data, and hears only answers.

mod probe;
mod search;

pub(crate) use probe::Prober;
pub use probe::{Probe, Purpose, Reading};
pub use search::Decision;
pub(crate) use search::{Move, Search};
