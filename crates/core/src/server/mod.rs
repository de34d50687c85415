//! The server, E₂. It deals replicas, and each database answers from its own.

mod database;
mod replica;

pub use database::{Database, Refusal};
pub(crate) use replica::Holdings;
pub use replica::{Replica, Seat};
