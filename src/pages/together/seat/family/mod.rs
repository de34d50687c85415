//! How each family of methods is told and drawn. Nothing else on this page asks which it is.

mod probes;
mod sealed;
mod shares;
mod sweep;

use hushpick::method::Family;
use hushpick_together::{Combination, Inquiry, Invitation, Sent, Sum};
use yew::Html;

use crate::ui::{MapRow, item_list};

/// A calculation to work by hand.
#[derive(PartialEq)]
pub struct Exercise {
    /// How to do it, as [`Prose`](crate::ui::Prose) markup.
    pub method: String,
    /// Its numbers, without its result.
    pub board: Html,
    /// What its field takes.
    pub placeholder: String,
}

/// Every sentence here is [`Prose`](crate::ui::Prose) markup.
pub trait Telling {
    /// What one of the client's queries asks.
    fn asks(&self, invitation: &Invitation, inquiry: &Inquiry, sent: &Sent) -> String;
    /// The columns that show how that query was made.
    fn query_columns(&self, invitation: &Invitation, sent: &Sent) -> Html;
    fn sum_exercise(&self, invitation: &Invitation, database: usize, sum: &Sum) -> Exercise;
    fn worked_sum(&self, invitation: &Invitation, database: usize, sum: &Sum) -> Html;
    /// How the client combines these answers.
    fn reading_exercise(&self, invitation: &Invitation, answers: &Combination) -> Exercise;
    /// What they then say.
    fn reading(&self, invitation: &Invitation, inquiry: &Inquiry, answers: &Combination) -> String;
    /// How databases compare their queries, and a name for the column that results.
    fn comparing(&self) -> (&'static str, &'static str);
    fn map(&self, invitation: &Invitation, inquiry: &Inquiry) -> Vec<MapRow>;
}

pub fn telling(invitation: &Invitation) -> &'static dyn Telling {
    match invitation.settings().method.family() {
        Family::Probes => &probes::Probes,
        Family::Sweep => &sweep::SWEEP,
        Family::Sealed => &sealed::SEALED,
    }
}

fn named(items: &[usize]) -> String {
    const MOST_NAMED: usize = 6;
    item_list(items, MOST_NAMED)
}
