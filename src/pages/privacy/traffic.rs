//! The leak in the number of queries, and what padding does to it.

use std::rc::Rc;

use hushpick::{ChaCha, Run, Scenario};
use hushpick_files::text::grouped;
use hushpick_lab::traffic::{MAX_CLIENT_SETS, QueryCounts};
use hushpick_lab::variant;
use yew::prelude::*;

use super::{Props, database_choice};
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::state::Spot;
use crate::ui::chart::{Mark, Plot, Series, chart};
use crate::ui::{checkbox, div, figure, job_status, paragraph, section};

#[component]
pub fn Traffic(props: &Props) -> Html {
    let (place, scenario) = (use_state(|| 0), &props.scenario);
    let (databases, database) = database_choice(scenario, &place);
    let status =
        use_job(Some(Job::QueryCounts { scenario: Wire(Rc::clone(scenario)), database }.into()));
    let pad = props.editor.pressed(Spot::Padded);
    let limit = format!(
        "This runs the protocol for every client list of this size, up to {} of them; this scenario is past that limit.",
        grouped(MAX_CLIENT_SETS)
    );
    let result = match status.output() {
        Some(Output::QueryCounts(Some(counts))) => picture(scenario, counts, database),
        Some(_) => div("stack", [paragraph("limit", &limit), price(scenario)]),
        None => div("placeholder", [job_status(&status, None)]),
    };
    let controls = div(
        "controls",
        [
            databases,
            checkbox("[!Pad] with empty probes, up to [P_1]", scenario.settings().padded, pad),
        ],
    );
    section("traffic", "The leak that the paper misses: how many queries?", vec![controls, result])
}

fn price(scenario: &Scenario) -> Html {
    let download = |padded| {
        variant(scenario, |settings| settings.padded = padded)
            .map_or(0, |run| Run::new(&run, ChaCha::from_seed(0)).finish().cost.download)
    };
    figure(
        "padding-price",
        format!("{} → {}", download(false), download(true)),
        "the price of padding: [D] without, and with",
    )
}

fn picture(scenario: &Scenario, counts: &QueryCounts, database: usize) -> Html {
    let sets = &counts.sets_by_queries;
    let (total, alike) = (
        sets.iter().map(|entry| entry.1).sum::<u64>(),
        sets.iter().find(|entry| entry.0 == counts.own).map_or(0, |entry| entry.1),
    );
    let got = format!(
        "Database {database} gets {} {} in this run.",
        counts.own,
        if counts.own == 1 { "query" } else { "queries" }
    );
    let sentence = match sets.len() {
        1 if total == 1 => {
            format!("{got} Only one client list is possible, so there is nothing to leak.")
        }
        1 => format!(
            "{got} So it would under all {} possible client lists, and [!the number says nothing].",
            grouped(total)
        ),
        _ => format!(
            "{got} That happens for [!{} of the {}] possible client lists, so by counting alone it rules out the rest.",
            grouped(alike),
            grouped(total)
        ),
    };
    let most = sets.last().map_or(0, |entry| entry.0);
    let plot = Plot {
        title: "Client lists by queries",
        x_label: "Queries received",
        y_label: "Client lists",
        columns: (0..=most).map(|queries| queries.to_string()).collect(),
        series: vec![Series::new(
            "client lists",
            Mark::Bars,
            0,
            (0..=most).map(|queries| {
                sets.iter().find(|entry| entry.0 == queries).map_or(0.0, |entry| entry.1 as f64)
            }),
        )],
        markers: vec![(counts.own as f64, "this run".into())],
        logarithmic: false,
    };
    let figures = div(
        "figures",
        [
            figure("traffic-bits", format!("{:.4}", counts.bits), "bits leaked on average"),
            figure(
                "traffic-bits-after",
                format!("{:.4}", counts.bits_after_result),
                "of them not implied by the announced result",
            ),
            price(scenario),
        ],
    );
    let prior = paragraph(
        "muted",
        "The prior: every client list of this size is equally likely. Each was really run against this server. These bits are for the count alone: the rounds in which the queries arrive can tell a little more. Padding fixes both.",
    );
    div(
        "stack",
        [
            paragraph("lead", &sentence),
            div("columns", [chart(plot), div("stack", [figures, prior])]),
        ],
    )
}
