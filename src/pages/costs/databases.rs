//! The download against the number of databases.

use hushpick::{Method, Scenario, theory};
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::downloads;
use yew::prelude::*;

use crate::pages::wording::{Paragraph, ScenarioProps};
use crate::ui::chart::{Chart, Mark, Plot, Series};
use crate::ui::{Card, Checkbox};

#[component]
pub fn Databases(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let chosen = use_state(|| None);
    // Its line climbs so steeply that the others would lie flat beneath it.
    let with_sweep = chosen.unwrap_or(scenario.settings().method == Method::Sweep);
    let current = scenario.settings().databases;
    let counts = Vec::from_iter(2..=(scenario.client().len() + 2).clamp(8, 16).max(current));
    let series = |(colour, &method): (usize, &Method)| {
        let curve = downloads(scenario, method, &counts).into_iter();
        Series::new(method.name(), Mark::Line, colour, curve.map(|download| download as f64))
    };
    let methods = Method::ALL.iter().filter(|&&method| with_sweep || method != Method::Sweep);
    let plot = Plot {
        title: "Download by databases",
        x_label: "Databases, N₂",
        y_label: "Numbers down, D",
        columns: counts.iter().map(usize::to_string).collect(),
        series: methods.enumerate().map(series).collect(),
        markers: vec![((current - 2) as f64, format!("now: {current}"))],
        logarithmic: false,
    };
    html! {
        <Card id="databases" question="What do more databases buy?">
            <Paragraph class="lead" text={headline(scenario)} />
            <Checkbox
                label="Show sweep, whose download rises with each database"
                checked={with_sweep}
                onchange={move |on| chosen.set(Some(on))}
            />
            <Chart {plot} />
        </Card>
    }
}

fn headline(scenario: &Scenario) -> String {
    let (method, current) = (scenario.settings().method, scenario.settings().databases);
    let other = current.max(3);
    let own = downloads(scenario, method, &[2, other]);
    let unit = if method == Method::Sweep { "bit" } else { "number" };
    let figures =
        format!("{} with 2 databases and [!{} with {other}]", count(own[0], unit), grouped(own[1]));
    if method == Method::Sweep {
        return format!(
            "Under sweep they buy [!safety, not a smaller download]: all of them must collude to read the client's list, but each sends bits of its own. That is {figures}."
        );
    }
    let probes = theory::probes(scenario);
    format!(
        "A smaller download, up to a point. One database answers for the noise alone, and each of the others can then take a question. Here {} asks {}, and downloads {figures}. Past {} databases, more buy nothing.",
        method.name(),
        count(probes, "question"),
        (probes + 1).max(2)
    )
}
