//! The paper's Figure 3, exact, with estimates from real runs on top.

use std::ops::RangeInclusive;

use hushpick_files::text::grouped;
use hushpick_lab::costs::Estimate;
use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::browser::jobs::{Exact, Job, Output, use_job, use_steady_job};
use crate::ui::chart::{Mark, Plot, Point, Series, chart, number};
use crate::ui::{WithAttribute, button, checkbox, div, job_status, paragraph, section, stepper};

const SCORES: RangeInclusive<usize> = 2..=10;
/// One curve per M: more would not be readable.
const CLIENT_SIZES: RangeInclusive<usize> = 2..=12;
const RUNS_PER_POINT: u32 = 2000;

#[component]
pub fn Odds() -> Html {
    let (size, logarithmic, seed) = (use_state(|| 5), use_state(|| false), use_state(|| None));
    let client = *size;
    let points =
        || (1..client).flat_map(|common| SCORES.map(move |scores| (common, scores))).collect();
    let (drawing, curves) = use_steady_job(Job::Curves { client, points: points() });
    let measuring = use_job(seed.map(|seed| {
        Job::Estimates { client, points: points(), runs: RUNS_PER_POINT, seed }.into()
    }));
    let estimates = match (measuring.output(), drawing.output()) {
        (Some(Output::Estimates(estimates)), Some(_)) => &estimates[..],
        _ => &[],
    };
    let [sentence, picture, tally] = match curves.as_deref() {
        Some(Output::Curves(curves)) => [
            headline(curves),
            chart(plot(curves, estimates, *logarithmic)),
            agreement(curves, estimates),
        ],
        _ => [Html::default(), div("placeholder", [job_status(&drawing, None)]), Html::default()],
    };

    let set_seed = Callback::from(move |new| seed.set(new));
    let forget = set_seed.clone();
    let resize = Callback::from(move |client| {
        forget.emit(None);
        size.set(client);
    });
    let controls = [
        stepper("Client items in the curves", "Client items [P_1]", client, CLIENT_SIZES, resize),
        checkbox("Log axis", *logarithmic, Callback::from(move |on| logarithmic.set(on))),
        button("primary", "Measure with real runs", set_seed.reform(|_| Some(fresh_seed()))),
        job_status(&measuring, Some(set_seed.reform(|_| None))),
    ];
    let question = "How often is the scheme no better than naive?";
    section("odds", question, vec![sentence, div("controls", controls), picture, tally])
}

fn headline(curves: &[Exact]) -> Html {
    let client = curves.len() / SCORES.count() + 1;
    let highest = number(100.0 * curves.iter().fold(0.0, |most, point| point.0.max(most)));
    let sentence = format!(
        "Score [P_1] = {client} items at random from [T] values, with [M] of them shared. The chance [P_eq] that the paper's method downloads as much as [naive] is [!at most {highest}%] here, and falls as more items are shared. The paper's Figure 3 shows this for 5 items."
    );
    paragraph("lead", &sentence)
}

fn plot(curves: &[Exact], estimates: &[Estimate], logarithmic: bool) -> Plot {
    let curve = |(colour, row): (usize, &[Exact])| Series {
        name: format!("M = {}", colour + 1),
        mark: Mark::Line,
        colour,
        points: row.iter().map(Point::exact).map(Some).collect(),
    };
    let measured = |estimate: &Estimate| {
        Some(Point { value: estimate.share(), fraction: None, interval: Some(estimate.interval()) })
    };
    let dots = |(colour, row): (usize, &[Estimate])| Series {
        name: format!("M = {}, measured", colour + 1),
        mark: Mark::Dots,
        colour,
        points: row.iter().map(measured).collect(),
    };
    let curves = curves.chunks(SCORES.count()).enumerate().map(curve);
    Plot {
        title: "Chance of no saving",
        x_label: "Possible scores, T",
        y_label: "P_eq, the chance of no saving",
        columns: SCORES.map(|scores| scores.to_string()).collect(),
        series: curves.chain(estimates.chunks(SCORES.count()).enumerate().map(dots)).collect(),
        markers: Vec::new(),
        logarithmic,
    }
}

fn agreement(curves: &[Exact], estimates: &[Estimate]) -> Html {
    let holds_exact = |(estimate, exact): &(&Estimate, &Exact)| {
        let (low, high) = estimate.interval();
        (low..=high).contains(&exact.0)
    };
    let text = format!(
        "Each ring is {} real runs on random scorings, with its 95% confidence interval (Wilson). {} of the {} intervals hold the exact value.",
        grouped(RUNS_PER_POINT.into()),
        estimates.iter().zip(curves).filter(holds_exact).count(),
        estimates.len()
    );
    paragraph("muted", if estimates.is_empty() { "" } else { &text }).with("role", "status")
}
