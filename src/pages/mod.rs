//! One module for each page.

mod costs;
mod large;
mod privacy;
mod reading;
mod run;
#[cfg(test)]
mod tiny;
mod together;
mod walkthrough;
mod wording;
mod worksheet;

pub use costs::Costs;
pub use large::Large;
pub use privacy::privacy;
pub use reading::Reading;
pub use run::RunPage;
pub use together::Together;
pub use walkthrough::Walkthrough;
pub use worksheet::worksheet;
