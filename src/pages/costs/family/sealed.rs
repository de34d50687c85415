//! What `sealed` gains and what it costs.

use hushpick::Scenario;
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::Trade;

use super::{Sides, shares};
use crate::state::presets::noun_for;
use crate::ui::chart::number;

pub fn trade(scenario: &Scenario, trade: &Trade) -> Sides {
    let (noun, items) = (noun_for(scenario.catalog()), scenario.catalog().len());
    Sides {
        lead: format!(
            "Sealed is our extension, not the paper's. It asks about [!all] {noun}s at once, with one bit each, and the databases scramble their answers so that a match turns every worse row into static."
        ),
        gains: vec![
            format!(
                "[!A cheating client gets only one result.] {}",
                shares::cheat_under_sequential(trade)
            ),
            format!(
                "[!One round, and nothing to pad.] The traffic is the same whatever the lists are. Sequential takes {} here.",
                count(trade.paper_rounds, "round")
            ),
            shares::upload(trade, noun),
            shares::safety(scenario),
        ],
        prices: vec![
            format!(
                "[!The download covers every {noun},] however early the match comes. For {} that takes {}. Sequential downloads {}.",
                count(items, noun),
                count(trade.bits, "bit"),
                number(trade.paper_down)
            ),
            format!(
                "[!A cheat can still claim a different list,] and so read the server's {noun}s at one score of its choice. {}",
                match trade.scores {
                    ..=1 => "Here all scores are equal, so that is the whole list.".into(),
                    scores => format!("There are {} scores here.", grouped(scores as u64)),
                }
            ),
        ],
    }
}
