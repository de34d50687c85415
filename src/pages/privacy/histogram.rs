//! What a database learned: its real queries under two client lists.

use hushpick::Scenario;
use hushpick_files::text::grouped;
use hushpick_lab::traffic;
use yew::prelude::*;

use super::database_pick::database_pick;
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::pages::wording::{ScenarioProps, in_full, paragraph, paragraph_naming};
use crate::ui::chart::{Chart, Kind, Plot, Series};
use crate::ui::{Card, Details, JobStatus, pick};

const RUNS: u32 = 2000;
const NO_OTHER: &str =
    "No other client list of this size is possible here, so there is nothing to compare.";

#[component]
pub fn Histogram(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen_database, chosen_item) = (use_state(|| None), use_state(|| None));
    let (catalog, settings) = (scenario.catalog(), scenario.settings());
    let (telling_database, telling_item) = where_the_question_is(scenario);
    let database = chosen_database.unwrap_or(telling_database).min(settings.databases);
    let item = chosen_item.filter(|&item| item < catalog.len()).unwrap_or(telling_item);
    let (wire, seed) = (Wire(scenario.clone()), settings.seed.unwrap_or(0));
    let status =
        use_job(Some(Job::Histogram { scenario: wire, database, item, runs: RUNS, seed }.into()));
    let titles = Vec::from_iter((0..catalog.len()).map(|at| catalog.label(at).to_owned()));
    let result = match status.output() {
        Some(Output::Histogram(Some(histogram))) => html! {
            <>
                { paragraph_naming(catalog, "lead", headline(histogram, database, item)) }
                <Chart plot={plot(histogram, scenario.field().order())} />
                <Details summary="The two lists">
                    { paragraph_naming(catalog, "", sample("This list", histogram, 0)) }
                    { paragraph_naming(catalog, "", sample("The other list", histogram, 1)) }
                </Details>
            </>
        },
        Some(_) => paragraph("limit", NO_OTHER),
        None => html! { <div class="placeholder"><JobStatus status={status.clone()} /></div> },
    };
    html! {
        <Card id="histogram" question="What did a database learn?">
            <div class="controls">
                { database_pick(settings.databases, database, &Callback::from(move |new| chosen_database.set(Some(new)))) }
                { pick("Item", titles, item, Callback::from(move |new| chosen_item.set(Some(new)))) }
            </div>
            { result }
        </Card>
    }
}

/// A database whose query hides a real question, and an item at which it does.
fn where_the_question_is(scenario: &Scenario) -> (usize, usize) {
    // Only the first round is sure to happen under both lists. A method made of probes has no
    // public rounds, so there the client's first item serves.
    let rounds = scenario.settings().public_rounds(scenario.catalog());
    let Some(first) = rounds.first() else {
        return (2, scenario.client().first().copied().unwrap_or(0));
    };
    let wanted = first.iter().find(|item| scenario.client().contains(item));
    (scenario.settings().databases, wanted.or(first.first()).copied().unwrap_or(0))
}

fn total(histogram: &traffic::Histogram, side: usize) -> u64 {
    histogram.counts[side].iter().sum()
}

fn headline(histogram: &traffic::Histogram, database: usize, item: usize) -> String {
    let reading = match [0, 1].map(|side| total(histogram, side)) {
        [0, 0] => "It gets no such query under either list.",
        [0, _] | [_, 0] => {
            "Where a list has no bars, the run ended before any such query. That much does show: see the number of queries, below."
        }
        _ => {
            "Every number comes about equally often under both, so [!what a query holds says nothing] about the list."
        }
    };
    format!(
        "These are the numbers that database {database} received for [#{item}], in {} real runs with the client's list and as many with a very different one. {reading}",
        grouped(RUNS.into())
    )
}

fn sample(name: &str, histogram: &traffic::Histogram, side: usize) -> String {
    let (items, queries) = (in_full(&histogram.client_sets[side]), total(histogram, side));
    format!("[!{name}:] {items}. Queries counted: {}.", grouped(queries))
}

fn plot(histogram: &traffic::Histogram, order: u32) -> Plot {
    // Ranges can differ in size by one symbol, which would make uniform symbols look uneven.
    let usual_size = f64::from(order) / histogram.bins.len() as f64;
    let series = |(side, name): (usize, &str)| {
        let all = total(histogram, side).max(1) as f64;
        let share = |(&count, (first, last)): (&u64, &(u32, u32))| {
            count as f64 / all * usual_size / f64::from(last - first + 1)
        };
        let shares = histogram.counts[side].iter().zip(&histogram.bins).map(share);
        Series::new(name, Kind::Bars, side, shares)
    };
    let name = |&(first, last): &(u32, u32)| match last {
        _ if first == last => first.to_string(),
        ..=9999 => format!("{first}–{last}"),
        _ if first == 0 => "0".into(),
        _ => format!("{:.1e}", f64::from(first)),
    };
    let in_ranges = order > traffic::MAX_BINS;
    Plot {
        title: "Numbers received",
        x_label: if in_ranges { "Number received, in ranges" } else { "Number received" },
        y_label: if in_ranges { "Share, scaled to equal ranges" } else { "Share of queries" },
        columns: histogram.bins.iter().map(name).collect(),
        series: ["this list", "the other list"].into_iter().enumerate().map(series).collect(),
        ..Plot::default()
    }
}
