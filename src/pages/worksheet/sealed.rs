//! The exercise for `sealed`: its one round, with the rows in order of score.

use hushpick::Scenario;

use super::exercise::{Exercise, Task, blank};
use super::shares::SheetRun;
use crate::ui::vectors::{Entry, Group, Vector};

/// Each database takes five columns, and the sheet has room for no more than this.
const MOST_DATABASES: usize = 2;

pub fn exercise(scenario: &Scenario) -> Exercise {
    let run = SheetRun::new(scenario, MOST_DATABASES);
    let (noun, rows) = (run.noun(), scenario.catalog().len());
    let order = scenario.settings().public_rounds(scenario.catalog()).concat();
    // Coin 1 stands in the top row, whichever item that is.
    let mut coins = vec![None; rows];
    let strip = run.view.shares.as_ref().and_then(|shares| shares.coins.as_deref());
    order.iter().zip(strip.unwrap_or_default()).for_each(|(&item, &coin)| coins[item] = Some(coin));
    // Sealing is slow by hand, so the student seals only the first database's bits.
    let sealed = |database, bit| if database == 1 { blank(bit) } else { Entry::plain(bit) };
    let between = vec![
        run.each("Kept by", |round, at| &round.shares[at].product, |_, bit| blank(bit)),
        Group::new("", [Vector::partial("coin", &coins, Entry::plain)]),
        run.each("Sealed by", |round, at| &round.shares[at].sealed, sealed),
    ];
    let answering = vec![
        Task::in_the_table(format!(
            "A database keeps its query's bit if the server has the {noun}, or else 0. To seal database 1's bits, copy them. Then take each kept 1 and each row with a worse score, d rows below it, and flip that row's copy if the coin in row d is 1."
        )),
        Task::in_the_table(
            "An answer is the [XOR] of the sealed bit and the mask. Take the [XOR] of each row's answers. The client reads down to the first score that has a 1; all below is noise.",
        ),
    ];
    let cheating = Task::new(
        format!("What would a client learn by claiming every {noun}?"),
        format!("the server's best-scoring {noun}s, and nothing about worse ones"),
    );
    Exercise {
        rules: run.rules("It takes one round, and a match scrambles every row with a worse score."),
        tables: vec![run.workings(between).in_order(order)],
        tasks: run.tasks(answering, cheating),
    }
}
