//! A real run with each party on its own device, whose messages people carry as links and short
//! codes. Nothing here touches a browser: the page stores a [`Desk`] for each seat, applies
//! [`Action`]s to it, and draws its [`Screen`]. `docs/together.md` has the formats.

pub mod code;
mod desk;
mod envelope;
mod invitation;
mod link;
mod message;
mod problem;
pub mod reach;
mod role;
mod seat;

pub use desk::{Action, Carried, Desk, Entropy, seat_for};
pub use invitation::Invitation;
pub use link::Link;
pub use message::{Body, Kind, Message};
pub use problem::{Mistake, Problem};
pub use role::{Role, Team};
pub use seat::{
    ClientScreen, Comparison, DatabaseScreen, Finding, Progress, Screen, Seat, Sent, ServerScreen,
    Sum,
};
