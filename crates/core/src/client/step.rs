//! What a client says to its caller.

use super::{probe::Probe, probe::Reading, search::Decision};
use crate::Query;

/// What a [`Client`](crate::Client) does next.
#[derive(Debug)]
#[non_exhaustive]
pub enum Step<'a> {
    /// Carry this query to its database. Step again at once: the round may have more.
    Send(Request<'a>),
    /// The client subtracted two answers.
    Decoded(Reading),
    /// If the method splits, the client combined a round's answers.
    Combined(ClassReading),
    /// The client drew a conclusion.
    Decided(Decision),
    /// Nothing can be done until more answers are [received](crate::Client::receive).
    Wait,
    /// The run is over.
    Done(Outcome),
}

/// A query on its way. The client keeps no copy.
#[derive(Debug)]
#[non_exhaustive]
pub struct Request<'a> {
    /// The round in which it is sent.
    pub round: usize,
    /// The one database that may see it.
    pub database: usize,
    /// The query.
    pub query: &'a Query,
    /// The probe that it serves, which no database may see; `None` if the method splits.
    pub probe: Option<&'a Probe>,
}

/// What one round told the client, under a method that [splits](crate::method::Family::splits).
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassReading {
    /// The round.
    pub round: usize,
    /// The client's items in the round, in rank order: w.
    pub asked: Vec<usize>,
    /// The best of them that the server has.
    pub common: Vec<usize>,
    /// How many of the round's items, from the first, the client can read in the XOR of the
    /// answers. They reach to the end of the first class with a match, or of the round if there is
    /// no match. A seal has made noise of the rest.
    pub clear: usize,
}

/// Why a client would not go on. It never quotes a secret.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum AnswerError {
    #[error("no answer with mask {mask} is awaited from database {database}")]
    NotAwaited { database: usize, mask: usize },
    #[error("the answer has {found} symbols, not {expected}")]
    WrongLength { found: usize, expected: usize },
    #[error("the answer holds a symbol that is not below q = {order}")]
    SymbolTooLarge { order: u32 },
    #[error("the answers of round {round} are impossible: no list of the server's gives them")]
    Impossible { round: usize },
}

/// Traffic, counted from the messages sent. If the method splits, a symbol is a bit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cost {
    /// Symbols received by the client: the paper's D.
    pub download: u64,
    /// Symbols sent by the client.
    pub upload: u64,
    /// Rounds of messages.
    pub rounds: usize,
}

/// What the client holds at the end.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// P*, or for `threshold` the whole intersection; in item order, and empty if there is none.
    pub solution: Vec<usize>,
    /// R, for a method that ranks classes and finds a common item.
    pub rank: Option<usize>,
    /// M, the number of common items, for `threshold`.
    pub overlap: Option<usize>,
    /// What it took.
    pub cost: Cost,
}

/// A [`Step`] that borrows nothing.
pub(crate) enum Turn {
    Send,
    Decoded(Reading),
    Combined(ClassReading),
    Decided(Decision),
    Wait,
    Done,
}
