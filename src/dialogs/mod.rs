//! What the modal dialogs hold.

mod files;
mod import;
mod keys;
mod saved;
mod share;

pub use files::files_dialog;
pub use import::Import;
pub use keys::keys_dialog;
pub use share::Share;
