//! What `sweep` gains and what it costs.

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
            "Sweep is our extension, not the paper's. It goes through [!all] {noun}s from the best score down, sends each database one bit per {noun}, and stops at the first match."
        ),
        gains: vec![
            shares::upload(trade, noun),
            "[!Nothing to pad.] The traffic shows the databases only the winning score, which the result shows anyway.".into(),
            shares::safety(scenario),
        ],
        prices: vec![
            format!(
                "[!A cheating client can read the server's whole list:] here {}. {}",
                count(items, noun),
                shares::cheat_under_sequential(trade)
            ),
            format!(
                "[!The download grows with the number of {noun}s.] Here it covers {} of {}, which takes {}. Sequential downloads {}.",
                grouped(trade.covered as u64),
                grouped(items as u64),
                count(trade.bits, "bit"),
                number(trade.paper_down)
            ),
            format!(
                "[!Nearly distinct scores mean many rounds,] one for each score: {} here, and {} if nothing were shared.",
                grouped(trade.rounds as u64),
                grouped(trade.scores as u64)
            ),
        ],
    }
}
