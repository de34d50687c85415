//! A real run between devices, whose messages people carry as links and short codes. Nothing here
//! touches a browser: the page stores a [`Device`], applies [`Action`]s to it, and draws a seat's
//! [`Screen`]. `docs/together-formats.md` has the formats.

/// Gives types that hold a key, a list, a mask or a question a `Debug` that prints only their name.
macro_rules! secret {
    ($($name:ident),+) => {$(
        impl std::fmt::Debug for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )+};
}

mod action;
pub mod code;
mod desk;
mod device;
mod envelope;
mod family;
mod invitation;
mod link;
mod note;
mod problem;
pub mod reach;
mod role;
mod seat;
mod sitting;

pub use action::{Action, Carried, Entropy};
pub use desk::Desk;
pub use device::{Acted, Device};
pub use invitation::Invitation;
pub use link::NoteLink;
pub use note::{Body, Kind, Note};
pub use problem::{Mistake, Problem};
pub use role::{Role, Team};
pub use seat::{
    ClientScreen, Combination, Comparison, DatabaseScreen, Finding, Inquiry, Screen, Sent,
    ServerScreen, Sum, TeamSeat, shown_by_result,
};
pub use sitting::Sitting;
