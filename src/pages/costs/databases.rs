//! The download against the number of databases.

use hushpick::{Method, Scenario, theory};
use hushpick_files::text::{count, grouped};
use hushpick_lab::{costs::downloads, variant};
use yew::prelude::*;

use super::download::{MOST_MARKS, download};
use super::{family, names};
use crate::pages::wording::{ScenarioProps, paragraph};
use crate::ui::chart::{Chart, Kind, Plot, Series};
use crate::ui::{Card, Checkbox, Legend, methods};

#[component]
pub fn Databases(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let (chosen, method) = (use_state(|| None), scenario.settings().method);
    // These lines climb so steeply that the others would lie flat beneath them.
    let rises = |method: &&Method| method.family().splits();
    let with_rising = chosen.unwrap_or(rises(&&method));
    let current = scenario.settings().databases;
    let counts = Vec::from_iter(2..=(scenario.client().len() + 2).clamp(8, 16).max(current));
    let series = |(colour, &method): (usize, &Method)| {
        let curve = downloads(scenario, method, &counts).into_iter();
        Series::new(method.name(), Kind::Line, colour, curve.map(|numbers| numbers as f64))
    };
    let methods = Method::ALL.iter().filter(|method| with_rising || !rises(method));
    let plot = Plot {
        title: "Download by databases",
        x_label: "Databases, N₂",
        y_label: "Numbers down, D",
        columns: counts.iter().map(usize::to_string).collect(),
        series: methods.enumerate().map(series).collect(),
        markers: vec![((current - 2) as f64, format!("now: {current}"))],
        logarithmic: false,
    };
    let rising = names(Method::ALL.iter().filter(rises));
    html! {
        <Card id="databases" question="What do more databases buy?">
            { paragraph("lead", headline(scenario)) }
            { ladder(scenario) }
            <Checkbox
                label={format!("Show {rising}, where each database adds to the download")}
                checked={with_rising}
                onchange={move |on| chosen.set(Some(on))}
            />
            <Chart {plot} />
        </Card>
    }
}

/// The same run with more and more databases, where its marks are few enough to count.
fn ladder(scenario: &Scenario) -> Html {
    let settings = scenario.settings();
    let with = |databases| variant(scenario, |settings| settings.databases = databases);
    let rungs =
        (2..=4).chain((settings.databases > 4).then_some(settings.databases)).filter_map(with);
    let rungs = Vec::from_iter(rungs);
    if !rungs.iter().any(|rung| (1..=MOST_MARKS).contains(&theory::download(rung))) {
        return Html::default();
    }
    html! {
        <>
            <ul class="ladder">
                for rung in rungs {
                    <li
                        aria-current={(rung.settings().databases == settings.databases).then_some("true")}
                    >
                        <span>{ count(rung.settings().databases, "database") }</span>
                        { download(&rung) }
                    </li>
                }
            </ul>
            <Legend />
        </>
    }
}

fn headline(scenario: &Scenario) -> String {
    let (method, other) = (scenario.settings().method, scenario.settings().databases.max(3));
    let own = downloads(scenario, method, &[2, other]);
    let figures = format!(
        "{} with 2 databases and [!{} with {other}]",
        count(own[0], methods::unit(method)),
        grouped(own[1])
    );
    (family::of(method).more_databases)(scenario, &figures)
}
