//! The exercise for `sweep`: all of its rounds in one table.

use hushpick::{ChaCha, Goal, Scenario};
use hushpick_files::text::count;
use hushpick_lab::{columns, variant};
use hushpick_recorder::{Recording, Row, ShareRound, Viewpoint};

use super::exercise::{Exercise, Task, Workings, blank, given};
use crate::state::presets::noun_for;
use crate::ui::methods::caveat;
use crate::ui::vectors::{Entry, Group, Vector};

/// Each takes three columns of the page.
const MOST_DATABASES: usize = 4;

pub fn exercise(real: &Scenario) -> Exercise {
    let databases = real.settings().databases.min(MOST_DATABASES);
    let fewer = variant(real, |settings| settings.databases = databases);
    let scenario = fewer.as_ref().unwrap_or(real);
    let run = Recording::new(scenario, &mut ChaCha::from_seed(real.settings().seed.unwrap_or(0)));
    let (noun, cost) = (noun_for(scenario.catalog()), run.outcome().cost);
    let best = if scenario.settings().goal == Goal::Max { "highest" } else { "lowest" };
    let in_place_of = match real.settings().databases {
        more if more > databases => format!(" in place of {more}, to fit the page"),
        _ => String::new(),
    };
    let rules = vec![
        format!(
            "The client wants the shared {noun}s with the {best} score. The method is sweep, with {databases} databases{in_place_of}. Each round takes all {noun}s of one score, best first, until one holds a match; rows that it never reaches are left empty. The [XOR] of some bits is 1 if an odd number of them are 1, and otherwise 0."
        ),
        caveat(scenario.settings().method).unwrap_or_default(),
    ];
    let tasks = vec![
        Task::in_the_table(format!(
            "The question is 1 for each {noun} on the client's list, and otherwise 0. Fill it in, then the last query, so that the [XOR] of a row's queries is its question."
        )),
        Task::in_the_table(format!(
            "Answer as each database: take its query's bit if the server has the {noun}, or else 0, then the [XOR] of that and its mask. Last, take the [XOR] of each row's answers."
        )),
        Task::result(scenario),
        Task::new(
            "How many rounds does the run take, and how many bits does the client download?",
            format!("{} and {}", count(cost.rounds, "round"), count(cost.download, "bit")),
        ),
        Task::new(
            "How many databases must compare their queries to read the question?",
            format!("all {databases}: any fewer hold only random bits"),
        ),
        Task::new(
            "What would a cheating client ask, and what would it learn?",
            "a 1 in every row, down to the worst score; it learns the server's whole list",
        ),
    ];
    Exercise { rules, tables: vec![workings(&run)], tasks }
}

fn workings(run: &Recording) -> Workings {
    let view = run.view(usize::MAX, Viewpoint::Everyone);
    let databases = run.scenario().settings().databases;
    let to_fill = |heading: &str, pick: fn(&ShareRound) -> &Option<Row>| {
        Group::new("", [Vector::partial(heading, &columns::gather(&view, pick), blank)])
    };
    let each = |heading: &str, vector: &dyn Fn(String, usize) -> Vector| {
        Group::new(heading, (1..=databases).map(|database| vector(database.to_string(), database)))
    };
    let groups = vec![
        given(run.scenario()),
        to_fill("question [w]", |round| &round.wanted),
        each("Query to database", &|heading, database| {
            let entry = |bit| if database == databases { blank(bit) } else { Entry::plain(bit) };
            Vector::partial(heading, &columns::queries(&view, database), entry)
        }),
        each("Mask of database", &|heading, database| {
            let masks = columns::gather(&view, |round| &round.shares[database - 1].mask);
            Vector::partial(heading, &masks, Entry::plain)
        }),
        each("Answer of database", &|heading, database| {
            Vector::partial(heading, &columns::answers(&view, database), blank)
        }),
        to_fill("[XOR]", |round| &round.sum),
    ];
    Workings { groups, foot: Vec::new() }
}
