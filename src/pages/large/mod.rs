//! The Run page past 64 items: the same protocol in a worker, and a summary in place of the stage.

mod item_search;
mod plan;
mod result;
mod rounds;
mod window;

use std::rc::Rc;

use hushpick::{Scenario, theory};
use yew::prelude::*;

use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::state::Editor;
use item_search::ItemSearch;
use plan::Plan;
use result::RunResult;
use rounds::ClassesAndRounds;
use window::QueryWindow;

/// A run that uploads fewer symbols than this starts by itself.
const QUICK_UPLOAD: u64 = 10_000_000;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub editor: Option<Editor>,
    /// Opens an excerpt on the stage.
    pub onwatch: Callback<Rc<Scenario>>,
}

#[component]
pub fn Large(Props { scenario, editor, onwatch }: &Props) -> Html {
    let upload = *use_memo(scenario.clone(), |scenario| theory::upload(scenario));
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
    let run = if let Some(Output::Run(run)) = status.output() { Some(run.clone()) } else { None };
    html! {
        <div class="cards">
            <Plan
                {scenario}
                {upload}
                {status}
                onstart={ask.reform(|_| Some(None))}
                oncancel={ask.reform(|_| None)}
            />
            if let Some(run) = run.clone() {
                <RunResult {scenario} run={run.clone()} {onwatch} />
                <QueryWindow {scenario} {run} window_at={wanted.flatten()} />
            }
            <ClassesAndRounds
                {scenario}
                run={run.clone()}
            />
            <ItemSearch
                {scenario}
                editor={editor.clone()}
                {run}
                onlook={ask.reform(|item| Some(Some(item)))}
            />
        </div>
    }
}
