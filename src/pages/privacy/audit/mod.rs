//! Check it yourself: the exact audit, in a worker.

mod counterexample;
mod form;
mod verdicts;

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::grouped;
use hushpick_lab::audit::{self, Report, Verdict};
use hushpick_lab::flaws::Flaw;
use yew::prelude::*;

use super::family;
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::pages::wording::{ScenarioProps, paragraph};
use crate::ui::{Card, JobStatus, button, methods};
use form::{Choices, audit_form};
use verdicts::verdict_list;

const LEAD: &str = "On a tiny case nothing need be taken on trust. This runs the real protocol on [!every] pair of lists with [!every] choice of randomness, and checks whether what one side sees ever depends on the other's secret.";

#[component]
pub fn Audit(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen, started) = (use_state(|| None), use_state(|| None::<Job>));
    let mut choices = chosen.unwrap_or(Choices::starting_from(scenario.settings().method));
    let scenario =
        if choices.is_tiny { Rc::new(choices.tiny_instance()) } else { scenario.clone() };
    choices.flaw = choices.flaw.filter(|flaw| flaw.applies_to(&scenario));
    let job = Job::Audit { scenario: Wire(scenario.clone()), flaw: choices.flaw };
    // A verdict is shown only beside the settings that it is about.
    let status = use_job((started.as_ref() == Some(&job)).then(|| job.clone().into()));
    let start = Callback::from(move |job| started.set(job));
    let limit =
        format!("The limit is {} items and {} runs.", audit::MAX_ITEMS, grouped(audit::MAX_RUNS));
    html! {
        <Card id="audit" question="Check it yourself">
            { paragraph("lead", LEAD) }
            { audit_form(&scenario, &choices, &Callback::from(move |new| chosen.set(Some(new)))) }
            if let Some((each, _)) = audit::size(&scenario) {
                <div class="controls">
                    { button("primary", "Run the check", start.reform(move |_| Some(job.clone()))) }
                    <JobStatus status={status.clone()} oncancel={start.reform(|_| None)} />
                </div>
                <p class="muted">
                    { format!("{}, each under {} choices of randomness. {limit}", lists_tried(&scenario), grouped(each)) }
                </p>
            } else {
                <p class="limit">{ format!("{limit} This scenario is past it.") }</p>
            }
            <div class="stack" aria-live="polite">
                if let Some(Output::Audit(Some(report))) = status.output() {
                    if let Some(text) = advice(report, &scenario, choices.flaw) {
                        { paragraph("limit advice", text) }
                    }
                    { verdict_list(&scenario, report) }
                }
            </div>
            if let Some(text) = methods::caveat(scenario.settings().method) {
                { paragraph("muted", text) }
            }
        </Card>
    }
}

fn lists_tried(scenario: &Scenario) -> String {
    let (client, server) = (scenario.client().len(), scenario.server().len());
    let pairs = format!("Every client list of {client} with every server list of {server}");
    let uses = &scenario.settings().method.facts().uses;
    match scenario.settings().threshold.filter(|_| uses.threshold) {
        _ if !uses.sizes => "Every pair of lists, of any size".into(),
        Some(threshold) => format!("{pairs}, at a threshold of {threshold}"),
        None => pairs,
    }
}

/// What a report means, and what to try next.
fn advice(report: &Report, scenario: &Scenario, flaw: Option<Flaw>) -> Option<&'static str> {
    let settings = scenario.settings();
    if flaw == Some(Flaw::AllButOneCollude) && settings.databases == 2 {
        return Some(
            "With two databases, all but one is a single database, so [!nobody colluded]. Check it again with 3.",
        );
    }
    let is_broken = |verdict: &&Verdict| {
        verdict.failures > 0 && !verdict.condition.is_waived_by(settings.method)
    };
    let failed = report.verdicts.iter().find(is_broken).map(|verdict| verdict.condition);
    (family::of(scenario).advice)(scenario, flaw, failed)
}
