//! The controls above the stage, which choose and edit the scenario.

mod examples;
mod fields;
mod page_link;
mod settings;
mod toolbar;

pub use examples::Examples;
pub use fields::{Refusal, refusal_id};
pub use page_link::PageLink;
pub use toolbar::{History, settings_bar};
