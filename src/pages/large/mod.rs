//! The Run page past 64 items: the same protocol in a worker, and a summary in place of the stage.

mod item_search;
mod report;
mod window;

use std::rc::Rc;

use hushpick::{Scenario, theory};
use hushpick_files::text::{self, grouped};
use yew::prelude::*;

use crate::browser::jobs::{Job, Output, Status, Wire, use_job};
use crate::state::MAX_STAGE_ITEMS;
use crate::ui::{button, div, figure, job_status, paragraph, section, when};

/// A run that uploads fewer symbols than this starts by itself.
const QUICK_UPLOAD: u64 = 10_000_000;

fn size_of_symbols(scenario: &Scenario, symbols: u64) -> String {
    text::symbols_in_bytes(symbols, scenario.field()).replace(' ', "\u{a0}")
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
}

#[component]
pub fn Large(Props { scenario }: &Props) -> Html {
    let known = use_memo(scenario.clone(), |scenario| {
        (
            theory::download(scenario),
            scenario.classes(),
            hushpick_files::link::json(scenario).is_some(),
        )
    });
    let (queries, classes, is_kept) = &*known;
    let upload = queries * scenario.catalog().len() as u64;
    // What the user last asked for, and of which scenario: a run with its window, or none.
    let asked = use_state(|| None::<(Wire, Option<Option<usize>>)>);
    let own = Wire(scenario.clone());
    let wanted = match &*asked {
        Some((of, wanted)) if *of == own => *wanted,
        _ => (upload < QUICK_UPLOAD).then_some(None),
    };
    let status =
        use_job(wanted.map(|window_at| Job::Run { scenario: own.clone(), window_at }.into()));
    let ask = Callback::from(move |wanted| asked.set(Some((own.clone(), wanted))));

    let size = size_of_symbols(scenario, upload);
    let lead = format!(
        "Past {MAX_STAGE_ITEMS} items there is no stage, but the protocol is the same. Every query has one symbol per item, so the upload is [K] × [D]: [!this is the protocol's real price]."
    );
    let forecast = div(
        "figures",
        [
            figure("planned-upload", grouped(upload), &format!("symbols to upload, or {size}")),
            figure(
                "planned-queries",
                grouped(*queries),
                "queries, forecast from both lists in the clear",
            ),
        ],
    );
    let launch = div(
        "controls",
        [
            when(matches!(status, Status::Idle), || {
                button("primary", "Start the run", ask.reform(|_| Some(None)))
            }),
            job_status(&status, Some(ask.reform(|_| None))),
        ],
    );
    let unkept = when(!is_kept, || {
        paragraph(
            "limit",
            "A scenario over 1 MiB is kept in neither the address nor this browser. After a reload, open its file again.",
        )
    });
    let run = if let Some(Output::Run(run)) = status.output() { Some(run) } else { None };
    let results = match (&status, run) {
        (Status::Done(output), Some(run)) => {
            let window = html! { <window::QueryWindow scenario={scenario.clone()} output={output.clone()}/> };
            Html::from_iter([report::result(scenario, classes, run), window])
        }
        _ => Html::default(),
    };
    let search = html! {
        <item_search::ItemSearch scenario={scenario.clone()} solution={run.map(|run| run.solution.clone())}
            look_at={ask.reform(|item| Some(Some(item)))}/>
    };
    let plan = section(
        "plan",
        "What will this run send?",
        vec![paragraph("lead", &lead), forecast, launch, unkept],
    );
    div("cards", [plan, results, report::classes_and_rounds(scenario, classes, run), search])
}
