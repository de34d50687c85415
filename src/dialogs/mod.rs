//! What the modal dialogs hold.

mod files;
mod import;
mod keys;
mod saved;
mod share;

pub use keys::Keys;
pub use share::Share;

crate::ui::on_demand! {
    files::Files in data,
    import::Import in data,
}
