//! Collusion and bad masks, where the client sends shares.

use hushpick::Scenario;
use hushpick_files::text::count;
use hushpick_lab::columns::{self, Column};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_recorder::{Recording, View, Viewpoint};

use super::per_database;
use crate::pages::privacy::cast::Attackers;
use crate::pages::privacy::exposure::{Exposure, Outcome};
use crate::pages::privacy::family::Break;
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

pub const ALL_BUT_ONE_COLLUDE: Break = Break {
    label: "All databases but one collude",
    flaw: Flaw::AllButOneCollude,
    expose: |scenario, seed, flaw| all_but_one_collude(&flaws::record(scenario, seed, flaw)),
};

pub const ALL_COLLUDE: Break =
    Break { label: "All databases collude", flaw: Flaw::AllCollude, expose: all_collude };

/// A note on the rows that a column lacks, if there are any.
pub fn gaps(column: &Column) -> Vec<String> {
    let note = "An empty row is one that the run stopped short of.";
    column.contains(&None).then(|| note.into()).into_iter().collect()
}

/// The queries of the databases from `first` on, each from its own view.
fn pooled(run: &Recording, first: usize) -> Vec<Column> {
    let own =
        |database| columns::queries(&run.view(usize::MAX, Viewpoint::Database(database)), database);
    (first..=run.scenario().settings().databases).map(own).collect()
}

fn all_collude(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let (queries, noun) =
        (pooled(&flaws::record(scenario, seed, flaw), 1), noun_for(scenario.catalog()));
    let question = columns::xor(&queries);
    let outcome = match &columns::ones(&question)[..] {
        [] => Outcome::Exposed(format!("the client's list has no {noun} at all.")),
        items => Outcome::Exposed(format!(
            "the client has {}. That is {} of its {}: all that the run reached.",
            in_full(items),
            items.len(),
            count(scenario.client().len(), noun)
        )),
    };
    let sum = Vector::partial("[XOR]", &question, Entry::Telling);
    Exposure {
        trick: format!(
            "All {} databases lay their queries side by side and take the [XOR] of each row. The [@noise] cancels, and what is left is the client's [@question].",
            queries.len()
        ),
        outcome,
        groups: vec![per_database("Queries", 1, &queries), Group::new("", [sum])],
        attackers: Attackers::Databases(1..=queries.len()),
        notes: gaps(&question),
        foot: None,
    }
}

fn all_but_one_collude(run: &Recording) -> Exposure {
    let queries = pooled(run, 2);
    let guess = columns::xor(&queries);
    let truth = columns::gather(&run.view(usize::MAX, Viewpoint::Client), |round| &round.wanted);
    let right = guess.iter().zip(&truth).filter(|(guess, truth)| guess.is_some() && guess == truth);
    let who = match queries.len() {
        1 => "With two databases, all but one is just database 2, which has nothing to compare its bits with.".into(),
        others => format!("The other {others} databases pool their queries without database 1, and take the [XOR] of each row."),
    };
    let vectors = [
        Vector::partial("their [XOR]", &guess, Entry::plain),
        Vector::partial("real question", &truth, Entry::Telling),
    ];
    Exposure {
        trick: format!(
            "{who} Database 1's random bit is still missing from every row, and it could turn the row either way."
        ),
        outcome: Outcome::Nothing(format!(
            "[!Nothing is exposed] that one database would not learn alone. Taken as a guess at the client's question, their bits are right in {} of {}; a coin gets half on average.",
            right.count(),
            count(guess.iter().flatten().count(), "row")
        )),
        groups: vec![per_database("Queries", 2, &queries), Group::new("To compare", vectors)],
        attackers: Attackers::Databases(2..=queries.len() + 1),
        notes: gaps(&guess),
        foot: None,
    }
}

/// `read` is the attack. It takes the client's view and the number of databases.
pub fn bad_masks(
    run: &Recording,
    read: fn(&View, usize) -> Vec<Option<bool>>,
    trick: String,
) -> Exposure {
    let view = run.view(usize::MAX, Viewpoint::Client);
    let (databases, noun) =
        (run.scenario().settings().databases, noun_for(run.scenario().catalog()));
    let nothing = format!(
        "This time nothing comes out: that takes a 1 in the noise at some readable {noun} that the client does not have."
    );
    let (outcome, known) = beyond_the_honest_run(&view, &read(&view, databases), nothing);
    let all = |column: fn(&View, usize) -> Column| {
        Vec::from_iter((1..=databases).map(|database| column(&view, database)))
    };
    let groups = vec![
        per_database("Queries", 1, &all(columns::queries)),
        per_database("[@answer:Answers]", 1, &all(columns::answers)),
        known,
    ];
    let notes = gaps(&columns::queries(&view, 1));
    Exposure { trick, outcome, groups, notes, ..Exposure::default() }
}

/// What an attack `read` that the client would not know otherwise, in words and as columns.
pub fn beyond_the_honest_run(
    client: &View,
    read: &[Option<bool>],
    nothing: String,
) -> (Outcome, Group) {
    let honest = client.client.as_ref().map(|client| client.known.clone()).unwrap_or_default();
    let now = Vec::from_iter(honest.iter().zip(read).map(|(honest, read)| honest.or(*read)));
    let facts = [("has", true), ("lacks", false)].into_iter().filter_map(|(verb, has)| {
        let is_new = |&item: &usize| honest[item].is_none() && now[item] == Some(has);
        let items = Vec::from_iter((0..now.len()).filter(is_new));
        (!items.is_empty()).then(|| format!("{verb} {}", in_full(&items)))
    });
    let outcome = match &Vec::from_iter(facts).join(", and ")[..] {
        "" => Outcome::Nothing(nothing),
        facts => {
            Outcome::Exposed(format!("beyond what the client should learn, the server {facts}."))
        }
    };
    let known = [Vector::known("honest run", &honest), Vector::known("now", &now)];
    (outcome, Group::new("Server has?", known))
}
