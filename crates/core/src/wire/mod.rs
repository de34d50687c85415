//! One versioned, bit-packed encoding for all that the parties send and store.
//!
//! ```
//! use hushpick::{Query, wire::Message};
//!
//! let message = Message::Query(Query::new(1, vec![4, 0, 2, 3]));
//! assert_eq!(Message::from_bytes(&message.to_bytes()), Ok(message));
//! ```
//!
//! Each message gives its own length and ends with a check, so messages can follow each other
//! down a pipe or in a file. The check catches accidents, not forgery, and nothing is encrypted.

mod body;
mod error;
mod frame;
mod message;
mod values;

pub use error::WireError;
pub use frame::{longest, message_length};
pub use message::Message;
