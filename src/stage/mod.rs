//! The table of items with the two parties' panels and the databases' tiles. An item is a row, and a vector
//! is a column. A page composes one from the parts here, or has [`LiveStage`] draw a recorded run.

mod add_row;
pub mod arithmetic;
mod board;
mod cells;
mod column;
mod family;
mod inbox;
mod item_row;
mod items;
mod live;
mod map;
mod motion;
mod panel;
mod scene;
mod ticks;
mod tile;

use board::RowOrder;
pub use board::Stage;
pub use cells::{Cell, Tone};
pub use column::Column;
pub use family::weights_of;
pub use inbox::{Inbox, Token};
pub use items::Items;
pub use live::LiveStage;
pub use map::map_rows;
pub use motion::{Place, reveal_stage};
pub use panel::Panel;
pub use scene::{Scene, answer};
pub use ticks::{Ticks, use_toggle};
use tile::TileProps;
pub use tile::{Tile, TileState, Tiles};
