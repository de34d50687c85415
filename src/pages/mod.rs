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

pub use reading::Reading;
pub use run::Run;

crate::ui::on_demand! {
    walkthrough::Walkthrough in walkthrough,
    together::Together in together,
    costs::Costs in study,
    privacy::Privacy in study,
    large::Large in data,
    worksheet::Worksheet in data,
}
