//! What a large run will send, before it starts.

use std::rc::Rc;

use hushpick::{Scenario, theory};
use hushpick_files::link;
use hushpick_files::text::{self, grouped};
use yew::prelude::*;

use crate::browser::jobs::Status;
use crate::state::MAX_STAGE_ITEMS;
use crate::ui::{Card, JobStatus, Prose, button, figure, methods};

const PRICE_OF_PROBES: &str = "Every query has one symbol per item, so the upload is the number of items [K] times the download [D]: [!this is the protocol's real price]. The sealed method, under Settings, sends far less.";

pub fn size_of_symbols(scenario: &Scenario, symbols: u64) -> String {
    text::symbols_in_bytes(symbols, scenario.field()).replace(' ', "\u{a0}")
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub upload: u64,
    pub status: Status,
    pub onstart: Callback<MouseEvent>,
    pub oncancel: Callback<MouseEvent>,
}

#[component]
pub fn Plan(Props { scenario, upload, status, onstart, oncancel }: &Props) -> Html {
    let method = scenario.settings().method;
    let (queries, is_kept) = *use_memo(scenario.clone(), |scenario| {
        (theory::queries(scenario), link::json(scenario).is_some())
    });
    let (unit, price) = match methods::caveat(method) {
        Some(caveat) => ("bits", format!("[!This method:] {} {caveat}", method.facts().summary)),
        None => ("symbols", PRICE_OF_PROBES.into()),
    };
    html! {
        <Card id="plan" question="What will this run send?">
            <p class="lead">
                <Prose
                    text={format!("Past {MAX_STAGE_ITEMS} items there is no stage, but the protocol is the same. {price}")}
                />
            </p>
            <div class="figures">
                { figure("planned-upload", grouped(*upload), format!("{unit} to upload, or {}", size_of_symbols(scenario, *upload))) }
                { figure("planned-queries", grouped(queries), "queries, forecast from both lists in the clear") }
            </div>
            if matches!(status, Status::Idle) {
                <div class="controls">{ button("primary", "Start the run", onstart.clone()) }</div>
            }
            <JobStatus
                status={status.clone()}
                oncancel={oncancel.clone()}
            />
            if !is_kept {
                <p class="limit">
                    { "A scenario over 1 MiB is kept in neither the address nor this browser. After a reload, open its file again." }
                </p>
            }
        </Card>
    }
}
