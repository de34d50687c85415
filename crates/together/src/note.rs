//! What people carry from one seat to another.

use hushpick::{Answer, Query, Replica};

use crate::{Role, Team};

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub team: Team,
    pub body: Body,
}

/// `client` is a random mark by which a database tells its client from a second one.
#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    /// From the server to the client: the team's number, and nothing else.
    Welcome,
    Deal(Replica),
    Query {
        database: usize,
        client: u8,
        query: Query,
    },
    Answer {
        database: usize,
        client: u8,
        answer: Answer,
    },
    Result(Vec<usize>),
    /// After the run, from this database to another: a query that it should have kept to itself.
    Leak {
        database: usize,
        query: Query,
    },
}

/// Each one's number is its number in links and codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Welcome = 0,
    Deal = 1,
    Query = 2,
    Answer = 3,
    Result = 4,
    Leak = 5,
}

impl Kind {
    pub const ALL: [Self; 6] =
        [Self::Welcome, Self::Deal, Self::Query, Self::Answer, Self::Result, Self::Leak];

    /// Its name, with "a" or "an".
    pub fn noun(self) -> &'static str {
        match self {
            Self::Welcome => "a team code",
            Self::Deal => "a deal",
            Self::Query => "a query",
            Self::Answer => "an answer",
            Self::Result => "a result",
            Self::Leak => "a query to compare",
        }
    }

    /// Whether it brings its reader into a team.
    pub(crate) fn opens_run(self) -> bool {
        matches!(self, Self::Welcome | Self::Deal)
    }
}

impl Note {
    pub fn kind(&self) -> Kind {
        match self.body {
            Body::Welcome => Kind::Welcome,
            Body::Deal(_) => Kind::Deal,
            Body::Query { .. } => Kind::Query,
            Body::Answer { .. } => Kind::Answer,
            Body::Result(_) => Kind::Result,
            Body::Leak { .. } => Kind::Leak,
        }
    }

    /// The database that it goes to or comes from, or else 0.
    pub fn database(&self) -> usize {
        match &self.body {
            Body::Welcome | Body::Result(_) => 0,
            Body::Deal(replica) => replica.seat().database,
            Body::Query { database, .. }
            | Body::Answer { database, .. }
            | Body::Leak { database, .. } => *database,
        }
    }

    /// The client's mark, or else 0.
    pub(crate) fn client(&self) -> u8 {
        match self.body {
            Body::Query { client, .. } | Body::Answer { client, .. } => client,
            _ => 0,
        }
    }

    /// The database and its query, if this is a query to compare under that mask.
    pub(crate) fn leak_under(&self, mask: usize) -> Option<(usize, Vec<u32>)> {
        let Body::Leak { database, query } = &self.body else { return None };
        (query.mask() == mask).then(|| (*database, query.symbols().collect()))
    }

    pub fn is_for(&self, role: Role) -> bool {
        match self.kind() {
            Kind::Welcome | Kind::Answer => role == Role::Client,
            Kind::Deal | Kind::Query => role == Role::Database(self.database()),
            Kind::Result => role != Role::Client,
            Kind::Leak => matches!(role, Role::Database(number) if number != self.database()),
        }
    }

    /// What it is, in words that give none of it away.
    pub fn name(&self) -> String {
        match self.kind() {
            Kind::Welcome => "the server's team code".into(),
            Kind::Deal => "the server's deal".into(),
            Kind::Query => "the client's query".into(),
            Kind::Answer => format!("Database {}'s answer", self.database()),
            Kind::Result => "the client's result".into(),
            Kind::Leak => format!("Database {}'s query to compare", self.database()),
        }
    }

    /// Whom it is for, in words.
    pub fn reader(&self) -> String {
        match self.kind() {
            Kind::Welcome | Kind::Answer => Role::Client.to_string(),
            Kind::Deal | Kind::Query => Role::Database(self.database()).to_string(),
            Kind::Result => "the server and the databases".into(),
            Kind::Leak => "another database".into(),
        }
    }
}
