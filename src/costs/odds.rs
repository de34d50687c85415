//! The paper's Figure 3, exact, with estimates from real runs on top.

use std::ops::RangeInclusive;

use hushpick::odds;
use hushpick_files::text::grouped;
use hushpick_lab::costs::Estimate;
use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::jobs::{Job, Output, use_job};
use crate::ui::chart::{Mark, Plot, Point, Series, chart, number};
use crate::ui::{WithAttribute, button, checkbox, div, job_status, paragraph, section, stepper};

const SCORES: RangeInclusive<usize> = 2..=10;
/// One curve per M: more would not be readable.
const CLIENT_SIZES: RangeInclusive<usize> = 2..=12;
const RUNS_PER_POINT: u32 = 2000;

fn exact(client: usize, common: usize, scores: usize) -> Option<Point> {
    let chance = odds::Odds::new(client, common, scores, 2).ok()?.p_eq();
    Some(Point { value: chance.to_f64(), fraction: Some(chance.to_string()), interval: None })
}

#[component]
pub fn Odds() -> Html {
    let (size, logarithmic, seed) = (use_state(|| 5), use_state(|| false), use_state(|| None));
    let client = *size;
    let points =
        || (1..client).flat_map(|common| SCORES.map(move |scores| (common, scores))).collect();
    let status = use_job(seed.map(|seed| {
        Job::Estimates { client, points: points(), runs: RUNS_PER_POINT, seed }.into()
    }));
    let estimates: &[Estimate] =
        if let Some(Output::Estimates(estimates)) = status.output() { estimates } else { &[] };

    let curve = |common: usize| Series {
        name: format!("M = {common}"),
        mark: Mark::Line,
        colour: common - 1,
        points: SCORES.map(|scores| exact(client, common, scores)).collect(),
    };
    let dots = |row: &[Estimate]| Series {
        name: format!("M = {}, measured", row[0].common),
        mark: Mark::Dots,
        colour: row[0].common - 1,
        points: row
            .iter()
            .map(|estimate| {
                Some(Point {
                    value: estimate.share(),
                    fraction: None,
                    interval: Some(estimate.interval()),
                })
            })
            .collect(),
    };
    let plot = Plot {
        title: "Chance of no saving",
        x_label: "Possible scores, T",
        y_label: "P_eq, the chance of no saving",
        columns: SCORES.map(|scores| scores.to_string()).collect(),
        series: (1..client).map(curve).chain(estimates.chunks(SCORES.count()).map(dots)).collect(),
        markers: Vec::new(),
        logarithmic: *logarithmic,
    };
    let highest = plot.series[..client - 1]
        .iter()
        .flat_map(|series| series.points.iter().flatten())
        .fold(0.0, |most, point| point.value.max(most));
    let sentence = format!(
        "Score [P_1] = {client} items at random from [T] values, with [M] of them shared. The chance [P_eq] that the paper's method downloads as much as [naive] is [!at most {}%] here, and falls as more items are shared. This is the paper's Figure 3.",
        number(100.0 * highest)
    );
    let set_seed = Callback::from(move |new| seed.set(new));
    let (forget, set_size) = (set_seed.clone(), size.setter());
    let controls = div(
        "controls",
        [
            stepper(
                "Client items in the curves",
                "Client items [P_1]",
                client,
                CLIENT_SIZES,
                Callback::from(move |size| {
                    forget.emit(None);
                    set_size.set(size);
                }),
            ),
            checkbox("Log axis", *logarithmic, Callback::from(move |on| logarithmic.set(on))),
            button("primary", "Measure with real runs", set_seed.reform(|_| Some(fresh_seed()))),
            job_status(&status, Some(set_seed.reform(|_| None))),
        ],
    );
    section(
        "odds",
        "How often is the scheme no better than naive?",
        vec![paragraph("lead", &sentence), controls, chart(plot), agreement(client, estimates)],
    )
}

fn agreement(client: usize, estimates: &[Estimate]) -> Html {
    let holds_exact = |estimate: &&Estimate| {
        let (low, high) = estimate.interval();
        exact(client, estimate.common, estimate.scores)
            .is_some_and(|exact| (low..=high).contains(&exact.value))
    };
    let text = format!(
        "Each ring is {} real runs on random scorings, with its 95% confidence interval (Wilson). {} of the {} intervals hold the exact value.",
        grouped(RUNS_PER_POINT.into()),
        estimates.iter().filter(holds_exact).count(),
        estimates.len()
    );
    paragraph("muted", if estimates.is_empty() { "" } else { &text }).with("role", "status")
}
