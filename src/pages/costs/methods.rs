//! Every method run on the scenario: side by side, and against N₂.

use std::rc::Rc;

use hushpick::{Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::{MethodCost, downloads, method_cost};
use yew::prelude::*;

use crate::ui::chart::{Mark, Plot, Series, chart, number};
use crate::ui::{choice, div, headings, item_list, paragraph, prose_about, section, table};

type Measure = (&'static str, fn(&MethodCost) -> f64);

const MEASURES: [Measure; 4] = [
    ("Symbols down, D", |run| run.cost.download as f64),
    ("Bits down", |run| run.bits_down),
    ("Bits up", |run| run.bits_up),
    ("Rounds", |run| run.cost.rounds as f64),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
}

#[component]
pub fn Comparisons(Props { scenario }: &Props) -> Html {
    let measure = use_state(|| 0);
    let runs: Vec<MethodCost> =
        Method::ALL.iter().map(|&method| method_cost(scenario, method)).collect();
    let (y_label, value) = MEASURES[*measure];
    let plot = Plot {
        title: "Cost by method",
        x_label: "Method",
        y_label,
        columns: runs.iter().map(|run| run.method.name().into()).collect(),
        series: vec![Series::new(y_label, Mark::Bars, 0, runs.iter().map(value))],
        ..Plot::default()
    };
    let choose = choice("Measure", MEASURES.map(|measure| measure.0.into()), *measure, &measure);
    let note = format!(
        "Threshold answers a different question (every shared item, if there are at least [t] = {}), so it is not ranked. Packed is Hushpick's extension; a larger [q], under More, lets it pack more.",
        scenario.settings().threshold.unwrap_or(1)
    );
    let body = div(
        "columns",
        [
            div("stack", [choose, chart(plot)]),
            div("stack", [side_by_side(scenario, &runs), paragraph("muted", &note)]),
        ],
    );
    Html::from_iter([
        section(
            "methods",
            "Which method is cheapest here?",
            vec![paragraph("lead", &verdict(&runs)), body],
        ),
        by_databases(scenario),
    ])
}

fn verdict(runs: &[MethodCost]) -> String {
    let rivals = || runs.iter().filter(|run| run.method != Method::Threshold);
    let cheapest = |value: fn(&MethodCost) -> f64| {
        let least = rivals().map(value).fold(f64::INFINITY, f64::min);
        let names: Vec<&str> =
            rivals().filter(|run| value(run) == least).map(|run| run.method.name()).collect();
        let words = format!(
            "[!{} {}] with {}",
            if names.len() == 3 { "all three".into() } else { names.join(" and ") },
            if names.len() == 1 { "wins" } else { "tie" },
            number(least)
        );
        (words, names)
    };
    let ((symbols, _), (bits, fewest_bits)) = (cheapest(MEASURES[0].1), cheapest(MEASURES[1].1));
    let reason = if fewest_bits == [Method::Naive.name()] {
        " Naive's symbols are single bits, so it is really the smallest download here; what the others offer is a smaller leak."
    } else {
        ""
    };
    format!("In symbols downloaded, the paper's measure, {symbols}. In bits, {bits}.{reason}")
}

fn side_by_side(scenario: &Scenario, runs: &[MethodCost]) -> Html {
    let row = |run: &MethodCost| {
        let with = |status| {
            run.learned
                .iter()
                .filter(|fact| fact.1 == status)
                .map(|fact| fact.0)
                .collect::<Vec<_>>()
        };
        let facts: Vec<String> = [("has", with(true)), ("lacks", with(false))]
            .iter()
            .filter(|fact| !fact.1.is_empty())
            .map(|(verb, items)| format!("{verb}\u{a0}{}", item_list(items, 4)))
            .collect();
        let learned = match (facts.is_empty(), run.cost.download) {
            (true, 0) => "(nothing)",
            (true, _) => "has [M] of its items",
            _ => &facts.join("; "),
        };
        let mut cells = vec![run.method.name().into(), grouped(run.order.into()).into()];
        cells.extend(MEASURES.iter().map(|measure| number(measure.1(run)).into()));
        cells.push(prose_about(scenario.catalog(), learned));
        cells
    };
    let head = headings(&[
        "Method",
        "[q]",
        "Symbols down",
        "Bits down",
        "Bits up",
        "Rounds",
        "The client learns that the server…",
    ]);
    table("Methods side by side", head, runs.iter().map(row).collect())
}

fn by_databases(scenario: &Scenario) -> Html {
    let current = scenario.settings().databases;
    let counts: Vec<usize> =
        (2..=(scenario.client().len() + 2).clamp(8, 16).max(current)).collect();
    let curves: Vec<Vec<u64>> =
        Method::ALL.iter().map(|&method| downloads(scenario, method, &counts)).collect();
    let own = &curves
        [Method::ALL.iter().position(|&method| method == scenario.settings().method).unwrap_or(0)];
    let probes = hushpick::theory::probes(scenario);
    let sentence = format!(
        "One blinding vector serves [N_2] − 1 probes, so more databases mean fewer extra answers. Here {} takes {}: [D] = {} with 2 databases and [!{} with {current}]. Past [N_2] = {} they buy nothing.",
        scenario.settings().method.name(),
        count(probes, "probe"),
        own[0],
        own[current - 2],
        (probes + 1).max(2)
    );
    let series = |(colour, (method, curve)): (usize, (&Method, &Vec<u64>))| {
        Series::new(
            method.name(),
            Mark::Line,
            colour,
            curve.iter().map(|&download| download as f64),
        )
    };
    let plot = Plot {
        title: "Download by databases",
        x_label: "Databases, N₂",
        y_label: "Symbols down, D",
        columns: counts.iter().map(usize::to_string).collect(),
        series: Method::ALL.iter().zip(&curves).enumerate().map(series).collect(),
        markers: vec![((current - 2) as f64, format!("now: N₂ = {current}"))],
        logarithmic: false,
    };
    section(
        "databases",
        "What do more databases buy?",
        vec![paragraph("lead", &sentence), chart(plot)],
    )
}
