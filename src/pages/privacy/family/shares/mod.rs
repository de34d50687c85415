//! What is alike in the families that split the client's list into shares.

pub mod cheat;
pub mod flaws;

use hushpick::Scenario;
use hushpick_lab::audit::Condition;
use hushpick_lab::columns::Column;
use hushpick_lab::flaws::Flaw;

use super::Unit;
use crate::ui::vectors::{Entry, Group, Vector};

pub const ROUND: Unit = Unit { name: "round", plainly: "round", slider: "Rounds so far" };

/// One column of bits per database, from `first` on.
fn per_database(heading: &str, first: usize, bits: &[Column]) -> Group {
    let vector = |(database, bits): (usize, &Column)| {
        Vector::partial(format!("DB\u{a0}{database}"), bits, Entry::plain)
    };
    Group::new(heading, (first..).zip(bits).map(vector))
}

/// `kept` is what to say when nothing was broken and every promise held.
pub fn advice(
    scenario: &Scenario,
    flaw: Option<Flaw>,
    failed: Option<Condition>,
    kept: &'static str,
) -> Option<&'static str> {
    failed.is_none().then_some(match flaw {
        None => kept,
        Some(Flaw::Collusion | Flaw::AllButOneCollude) if scenario.settings().databases > 2 => {
            "[!The method survives this collusion:] one database that keeps its queries to itself is enough. Now let all of them collude."
        }
        Some(_) => "This instance is too small for the break to show.",
    })
}
