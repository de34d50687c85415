//! The exercise for `sweep`: all of its rounds in one table.

use hushpick::Scenario;

use super::exercise::{Exercise, Task};
use super::shares::SheetRun;

/// Each database takes three columns, and the sheet has room for no more than this.
const MOST_DATABASES: usize = 4;

pub fn exercise(scenario: &Scenario) -> Exercise {
    let run = SheetRun::new(scenario, MOST_DATABASES);
    let noun = run.noun();
    let rules = run.rules(&format!(
        "Each round takes all {noun}s of one score, best first, until one holds a match; rows that it never reaches are left empty."
    ));
    let answering = Task::in_the_table(format!(
        "Answer as each database: take its query's bit if the server has the {noun}, or else 0, then the [XOR] of that and its mask. Last, take the [XOR] of each row's answers."
    ));
    let cheating = Task::new(
        "What would a cheating client ask, and what would it learn?",
        "a 1 in every row, down to the worst score; it learns the server's whole list",
    );
    Exercise {
        rules,
        tables: vec![run.workings(Vec::new())],
        tasks: run.tasks(vec![answering], cheating),
    }
}
