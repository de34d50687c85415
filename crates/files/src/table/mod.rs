//! Text as rows and columns.

mod clues;
mod columns;
mod content;
mod credit;
mod details;
mod guess;
mod layout;
pub mod number;
mod role;
mod rows;
mod sheet;

pub use clues::{Clue, Holds};
pub use columns::Columns;
pub use layout::Layout;
pub use number::Decimal;
pub use role::{Role, folded, membership};
pub use rows::Row;
pub use sheet::{Number, Sheet, Values};
