//! What a database learned: its real queries under two client sets.

use hushpick::Scenario;
use hushpick_files::text::grouped;
use hushpick_lab::traffic;
use yew::prelude::*;

use super::{Props, database_choice, seed_of};
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::ui::chart::{Mark, Plot, Series, chart};
use crate::ui::{choice, div, element, item_list, job_status, paragraph, prose_about, section};

const RUNS: u32 = 2000;

#[component]
pub fn Histogram(props: &Props) -> Html {
    let (database_place, item_place, scenario) =
        (use_state(|| 1), use_state(|| usize::MAX), &props.scenario);
    let (databases, database) = database_choice(scenario, &database_place);
    let catalog = scenario.catalog();
    let item = Some(*item_place)
        .filter(|&item| item < catalog.len())
        .or(scenario.client().first().copied())
        .unwrap_or(0);
    let status = use_job(Some(
        Job::Histogram {
            scenario: Wire(scenario.clone()),
            database,
            item,
            runs: RUNS,
            seed: seed_of(scenario),
        }
        .into(),
    ));
    let items = choice("Item", catalog.items().map(|item| item.0.to_owned()), item, &item_place);
    let result = match status.output() {
        Some(Output::Histogram(Some(histogram))) => picture(scenario, histogram, database, item),
        Some(_) => paragraph(
            "limit",
            "No other client list of this size is possible here, so there is nothing to compare.",
        ),
        None => div("placeholder", [job_status(&status, None)]),
    };
    section(
        "histogram",
        "What did a database learn?",
        vec![div("controls", [databases, items]), result],
    )
}

fn picture(
    scenario: &Scenario,
    histogram: &traffic::Histogram,
    database: usize,
    item: usize,
) -> Html {
    let totals = histogram.counts.each_ref().map(|counts| counts.iter().sum::<u64>());
    let [own, other] = histogram.client_sets.each_ref().map(|set| item_list(set, 6));
    let reading = if totals == [0, 0] {
        "This database gets no query under either list."
    } else if totals.contains(&0) {
        "Where a list has no bars, this database got no query at all, which is itself a leak: see the number of queries, below."
    } else {
        "Both are flat apart from sampling noise, so [!what a query holds says nothing] about the list."
    };
    let sentence = format!(
        "The symbol that database {database} received at [#{item}], over {} real runs with this client's list, {own} ({} queries), and as many with another, {other} ({} queries). {reading}",
        grouped(RUNS.into()),
        grouped(totals[0]),
        grouped(totals[1])
    );
    // Ranges can differ in size by one symbol, which would make uniform symbols look uneven.
    let usual_size = f64::from(scenario.field().order()) / histogram.bins.len() as f64;
    let shares = |(side, name): (usize, &str)| {
        let share = |(&count, (first, last)): (&u64, &(u32, u32))| {
            count as f64 / totals[side].max(1) as f64 * usual_size / f64::from(last - first + 1)
        };
        Series::new(
            name,
            Mark::Bars,
            side,
            histogram.counts[side].iter().zip(&histogram.bins).map(share),
        )
    };
    let in_ranges = scenario.field().order() > traffic::MAX_BINS;
    let plot = Plot {
        title: "Symbols received",
        x_label: if in_ranges { "Symbols, in ranges" } else { "Symbol" },
        y_label: if in_ranges { "Share, scaled to equal ranges" } else { "Share of queries" },
        columns: histogram
            .bins
            .iter()
            .map(|&(first, last)| {
                if first == last || first == 0 && last > 9999 {
                    first.to_string()
                } else if last > 9999 {
                    format!("{:.1e}", f64::from(first))
                } else {
                    format!("{first}–{last}")
                }
            })
            .collect(),
        series: ["this list", "the other list"].into_iter().enumerate().map(shares).collect(),
        ..Plot::default()
    };
    div("stack", [element("p", "lead", [prose_about(scenario.catalog(), &sentence)]), chart(plot)])
}
