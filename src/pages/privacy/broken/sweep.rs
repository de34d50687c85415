//! Collusion and bad randomness under `sweep`.

use hushpick::Scenario;
use hushpick_files::text::count;
use hushpick_lab::attacks::sweep::{self, Twins};
use hushpick_lab::columns::{self, Column};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_recorder::{Recording, View, Viewpoint};

use super::exposure::{Exposure, Outcome};
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

const PAIRS_NAMED: usize = 3;

pub fn expose(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let (run, noun) = (flaws::record(scenario, seed, flaw), noun_for(scenario.catalog()));
    let mut exposure = match flaw {
        Flaw::NoMask | Flaw::ReusedMask => bad_masks(&run, flaw, noun),
        Flaw::ReusedBlinding => reused_noise(&run, noun),
        Flaw::AllCollude => all_collude(&run, noun),
        _ => all_but_one_collude(&run),
    };
    if columns::queries(&seen_by(&run, 1), 1).contains(&None) {
        exposure.notes.push("An empty row is one that the sweep stopped short of.".into());
    }
    exposure
}

/// One column of bits per database, from `first` on.
pub fn per_database(heading: &str, first: usize, bits: &[Column]) -> Group {
    let vector = |(database, bits): (usize, &Column)| {
        Vector::partial(format!("DB\u{a0}{database}"), bits, Entry::plain)
    };
    Group::new(heading, (first..).zip(bits).map(vector))
}

fn seen_by(run: &Recording, database: usize) -> View {
    run.view(usize::MAX, Viewpoint::Database(database))
}

/// The queries of the databases from `first` on, each from its own view.
fn pooled(run: &Recording, first: usize) -> Vec<Column> {
    let own = |database| columns::queries(&seen_by(run, database), database);
    (first..=run.scenario().settings().databases).map(own).collect()
}

fn all_collude(run: &Recording, noun: &str) -> Exposure {
    let queries = pooled(run, 1);
    let question = columns::xor(&queries);
    let outcome = match &columns::ones(&question)[..] {
        [] => Outcome::Exposed(format!("the client's list has no {noun} at all.")),
        items => Outcome::Exposed(format!(
            "the client has {}. That is {} of its {}: all that the sweep reached.",
            in_full(items),
            items.len(),
            count(run.scenario().client().len(), noun)
        )),
    };
    let sum = Vector::partial("[XOR]", &question, Entry::Telling);
    Exposure {
        trick: format!(
            "All {} databases lay their queries side by side and take the [XOR] of each row. The noise cancels, and what is left is the client's question.",
            queries.len()
        ),
        outcome,
        groups: vec![per_database("Queries", 1, &queries), Group::new("", [sum])],
        ..Exposure::default()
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
            "[!Nothing is exposed] beyond the winning score. Taken as a guess at the client's question, their bits are right in {} of {}; a coin gets half on average.",
            right.count(),
            count(guess.iter().flatten().count(), "row")
        )),
        groups: vec![per_database("Queries", 2, &queries), Group::new("To compare", vectors)],
        ..Exposure::default()
    }
}

fn reused_noise(run: &Recording, noun: &str) -> Exposure {
    let last = run.scenario().settings().databases;
    let view = seen_by(run, last);
    let (received, twins) = (columns::queries(&view, last), sweep::compare_own_rounds(&view, last));
    let mut earlier = vec![None; received.len()];
    twins.iter().for_each(|pair| earlier[pair.later] = received[pair.earlier]);
    let fact = |Twins { earlier, later, differ }: &Twins| {
        let how_many = if *differ { "exactly one" } else { "both or neither" };
        format!("{how_many} of [#{earlier}] and [#{later}]")
    };
    let facts = Vec::from_iter(twins.iter().take(PAIRS_NAMED).map(fact)).join("; ");
    let outcome = match twins.len() {
        0 => Outcome::Nothing(
            "Nothing comes out here: this sweep has no second round in which to reuse anything."
                .into(),
        ),
        1..=PAIRS_NAMED => Outcome::Exposed(format!("the client has {facts}.")),
        all => Outcome::Exposed(format!(
            "the client has {facts}; and so on for {}.",
            count(all - PAIRS_NAMED, "more pair")
        )),
    };
    let vectors = [
        Vector::partial("its query", &received, Entry::plain),
        Vector::partial("same place, earlier round", &earlier, Entry::plain),
        Vector::partial(
            "[XOR]",
            &columns::xor(&[received.clone(), earlier.clone()]),
            Entry::Telling,
        ),
    ];
    Exposure {
        trick: format!(
            "The client draws the same random bits in every round. Database {last} needs no partner: it compares the first {noun} of each round, then the second, and so on. The noise cancels, and shows where the client's wishes differ."
        ),
        outcome,
        groups: vec![Group::new(format!("DB {last}"), vectors)],
        ..Exposure::default()
    }
}

fn bad_masks(run: &Recording, flaw: Flaw, noun: &str) -> Exposure {
    let view = run.view(usize::MAX, Viewpoint::Client);
    let databases = run.scenario().settings().databases;
    let (read, trick) = match flaw {
        Flaw::NoMask => (
            sweep::read_without_mask(&view, databases),
            format!(
                "With no masks, a database answers each 1 with the server's own bit for that {noun}. Half of the noise is 1s, so the client sees {noun}s that it never asked about."
            ),
        ),
        _ => (
            sweep::read_with_one_mask(&view, databases),
            format!(
                "Each database masks every {noun} with the same bit, so its answer to any 0 is that bit. The client takes it off, and each answer to a 1 is then the server's own bit."
            ),
        ),
    };
    let honest = view.client.as_ref().map(|client| client.known.clone()).unwrap_or_default();
    let now = Vec::from_iter(honest.iter().zip(&read).map(|(honest, read)| honest.or(*read)));
    let facts = [("has", true), ("lacks", false)].into_iter().filter_map(|(verb, has)| {
        let is_new = |&item: &usize| honest[item].is_none() && now[item] == Some(has);
        let items = Vec::from_iter((0..now.len()).filter(is_new));
        (!items.is_empty()).then(|| format!("{verb} {}", in_full(&items)))
    });
    let outcome = match &Vec::from_iter(facts).join(", and ")[..] {
        "" => Outcome::Nothing(format!(
            "This time nothing comes out: that takes a 1 in the noise at some swept {noun} that the client does not have."
        )),
        facts => Outcome::Exposed(format!("beyond what the client asked, the server {facts}.")),
    };
    let all = |column: fn(&View, usize) -> Column| {
        Vec::from_iter((1..=databases).map(|database| column(&view, database)))
    };
    let known = [Vector::known("honest run", &honest), Vector::known("now", &now)];
    let groups = vec![
        per_database("Queries", 1, &all(columns::queries)),
        per_database("Answers", 1, &all(columns::answers)),
        Group::new("Server has?", known),
    ];
    Exposure { trick, outcome, groups, ..Exposure::default() }
}
