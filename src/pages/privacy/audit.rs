//! Check it yourself: the exact audit, in a worker.

use std::rc::Rc;

use hushpick::{Method, Scenario};
use hushpick_files::text::grouped;
use hushpick_lab::{audit, flaws::Flaw, variant};
use yew::prelude::*;

use super::{Props, verdicts};
use crate::browser::jobs::{Job, Output, Wire, use_job};
use crate::ui::{
    WithAttribute, button, checkbox, choice, div, job_status, paragraph, section, when,
};

const TINY: &str = r#"{"items": [{"name": "A", "score": 2}, {"name": "B", "score": 2}, {"name": "C", "score": 1}],
    "client": ["A", "B"], "server": ["A", "C"], "threshold": 2}"#;
const ORDERS: [u32; 2] = [3, 5];
const DATABASES: [usize; 2] = [2, 3];
const FLAWS: [(&str, Option<Flaw>); 6] = [
    ("nothing", None),
    ("two databases collude", Some(Flaw::Collusion)),
    ("h is reused", Some(Flaw::ReusedBlinding)),
    ("no h", Some(Flaw::NoBlinding)),
    ("the mask is reused", Some(Flaw::ReusedMask)),
    ("no mask", Some(Flaw::NoMask)),
];

#[component]
pub fn Audit(props: &Props) -> Html {
    let (instance, method, order, databases, flaw) =
        (use_state(|| 0), use_state(|| 0), use_state(|| 0), use_state(|| 0), use_state(|| 0));
    let (padded, started) = (use_state(|| false), use_state(|| None::<Job>));
    let tiny = Scenario::from_json(TINY).ok().filter(|_| *instance == 0).and_then(|tiny| {
        variant(&tiny, |settings| {
            (settings.method, settings.field) = (Method::ALL[*method], Some(ORDERS[*order]));
            (settings.databases, settings.padded) = (DATABASES[*databases], *padded);
        })
    });
    let scenario = tiny.map_or_else(|| props.scenario.clone(), Rc::new);
    let job = Job::Audit { scenario: Wire(scenario.clone()), flaw: FLAWS[*flaw].1 };
    // A verdict is shown only beside the settings that it is about.
    let status = use_job((started.as_ref() == Some(&job)).then(|| job.clone().into()));

    let tiny_settings = when(*instance == 0, || {
        Html::from_iter([
            choice(
                "Method to check",
                Method::ALL.iter().map(|method| method.name().into()),
                *method,
                &method,
            ),
            choice("Field size", ORDERS.map(|order| format!("q = {order}")), *order, &order),
            choice(
                "Databases to check",
                DATABASES.map(|count| count.to_string()),
                *databases,
                &databases,
            ),
            checkbox("Padded", *padded, {
                let padded = padded.setter();
                Callback::from(move |on| padded.set(on))
            }),
        ])
    });
    let controls = div(
        "controls",
        [
            choice(
                "Instance",
                ["3 items, scored 2, 2, 1; lists of 2; t = 2", "the scenario above"]
                    .map(String::from),
                *instance,
                &instance,
            ),
            tiny_settings,
            choice("Break", FLAWS.map(|flaw| flaw.0.into()), *flaw, &flaw),
        ],
    );
    let start = Callback::from(move |job| started.set(job));
    let limit =
        format!("The limit is {} items and {} runs.", audit::MAX_ITEMS, grouped(audit::MAX_RUNS));
    let launch = match audit::size(&scenario) {
        Some((choices, _)) => div(
            "controls",
            [
                button("primary", "Run the check", start.reform(move |_| Some(job.clone()))),
                paragraph(
                    "muted",
                    &format!(
                        "{} choices of randomness for each pair of lists. {limit}",
                        grouped(choices)
                    ),
                ),
                job_status(&status, Some(start.reform(|_| None))),
            ],
        ),
        None => paragraph("limit", &format!("{limit} This scenario is past it.")),
    };
    let report = match status.output() {
        Some(Output::Audit(Some(report))) => {
            let fails = |condition| {
                report
                    .verdicts
                    .iter()
                    .any(|verdict| verdict.condition == condition && verdict.failures > 0)
            };
            let advice = match FLAWS[*flaw].1 {
                None if fails(audit::Condition::ClientPrivate) => {
                    "Nothing was broken on purpose: this is the leak in the number of queries. Check it again [!padded]."
                }
                Some(Flaw::ReusedBlinding | Flaw::ReusedMask) if scenario.mask_count() < 2 => {
                    "Here one [h] and one mask serve the whole run, so [!nothing was reused]. Check it again padded, with 2 databases."
                }
                Some(_) if report.verdicts.iter().all(|verdict| verdict.failures == 0) => {
                    "This instance's runs are too short for the break to show. Check it again [!padded]."
                }
                _ => "",
            };
            div(
                "stack",
                [
                    verdicts::report(&scenario, report),
                    when(!advice.is_empty(), || paragraph("limit", advice)),
                ],
            )
        }
        _ => Html::default(),
    };
    let lead = "No sampling: run the real protocol on [!every] pair of lists and [!every] choice of randomness, count how often each party has each view, and compare the counts.";
    section(
        "audit",
        "Check it yourself",
        vec![
            paragraph("lead", lead),
            controls,
            launch,
            div("", [report]).with("aria-live", "polite"),
        ],
    )
}
