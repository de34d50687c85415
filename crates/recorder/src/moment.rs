//! When, and through whose eyes.

use hushpick::Decision;

/// The one thing that happens in a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Moment {
    /// Nothing has happened yet.
    Start,
    /// The client sorts its items into classes, or all items if the method splits.
    Rank,
    /// The client draws a fresh h_k, or every share but the last.
    Draw,
    /// The client forms h_k + w, or the last share.
    Build,
    /// The queries travel to their databases.
    Send,
    /// Those databases form Q·X₂, or Q ∧ X₂, seal it if the method does, and add the mask.
    Compute,
    /// The answers travel back.
    Answer,
    /// The client takes A_n − A₁, or the XOR of the answers.
    Subtract,
    /// The client draws a conclusion.
    Decide(Decision),
    /// The client tells the server the result.
    Announce,
}

/// Whose knowledge a [`View`](crate::View) holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Viewpoint {
    /// All parties' at once, which nobody has in a real run.
    Everyone,
    /// The client's.
    Client,
    /// One database's.
    Database(usize),
}

impl Viewpoint {
    pub(crate) fn holds_client(self) -> bool {
        !matches!(self, Self::Database(_))
    }

    pub(crate) fn holds_database(self, database: usize) -> bool {
        self == Self::Everyone || self == Self::Database(database)
    }
}
