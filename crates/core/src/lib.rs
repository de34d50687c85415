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
//! [`Run`] holds both sets in one process. To keep a secret, build each party from only what it may
//! know, and carry the messages yourself; [`wire`] encodes them.
//!
//! ```
//! use hushpick::{CatalogBuilder, ChaCha, Client, Database, Method, Replica, Settings, Step, Terms};
//! # let fresh_key = || [7; 32];
//!
//! // Public.
//! let mut items = CatalogBuilder::default();
//! items.push("tea", 2.0);
//! items.push("milk", 1.0);
//! let catalog = items.build()?;
//! let mut settings = Settings::default();
//! settings.method = Method::Sealed;
//! let terms = Terms::new(&catalog, &settings, catalog.len())?;
//!
//! // The server holds milk, and deals a replica to each database.
//! let replicas = Replica::deal(&terms, &catalog, &[1], 1, &mut ChaCha::from_key(fresh_key()))?;
//! let mut databases: Vec<Database> = replicas.into_iter().map(Database::new).collect();
//!
//! // The client holds both.
//! let mut client = Client::new(&terms, &catalog, &[0, 1], ChaCha::from_key(fresh_key()))?;
//! let mut round = Vec::new();
//! let outcome = loop {
//!     match client.step()? {
//!         Step::Send(request) => round.push((request.database, request.query.clone())),
//!         Step::Wait => {
//!             for (database, query) in round.drain(..) {
//!                 let (answer, _receipt) = databases[database - 1].respond(&query)?;
//!                 client.receive(database, &answer)?;
//!             }
//!         }
//!         Step::Done(outcome) => break outcome,
//!         _ => {}
//!     }
//! };
//! assert_eq!(outcome.solution, [1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Items are positions in the [`Catalog`], from 0. Rounds, databases, masks and class ranks count
//! from 1, as in the paper. A *class* is all the items that have one score, and *rank order* is
//! class by class, best first. The paper's methods send [`Probe`]s. The others
//! [*split*](method::Family::splits) the client's set into a random share for each database. The
//! [`method`] module says what each method promises.
//!
//! No `Debug` output holds a party's set, a question, a mask or a key. It does show the catalogue's
//! names and scores, the settings with any seed, an announced result, and the item that an error
//! is about.

#![warn(missing_docs)]

mod client;
mod field;
mod message;
pub mod method;
pub mod odds;
mod random;
mod run;
mod scenario;
mod server;
mod symbols;
mod terms;
pub mod text;
pub mod theory;
pub mod wire;

pub use client::{
    AnswerError, ClassReading, Client, Cost, Decision, Outcome, Probe, Purpose, Reading, Request,
    Step,
};
pub use field::Field;
pub use message::{Answer, Query, Receipt};
pub use method::Method;
pub use random::{ChaCha, Randomness, Secret, Slots};
pub use run::*;
pub use scenario::{
    Catalog, CatalogBuilder, Draft, Goal, Party, Scenario, ScenarioError, Settings,
};
pub use server::{Database, Refusal, Replica, Seat};
pub use terms::{SetupError, Terms};
