//! Components that every page uses. They know nothing of the app's state.

pub mod chart;
mod controls;
mod details;
mod glossary;
mod hooks;
mod icon;
pub mod keys;
mod layout;
mod link;
pub mod methods;
mod overlays;
mod pick;
mod prose;
mod shield;
mod stepper;
mod tooltip;
pub mod vectors;

pub use controls::{Checkbox, Field, FilePicker, Select, Slider, text_of};
pub use details::Details;
pub use hooks::use_window_event;
pub use icon::{Icon, IconButton};
pub use layout::{Card, Figure, JobStatus, Problem, Scroller, Table};
pub use link::{CopyLink, QrCode};
pub use overlays::{Modal, Popover};
pub use pick::Pick;
pub use prose::{Prose, Title, item_list};
pub use shield::TapShield;
pub use stepper::Stepper;
pub use tooltip::Tooltip;
