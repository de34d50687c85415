//! The table in which the reader chooses every bit of every query.

use hushpick::{Refusal, Scenario};
use hushpick_files::text::score;
use hushpick_lab::attacks::shares::{Haul, cheat};
use hushpick_lab::columns::Column;

use super::per_database;
use crate::pages::privacy::plan::{Change, Steering};
use crate::ui::vectors::{Entry, Group, Vector};

/// Sends the reader's queries. What they bring comes first, so that a phone shows it.
pub fn play(scenario: &Scenario, steering: &Steering) -> Result<(Haul, Vec<Group>), Refusal> {
    let (catalog, queries) = (scenario.catalog(), steering.queries(scenario));
    let haul = cheat(scenario, steering.seed(scenario), &queries)?;
    let switches = |(database, query): (usize, &Column)| {
        let switch = |item: usize| {
            let label = format!("Query to database {database}, at {}", catalog.label(item));
            steering.switch(label, query[item] == Some(1), Change::Flip { database, item })
        };
        Vector::new(format!("DB\u{a0}{database}"), (0..query.len()).map(switch))
    };
    let sum = |(item, bit): (usize, &Option<u32>)| {
        let look = if haul.scrambled.contains(&item) { Entry::Static } else { Entry::Telling };
        bit.map(look).unwrap_or_default()
    };
    let groups = vec![
        Group::new(
            "",
            [
                Vector::new("score", catalog.items().map(|item| Entry::Plain(score(item.1)))),
                steering.switches(scenario, "you claim", "Claim"),
                Vector::new("you get", haul.sum.iter().enumerate().map(sum)),
            ],
        ),
        steering.hauls(scenario, &haul.read)?,
        Group::new("Your queries", (1..).zip(&queries).map(switches)),
        per_database("[@answer:Answers]", 1, &haul.answers),
    ];
    Ok((haul, groups))
}

pub const HOW: &str = "Your queries add up, by [XOR], to the list that you claim, and the answers add up to what you get. Press any bit to change it.";
