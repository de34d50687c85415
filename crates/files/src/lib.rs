//! The one reader behind the page and the command line, and their exports.
//! Internal: this API may change in any release.

mod account;
mod arrange;
mod catalogue;
mod choices;
mod decode;
mod document;
mod error;
pub mod export;
pub mod link;
mod list;
mod marks;
mod name;
mod parts;
mod platform;
mod reader;
mod sites;
mod source;
mod table;
pub mod text;
mod title;
mod typed;
mod work;

pub use account::{Account, Doubt, Preview, Reading};
pub use catalogue::could_be_ranked;
pub use choices::{Choice, Choices, Need, Order};
pub use error::ReadError;
pub use list::{Matches, Tally};
pub use marks::unmarked;
pub use parts::{Part, Unpack};
pub use reader::Reader;
pub use source::{Limits, Source, Sources};
pub use table::{Decimal, Number, Role, Sheet, membership};
