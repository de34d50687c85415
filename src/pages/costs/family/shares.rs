//! What is alike in the families that split the client's list into shares.

use hushpick::{Scenario, theory};
use hushpick_files::text::count;
use hushpick_lab::costs::Trade;

use super::{Sides, Telling};
use crate::ui::Mark;
use crate::ui::chart::number;

pub fn telling(trade: fn(&Scenario, &Trade) -> Sides) -> Telling {
    Telling { marks, more_databases, trade: Some(trade) }
}

fn marks(scenario: &Scenario) -> Vec<Mark> {
    let databases = scenario.settings().databases;
    Mark::for_bits(theory::download(scenario) as usize / databases, databases)
}

fn more_databases(scenario: &Scenario, figures: &str) -> String {
    format!(
        "Under {} they buy [!safety, not a smaller download]: all of them must collude to read the client's list, but each sends bits of its own. That is {figures}.",
        scenario.settings().method.name()
    )
}

pub fn upload(trade: &Trade, noun: &str) -> String {
    format!(
        "[!An upload of {}.] Sequential uploads {} here, since each of its queries covers every {noun}.",
        count(trade.bits, "bit"),
        number(trade.paper_up)
    )
}

pub fn safety(scenario: &Scenario) -> String {
    match scenario.settings().databases {
        2 => "[!Safety in numbers.] Only all databases together can read the client's list, so a third would help. Under the paper's methods two are always enough.".into(),
        databases => format!(
            "[!Safety in numbers.] Only all {databases} databases together can read the client's list. Under the paper's methods two are enough."
        ),
    }
}

/// How much a cheat can learn under `sequential` before the masks run out. The limit is in
/// bits, not in items.
pub fn cheat_under_sequential(&Trade { paper_budget, list_bits, .. }: &Trade) -> String {
    let outcome = if paper_budget < list_bits {
        "so it can learn only part of a typical list"
    } else {
        "so it may be able to read all of it"
    };
    format!(
        "Under sequential the masks allow a cheat {} bits, and the server's list holds {}, {outcome}.",
        number(paper_budget),
        number(list_bits)
    )
}
