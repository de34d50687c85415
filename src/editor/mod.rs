//! The controls above the stage, which choose and edit the scenario.

mod examples;
mod fields;
mod settings;
mod toolbar;

pub use examples::Examples;
pub use fields::{Refusal, refusal_id};
pub use toolbar::{History, Toolbar};
