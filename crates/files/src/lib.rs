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
mod platform;
mod reader;
mod sites;
mod source;
mod table;
pub mod text;
mod title;
mod typed;
mod work;

pub use account::{Account, Preview, Reading};
pub use choices::{Choice, Choices, Need, Order};
pub use document::{Part, Unpack, is_packed};
pub use error::ReadError;
pub use list::{Matches, Tally};
pub use reader::Reader;
pub use source::{Limits, Source, Sources};
pub use table::{Decimal, Role};
