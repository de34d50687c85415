//! The whole distribution of the download under uniform scores.

use hushpick::odds::Odds;
use hushpick::{Scenario, theory};
use hushpick_files::text::count;
use yew::prelude::*;

use crate::browser::jobs::{Exact, Job, Output, use_steady_job};
use crate::pages::wording::{ScenarioProps, paragraph};
use crate::ui::chart::{Chart, Kind, LONGEST_FRACTION, Plot, Point, Series, number};
use crate::ui::{Card, JobStatus, Stepper, button};

#[derive(Clone, Copy, PartialEq)]
struct Sizes {
    client: usize,
    common: usize,
    scores: usize,
}

impl Sizes {
    fn of(scenario: &Scenario) -> Self {
        let mut scores = Vec::new();
        for (_, score) in scenario.catalog().items() {
            if scores.len() <= Odds::MAX_SCORES && !scores.contains(&score) {
                scores.push(score);
            }
        }
        let common = theory::intersection(scenario).len();
        Self { client: scenario.client().len(), common, scores: scores.len() }
    }

    fn within_limits(self) -> Self {
        let client = self.client.clamp(1, Odds::MAX_CLIENT);
        let scores = self.scores.clamp(1, Odds::MAX_SCORES);
        Self { client, common: self.common.clamp(1, client), scores }
    }
}

#[component]
pub fn Distribution(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let own = *use_memo(scenario.clone(), |scenario| Sizes::of(scenario));
    let chosen = use_state(|| None::<Sizes>);
    let (follows, sizes) = (chosen.is_none(), chosen.unwrap_or(own).within_limits());
    let Sizes { client, common, scores } = sizes;
    let (status, last) =
        use_steady_job(Job::Distribution([client, common, scores, scenario.settings().databases]));
    let choose = Callback::from(move |sizes| chosen.set(sizes));
    let limits = format!(
        "It handles up to {} client items and {} scores, with at least 1 item shared.",
        Odds::MAX_CLIENT,
        Odds::MAX_SCORES
    );
    let shown = match last.as_deref() {
        Some(Output::Distribution { sizes, chances, mean }) => Some((*sizes, chances, mean)),
        _ => None,
    };
    html! {
        <Card id="distribution" question="What does it usually cost?">
            if let Some((sizes, _, mean)) = shown { { paragraph("lead", headline(sizes, mean)) } }
            <div class="controls">
                <Stepper
                    name="Client items"
                    label="Client items, [P_1]"
                    value={client}
                    allowed={1..=Odds::MAX_CLIENT}
                    onchange={choose.reform(move |client| Some(Sizes { client, ..sizes }))}
                />
                <Stepper
                    name="Shared items"
                    label="Shared, [M]"
                    value={common}
                    allowed={1..=client}
                    onchange={choose.reform(move |common| Some(Sizes { common, ..sizes }))}
                />
                <Stepper
                    name="Possible scores"
                    label="Possible scores, [T]"
                    value={scores}
                    allowed={1..=Odds::MAX_SCORES}
                    onchange={choose.reform(move |scores| Some(Sizes { scores, ..sizes }))}
                />
                if !follows { { button("", "Use the scenario's sizes", choose.reform(|_| None)) } }
                <JobStatus {status} />
            </div>
            if follows && sizes != own {
                { paragraph("limit", format!("{limits} This scenario is outside those limits, so the nearest sizes are shown.")) }
            }
            if let Some((sizes, chances, mean)) = shown {
                <Chart plot={plot(sizes, chances, mean)} />
                { paragraph("muted", format!("{} {limits}", exactly(mean))) }
            }
        </Card>
    }
}

fn headline([client, common, scores, databases]: [usize; 4], mean: &Exact) -> String {
    format!(
        "Take {} for the client, {common} of them shared, {} given out at random, and {databases} databases. Going best first downloads [!{} numbers on average], where asking about every item takes {}.",
        count(client, "item"),
        count(scores, "possible score"),
        number(mean.0),
        theory::download_for(client, databases)
    )
}

fn exactly((_, fraction): &Exact) -> String {
    let model =
        "Every scoring is counted, for the paper's method and lists that are certain to meet.";
    match fraction.len() {
        ..=LONGEST_FRACTION => format!("{model} The mean is exactly {fraction}."),
        _ => model.into(),
    }
}

fn plot([client, .., databases]: [usize; 4], chances: &[(u64, Exact)], mean: &Exact) -> Plot {
    let (naive, least) = (theory::download_for(client, databases), chances[0].0);
    let point = |download: u64| {
        chances.iter().find(|chance| chance.0 == download).map(|chance| Point::exact(&chance.1))
    };
    let points = (least..=naive).map(point).collect();
    Plot {
        title: "Distribution of the download",
        x_label: "Numbers down, D",
        y_label: "Probability",
        columns: (least..=naive).map(|download| download.to_string()).collect(),
        series: vec![Series { name: "probability".into(), kind: Kind::Bars, colour: 0, points }],
        markers: vec![
            ((naive - least) as f64, format!("naive: {naive}")),
            (mean.0 - least as f64, format!("mean {}", number(mean.0))),
        ],
        logarithmic: false,
    }
}
