//! What the stops' pictures are made of.

mod actor;
pub mod cells;
mod dial;
mod lists;
mod subtraction;

pub use actor::{Actor, Column, Group};
pub use dial::{Dial, Turning};
pub use lists::{Card, Fit, possible_lists};
pub use subtraction::{Line, taking_away};
