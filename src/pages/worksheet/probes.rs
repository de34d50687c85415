//! The exercise for a method that is made of probes.

use hushpick::{Probe, Purpose, Reading, Scenario, theory};
use hushpick_files::text::{self, count};
use hushpick_recorder::{Delivery, Recording, View, Viewpoint};

use super::exercise::{Exercise, Task, Workings, aim, blank, given, groups_in_words};
use crate::pages::wording::in_full;
use crate::stage::weights_of;
use crate::state::presets::noun_for;
use crate::ui::methods;
use crate::ui::vectors::{Entry, Group, Vector};

/// The most questions in the table, since more would be tedious by hand.
const PROBES_WORKED: usize = 3;

pub fn exercise(recording: &Recording) -> Exercise {
    let (scenario, view) = (recording.scenario(), recording.view(usize::MAX, Viewpoint::Everyone));
    let (noun, order) = (noun_for(scenario.catalog()), scenario.field().order());
    let readings = view.client.as_ref().map_or(&[][..], |client| &client.readings);
    let chosen = worth_working(readings, &recording.outcome().solution);
    let worked = || chosen.iter().map(|&place| (place + 1, &readings[place]));
    let groups = Vec::from_iter(worked().filter_map(|(number, one)| columns(&view, number, one)));
    // Paper cannot scroll, so long numbers get a table for each probe.
    let per_table = if order < 100 { PROBES_WORKED } else { 1 };
    let foot = [
        "sum at the server's ticks".into(),
        "+ mask, [S]".into(),
        format!("answer, [mod] {order}"),
        format!("query's answer − noise's, [mod] {order}"),
    ];
    let table = |probes: &[Group]| Workings {
        groups: [&[given(scenario)], probes].concat(),
        foot: foot.to_vec(),
        order: None,
    };
    let tables = groups.chunks(per_table).map(table).collect();

    let mut tasks = Vec::new();
    if scenario.settings().method.ranks_classes() {
        let question = format!("Group the client's {noun}s by score, best first.");
        tasks.push(Task::new(question, groups_in_words(scenario)));
    }
    let which =
        if chosen.len() < readings.len() { ", which has only some of the questions" } else { "" };
    let each = Vec::from_iter(worked().map(|(number, one)| purpose(scenario, number, &one.probe)));
    tasks.push(Task::in_the_table(format!("Fill in the table{which}. {}", each.join(" "))));
    let cost = format!(
        "{} and {}; naive downloads {}",
        count(readings.len(), "question"),
        count(view.messages.len(), "number"),
        theory::naive_download(scenario)
    );
    tasks.extend([
        Task::result(scenario),
        Task::new(
            format!("How many questions does the whole run ask, and how many numbers does it download? How many would asking about each of the client's {noun}s ([naive]) download?"),
            cost,
        ),
        Task::new(
            "What would databases 1 and 2 learn by comparing their queries?",
            format!("the difference is the question, which names the client's {noun}s"),
        ),
    ]);
    Exercise { rules: vec![rules(scenario, noun)], tables, tasks }
}

/// The places of the questions for the table: the one that first finds a winner, the one that first
/// names one, and then the earliest others.
fn worth_working(readings: &[Reading], winners: &[usize]) -> Vec<usize> {
    let finds = |one: &Reading| one.probe.items.iter().any(|item| winners.contains(item));
    let names = |one: &Reading| one.settled().any(|(item, _)| winners.contains(&item));
    let telling = [readings.iter().position(finds), readings.iter().position(names)];
    let mut chosen = Vec::new();
    for place in telling.into_iter().flatten().chain(0..readings.len()) {
        if chosen.len() < PROBES_WORKED && !chosen.contains(&place) {
            chosen.push(place);
        }
    }
    chosen.sort_unstable();
    chosen
}

fn rules(scenario: &Scenario, noun: &str) -> String {
    let settings = scenario.settings();
    format!(
        "{} The method is {}{}, with {} databases. A question has a 1 at each {noun} that it asks about, and 0 elsewhere. Database 1 gets noise; another gets the query, which is that noise plus the question. Each adds up its column at the server's {noun}s, then adds the mask. Work [mod] {order}: keep only the remainder after dividing by {order}.",
        aim(scenario),
        methods::label(settings.method),
        if settings.pads() { ", padded" } else { "" },
        settings.databases,
        order = scenario.field().order()
    )
}

fn purpose(scenario: &Scenario, number: usize, probe: &Probe) -> String {
    let task = match probe.purpose {
        Purpose::Pad => "only pads, and asks nothing".into(),
        // Naming the items would answer the first task.
        Purpose::Count if scenario.settings().method.ranks_classes() => {
            let score = text::score(scenario.catalog().score(probe.items[0]));
            format!("counts the client's group with score {score}")
        }
        Purpose::Count => "counts the client's whole list".into(),
        _ if probe.items.len() == 1 => format!("asks about {}", in_full(&probe.items)),
        _ => format!(
            "reads {} at once, with the weights 1, 2, 4, … in place of 1s",
            in_full(&probe.items)
        ),
    };
    format!("Question {number} {task}.")
}

fn columns(view: &View, number: usize, Reading { probe, value, .. }: &Reading) -> Option<Group> {
    let (database, group) = (probe.database, probe.mask);
    let (reference, blinded) = (view.message(1, group)?, view.message(database, group)?);
    let mask = view.server.as_ref()?.masks[group - 1];
    let sum =
        |sent: &Delivery| Some([blank(sent.product?), Entry::plain(mask), blank(sent.answer?)]);
    let weights = weights_of(probe, blinded.query.len());
    let vectors = [
        Vector::plain(format!("noise [h_{group}]"), &reference.query).with_foot(sum(reference)?),
        Vector::new("question [w]", weights.iter().map(blank)).with_foot([
            Entry::Empty,
            Entry::Empty,
            Entry::Empty,
            blank(value),
        ]),
        Vector::new(format!("query [Q_{database}]"), blinded.query.iter().map(blank))
            .with_foot(sum(blinded)?),
    ];
    Some(Group::new(format!("Question {number}"), vectors))
}
