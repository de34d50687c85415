//! What the modal dialogs hold.

mod files;
mod import;
mod keys;
mod preview;
mod saved;
mod share;
mod slot;

pub use files::Files;
pub use import::Import;
pub use keys::Keys;
pub use share::Share;
