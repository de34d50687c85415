//! The whole distribution of the download under uniform scores.

use std::rc::Rc;

use hushpick::odds::Odds;
use hushpick::{Scenario, theory};
use yew::prelude::*;

use crate::browser::jobs::{Exact, Job, Output, use_steady_job};
use crate::ui::chart::{Mark, Plot, Point, Series, chart, number};
use crate::ui::{button, div, job_status, paragraph, section, stepper, when};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
}

/// The scenario's own P₁, M and T.
fn sizes_of(scenario: &Scenario) -> [usize; 3] {
    let mut scores = Vec::new();
    for (_, score) in scenario.catalog().items() {
        if scores.len() <= Odds::MAX_SCORES && !scores.contains(&score) {
            scores.push(score);
        }
    }
    [scenario.client().len(), theory::intersection(scenario).len(), scores.len()]
}

#[component]
pub fn Distribution(Props { scenario }: &Props) -> Html {
    let own = *use_memo(scenario.clone(), |scenario| sizes_of(scenario));
    let chosen = use_state(|| None::<[usize; 3]>);
    let [client, common, scores] = chosen.unwrap_or(own);
    let client = client.clamp(1, Odds::MAX_CLIENT);
    let sizes @ [_, common, scores] =
        [client, common.clamp(1, client), scores.clamp(1, Odds::MAX_SCORES)];
    let (status, last) =
        use_steady_job(Job::Distribution([client, common, scores, scenario.settings().databases]));

    let (follows, setter) = (chosen.is_none(), chosen.setter());
    let change = |place: usize| {
        let setter = setter.clone();
        Callback::from(move |size| {
            setter.set(Some(std::array::from_fn(
                |other| if other == place { size } else { sizes[other] },
            )))
        })
    };
    let controls = div(
        "controls",
        [
            stepper("Client items", "Client items [P_1]", client, 1..=Odds::MAX_CLIENT, change(0)),
            stepper("Shared items", "Shared [M]", common, 1..=client, change(1)),
            stepper(
                "Possible scores",
                "Possible scores [T]",
                scores,
                1..=Odds::MAX_SCORES,
                change(2),
            ),
            when(!follows, || {
                button("", "Use the scenario's sizes", Callback::from(move |_| chosen.set(None)))
            }),
            job_status(&status, None),
        ],
    );
    let limits = format!(
        "Exact, for the paper's method with overlap certain. Limits: [P_1] up to {}, [T] up to {}, and [M] at least 1.",
        Odds::MAX_CLIENT,
        Odds::MAX_SCORES
    );
    let outside = when(follows && sizes != own, || {
        paragraph("limit", "This scenario is outside those limits, so the nearest sizes are shown.")
    });
    let [sentence, picture] = match last.as_deref() {
        Some(Output::Distribution { sizes, chances, mean }) => picture(*sizes, chances, mean),
        _ => Default::default(),
    };
    section(
        "distribution",
        "What does it usually cost?",
        vec![sentence, controls, picture, paragraph("muted", &limits), outside],
    )
}

fn picture(
    [client, common, scores, databases]: [usize; 4],
    chances: &[(u64, Exact)],
    mean: &Exact,
) -> [Html; 2] {
    let (naive, least) = (theory::download_for(client, databases), chances[0].0);
    let downloads: Vec<u64> = (least..=naive).collect();
    let point = |download: &u64| {
        chances.iter().find(|chance| chance.0 == *download).map(|chance| Point::exact(&chance.1))
    };
    let plot = Plot {
        title: "Distribution of the download",
        x_label: "Symbols down, D",
        y_label: "Probability",
        columns: downloads.iter().map(u64::to_string).collect(),
        series: vec![Series {
            name: "probability".into(),
            mark: Mark::Bars,
            colour: 0,
            points: downloads.iter().map(point).collect(),
        }],
        markers: vec![
            ((downloads.len() - 1) as f64, format!("naive: D_PSI = {naive}")),
            (mean.0 - least as f64, format!("mean {}", number(mean.0))),
        ],
        logarithmic: false,
    };
    let exact = if mean.1.len() <= 24 { format!(" (exactly {})", mean.1) } else { String::new() };
    let sentence = format!(
        "With [P_1] = {client}, [M] = {common}, [T] = {scores}, [N_2] = {databases} and random scores, the download is [!{} symbols on average]{exact}, against [D_PSI] = {naive} for [naive].",
        number(mean.0)
    );
    [paragraph("lead", &sentence), chart(plot)]
}
