//! The table of items with its two panels and the database tiles. An item is a row, and a vector
//! is a column. A page composes one from the parts here, or has [`LiveStage`] draw a recorded run.

mod add_row;
pub mod arithmetic;
mod board;
mod cells;
mod column;
mod inbox;
mod item_row;
mod items;
mod live;
mod motion;
mod panel;
mod ticks;
mod tile;

pub use board::Stage;
pub use cells::{Cell, Tone};
pub use column::Column;
pub use inbox::{Inbox, Token};
pub use items::Items;
pub use live::{LiveStage, Scene, answer, weights_of};
pub use motion::{Place, reveal_stage};
pub use panel::Panel;
pub use ticks::{Ticks, use_toggle};
pub use tile::{Tile, TileState};
