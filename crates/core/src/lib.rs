//! The protocol of Shreya Meel and Sennur Ulukus, "Distributed Optimization with Feasible Set
//! Privacy" (arXiv:2312.02112): a client and a server find the best items that both hold.
//!
//! ```
//! use hushpick::{ChaCha, Run, Scenario};
//!
//! let scenario = Scenario::from_json(
//!     r#"{"items": [{"name": "tea", "score": 2}, {"name": "milk", "score": 1}],
//!         "client": ["tea", "milk"], "server": ["milk"]}"#,
//! )?;
//! let outcome = Run::new(&scenario, ChaCha::from_seed(7)).finish();
//! assert_eq!(scenario.catalog().name(outcome.solution[0]), "milk");
//! assert_eq!(outcome.cost.download, 2);
//! # Ok::<(), hushpick::ScenarioError>(())
//! ```
//!
//! Items are positions in the [`Catalog`], from 0. Rounds, databases, masks and class ranks count
//! from 1, as in the paper. Whatever is hidden from this documentation serves Hushpick's own page
//! and reader, and may change.

#![warn(missing_docs)]

mod client;
mod database;
mod field;
mod message;
pub mod odds;
mod random;
#[doc(hidden)]
pub mod recording;
mod run;
mod scenario;
mod symbols;
#[doc(hidden)]
pub mod text;
pub mod theory;

pub use client::{Decision, Probe, Purpose, Reading};
pub use database::{Database, Refusal};
pub use field::Field;
pub use message::Query;
pub use random::{ChaCha, Randomness, Secret, Slots};
pub use run::{Cost, Event, Exchange, Outcome, Run};
pub use scenario::{
    Catalog, CatalogBuilder, Draft, Goal, Method, Party, Scenario, ScenarioError, Settings,
};
