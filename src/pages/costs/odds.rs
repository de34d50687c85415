//! The paper's Figure 3, exact, with estimates from real runs on top.

use std::ops::RangeInclusive;

use hushpick_files::text::grouped;
use hushpick_lab::costs::Estimate;
use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::browser::jobs::{Exact, Job, Output, use_job, use_steady_job};
use crate::pages::wording::paragraph;
use crate::ui::chart::{Chart, Kind, Plot, Point, Series, number};
use crate::ui::{Card, Checkbox, Details, JobStatus, Stepper, button};

const SCORES: RangeInclusive<usize> = 2..=10;
/// One curve per number of shared items: more would not be readable.
const CLIENT_SIZES: RangeInclusive<usize> = 2..=12;
const RUNS_PER_POINT: u32 = 2000;

const MODEL: &str = "Each of the client's items gets one of the possible scores, [T], at random, and the lists are certain to meet. There is one curve for each number of shared items, [M]. The chance of no saving, [P_eq], is exact; with 5 items this is the paper's Figure 3.";

#[component]
pub fn Odds() -> Html {
    let (size, logarithmic, seed) = (use_state(|| 5), use_state(|| false), use_state(|| None));
    let client = *size;
    let points =
        || (1..client).flat_map(|common| SCORES.map(move |scores| (common, scores))).collect();
    let (drawing, last) = use_steady_job(Job::Curves { client, points: points() });
    let measuring = use_job(seed.map(|seed| {
        Job::Estimates { client, points: points(), runs: RUNS_PER_POINT, seed }.into()
    }));
    let estimates = match (measuring.output(), drawing.output()) {
        (Some(Output::Estimates(estimates)), Some(_)) => &estimates[..],
        _ => &[],
    };
    let curves = if let Some(Output::Curves(curves)) = last.as_deref() { &curves[..] } else { &[] };

    let onseed = Callback::from(move |new| seed.set(new));
    let resize = onseed.reform(move |client| {
        size.set(client);
        None
    });
    let is_logarithmic = *logarithmic;
    html! {
        <Card id="odds" question="How often does going best first save nothing?">
            if !curves.is_empty() { { paragraph("lead", headline(curves)) } }
            <div class="controls">
                <Stepper
                    name="Client items in the curves"
                    label="Client items, [P_1]"
                    value={client}
                    allowed={CLIENT_SIZES}
                    onchange={resize}
                />
                <Checkbox
                    label="Log axis"
                    checked={is_logarithmic}
                    onchange={move |on| logarithmic.set(on)}
                />
                { button("primary", "Measure with real runs", onseed.reform(|_| Some(fresh_seed()))) }
                <JobStatus status={measuring.clone()} oncancel={onseed.reform(|_| None)} />
            </div>
            if curves.is_empty() {
                <div class="placeholder"><JobStatus status={drawing.clone()} /></div>
            } else {
                <Chart plot={plot(curves, estimates, is_logarithmic)} />
            }
            <p class="muted" role="status">{ agreement(curves, estimates) }</p>
            <Details summary="How this is worked out">{ paragraph("", MODEL) }</Details>
        </Card>
    }
}

fn headline(curves: &[Exact]) -> String {
    let client = curves.len() / SCORES.count() + 1;
    let highest = number(100.0 * curves.iter().fold(0.0, |most, point| point.0.max(most)));
    format!(
        "With bad luck the match comes last, and going best first costs as much as asking about every item. For a client with {client} items and random scores, the chance of that is [!at most {highest}%] in this chart, and it falls as more items are shared."
    )
}

fn plot(curves: &[Exact], estimates: &[Estimate], logarithmic: bool) -> Plot {
    let curve = |(colour, row): (usize, &[Exact])| Series {
        name: format!("{} shared", colour + 1),
        kind: Kind::Line,
        colour,
        points: row.iter().map(Point::exact).map(Some).collect(),
    };
    let measured = |estimate: &Estimate| {
        Some(Point { value: estimate.share(), fraction: None, interval: Some(estimate.interval()) })
    };
    let dots = |(colour, row): (usize, &[Estimate])| Series {
        name: format!("{} shared, measured", colour + 1),
        kind: Kind::Dots,
        colour,
        points: row.iter().map(measured).collect(),
    };
    let curves = curves.chunks(SCORES.count()).enumerate().map(curve);
    Plot {
        title: "Chance of no saving",
        x_label: "Possible scores, T",
        y_label: "Chance of no saving, P_eq",
        columns: SCORES.map(|scores| scores.to_string()).collect(),
        series: curves.chain(estimates.chunks(SCORES.count()).enumerate().map(dots)).collect(),
        markers: Vec::new(),
        logarithmic,
    }
}

fn agreement(curves: &[Exact], estimates: &[Estimate]) -> Option<String> {
    let holds_exact = |(estimate, exact): &(&Estimate, &Exact)| {
        let (low, high) = estimate.interval();
        (low..=high).contains(&exact.0)
    };
    (!estimates.is_empty()).then(|| {
        format!(
            "Each ring is {} real runs on random scorings, with its 95% confidence interval (Wilson). {} of the {} intervals hold the exact value.",
            grouped(RUNS_PER_POINT.into()),
            estimates.iter().zip(curves).filter(holds_exact).count(),
            estimates.len()
        )
    })
}
