//! The leak in the number of queries, and what padding does to it.

use std::rc::Rc;

use hushpick::method::DatabasesLearn;
use hushpick::{Scenario, theory};
use hushpick_files::text::grouped;
use hushpick_lab::traffic::{MAX_CLIENT_SETS, QueryCounts};
use hushpick_lab::variant;
use yew::prelude::*;

use super::database_pick::database_pick;
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::pages::wording::paragraph;
use crate::ui::chart::{Chart, Kind, Plot, Series};
use crate::ui::{Card, Checkbox, Details, JobStatus, figure};

const PRIOR: &str = "The starting belief, or prior, is that every client list of this size is equally likely. Each was really run against this server.";
const TIMING: &str = "These bits are for the count alone: the rounds in which the queries arrive can tell more. The paper accounts for neither, and padding fixes both.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub onpad: Callback<bool>,
}

#[component]
pub fn Traffic(Props { scenario, onpad }: &Props) -> Html {
    let (chosen, settings) = (use_state(|| 1), scenario.settings());
    let (database, can_pad) =
        (settings.databases.min(*chosen), settings.method.facts().uses.padded);
    let status =
        use_job(Some(Job::QueryCounts { scenario: Wire(scenario.clone()), database }.into()));
    let limit = format!(
        "This runs the protocol for every client list of this size, up to {} of them; this scenario is past that limit.",
        grouped(MAX_CLIENT_SETS)
    );
    let result = match status.output() {
        Some(Output::QueryCounts(Some(counts))) => html! {
            <>
                { paragraph("lead", headline(counts, database, settings.databases_learn())) }
                <Chart plot={plot(counts)} />
                <Details summary="The leak in bits">
                    <div class="figures">
                        { figure("traffic-bits", format!("{:.4}", counts.bits), "bits leaked on average") }
                        { figure("traffic-bits-after", format!("{:.4}", counts.bits_after_result), "of them not implied by the announced result") }
                    </div>
                    { paragraph("muted", if can_pad { format!("{PRIOR} {TIMING}") } else { PRIOR.to_owned() }) }
                </Details>
            </>
        },
        Some(_) => paragraph("limit", limit),
        None => html! { <div class="placeholder"><JobStatus status={status.clone()} /></div> },
    };
    html! {
        <Card id="traffic" question="Does the number of queries give anything away?">
            <div class="controls">
                { database_pick(settings.databases, database, &Callback::from(move |new| chosen.set(new))) }
                if can_pad {
                    <Checkbox
                        label="[!Pad] with empty questions, so that their number is always the same"
                        checked={settings.padded}
                        onchange={onpad}
                    />
                }
            </div>
            if can_pad {
                <p>
                    { "The price of padding, in numbers downloaded: " }
                    <strong data-testid="padding-price" translate="no">
                        { padding_price(scenario) }
                    </strong>
                </p>
            }
            { result }
        </Card>
    }
}

fn padding_price(scenario: &Scenario) -> String {
    let [without, with] = [false, true].map(|padded| {
        variant(scenario, |settings| settings.padded = padded).as_ref().map_or(0, theory::download)
    });
    format!("{without} → {with}")
}

fn lists_with(counts: &QueryCounts, queries: usize) -> u64 {
    counts.sets_by_queries.iter().find(|entry| entry.0 == queries).map_or(0, |entry| entry.1)
}

fn headline(counts: &QueryCounts, database: usize, learns: DatabasesLearn) -> String {
    let total: u64 = counts.sets_by_queries.iter().map(|entry| entry.1).sum();
    let (alike, all) = (grouped(lists_with(counts, counts.own)), grouped(total));
    let meaning = match counts.sets_by_queries.len() {
        1 if total == 1 => "Only one client list is possible, so there is nothing to leak.".into(),
        1 => format!(
            "So it would under all {all} possible client lists, and [!the number says nothing]."
        ),
        _ if learns == DatabasesLearn::WinningScore => format!(
            "That is one for each score down to the winning one, as for {alike} of the {all} possible client lists. The result shows that score anyway, so the number gives away [!nothing more], with no padding."
        ),
        _ => format!(
            "That happens for [!{alike} of the {all}] possible client lists, so by counting alone it rules out the rest.{}",
            worst_case(counts.given_away, &all)
        ),
    };
    let queries = if counts.own == 1 { "query" } else { "queries" };
    format!("Database {database} gets {} {queries} in this run. {meaning}", counts.own)
}

fn worst_case(given_away: u64, all: &str) -> String {
    match given_away {
        0 => String::new(),
        lists => format!(
            " For {} of the {all}, the count and the announced result give away [!the whole list].",
            grouped(lists)
        ),
    }
}

fn plot(counts: &QueryCounts) -> Plot {
    let most = counts.sets_by_queries.last().map_or(0, |entry| entry.0);
    let lists = (0..=most).map(|queries| lists_with(counts, queries) as f64);
    Plot {
        title: "Client lists by queries",
        x_label: "Queries received",
        y_label: "Client lists",
        columns: (0..=most).map(|queries| queries.to_string()).collect(),
        series: vec![Series::new("client lists", Kind::Bars, 0, lists)],
        markers: vec![(counts.own as f64, "this run".into())],
        logarithmic: false,
    }
}
