//! The server, E₂. It deals replicas, and each database answers from its own.

mod database;
mod holdings;
mod replica;

pub use database::{Database, Refusal};
pub(crate) use holdings::{Holdings, Shares};
pub use replica::{Replica, Seat};
