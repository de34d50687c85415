//! Who sits where.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Client,
    Server,
    Database(usize),
}

impl Role {
    /// The seats of a team with this many databases.
    pub fn all(databases: usize) -> impl Iterator<Item = Self> {
        [Self::Client, Self::Server].into_iter().chain((1..=databases).map(Self::Database))
    }

    /// The seat that the server's page of this number is for.
    pub fn dealt_on(page: usize) -> Self {
        if page == 0 { Self::Client } else { Self::Database(page) }
    }

    /// Its name in storage.
    pub fn key(self) -> String {
        match self {
            Self::Client => "client".into(),
            Self::Server => "server".into(),
            Self::Database(number) => format!("db{number}"),
        }
    }

    /// Its name as a heading.
    pub fn title(self) -> String {
        match self {
            Self::Client => "Client".into(),
            Self::Server => "Server".into(),
            Self::Database(_) => self.to_string(),
        }
    }
}

/// Its name within a sentence.
impl fmt::Display for Role {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Client => formatter.write_str("the client"),
            Self::Server => formatter.write_str("the server"),
            Self::Database(number) => write!(formatter, "Database {number}"),
        }
    }
}

/// The public number that the server draws with each deal. It tells this run from that of the
/// next table, and from the same people's earlier ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Team(pub u32);

impl Team {
    pub(crate) const BITS: u32 = 17;

    /// Five digits, which are easily read aloud.
    pub(crate) fn from_random(bytes: [u8; 4]) -> Self {
        Self(10_000 + u32::from_le_bytes(bytes) % 90_000)
    }
}

impl fmt::Display for Team {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "team {}", self.0)
    }
}

/// All that a short code leaves unsaid and its reader must already know.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RunId {
    pub team: Team,
    /// The client's mark, or 0 where that is not known.
    pub client: u8,
}
