//! One module for each page.

mod costs;
mod large;
mod privacy;
mod reading;
mod run;
mod together;
mod walkthrough;
mod wording;
mod worksheet;

pub use costs::Costs;
pub use large::Large;
pub use privacy::Privacy;
pub use reading::Reading;
pub use run::RunPage;
pub use together::Together;
pub use walkthrough::Walkthrough;
pub use worksheet::Worksheet;
