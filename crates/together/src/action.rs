//! All that a person can do at a seat.

use crate::{Invitation, NoteLink, Role, Sitting};

/// Fills bytes from the system's generator.
pub type Entropy<'a> = &'a mut dyn FnMut(&mut [u8]);

#[derive(Clone, PartialEq)]
pub enum Carried {
    Link(Box<NoteLink>),
    Code(String),
}

#[derive(Clone, PartialEq)]
pub enum Action {
    /// Sits down, and gives up the device's other seats under the same invitation. A seat that is
    /// already held carries on.
    Take(Sitting, Invitation),
    /// Sits down and keeps the other seats, for someone who plays several in windows of one browser.
    TakeAlso(Sitting, Invitation),
    Tick(usize),
    /// Fixes the list, and only then draws the secrets that hide it.
    Fix,
    /// The server ticks or unticks an item that it thinks the client wants.
    Guess(usize),
    /// Goes to a page of those that need no message.
    Turn(usize),
    /// Looks at another of the seats that one person plays.
    Show(Role),
    Receive(Carried),
    /// Gives up this run for the one that the message opens.
    Switch(Carried),
    /// A database that has answered nothing moves to the seat that this deal is for.
    Move(Carried),
    /// Answers the query that was on the screen, by hand if there is an attempt.
    Work {
        query: Vec<u32>,
        attempt: Option<String>,
    },
    /// Someone who plays alone lets the device play the other seats, until it is their turn again.
    Pass,
    /// Keeps the seat and its ticks, and nothing else.
    Restart,
    Leave,
    /// Leaves every seat that the device holds under this seat's invitation.
    PlayAgain,
}

secret!(Action, Carried);
