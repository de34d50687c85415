//! Every method on the scenario, side by side.

use hushpick::{Method, Scenario};
use hushpick_files::text::grouped;
use hushpick_lab::costs::{MethodCost, method_cost};
use yew::prelude::*;

use super::names;
use crate::pages::wording::{ScenarioProps, paragraph};
use crate::state::presets::noun_for;
use crate::ui::chart::{Chart, Kind, Plot, Series, number};
use crate::ui::vectors::{Entry, Group, Vector, Vectors};
use crate::ui::{Card, Details, Table, methods, pick};

#[derive(Clone, Copy)]
enum Measure {
    Download,
    BitsDown,
    BitsUp,
    Rounds,
}

impl Measure {
    const ALL: [Self; 4] = [Self::Download, Self::BitsDown, Self::BitsUp, Self::Rounds];

    fn name(self) -> &'static str {
        match self {
            Self::Download => "Numbers down",
            Self::BitsDown => "Bits down",
            Self::BitsUp => "Bits up",
            Self::Rounds => "Rounds",
        }
    }

    fn of(self, run: &MethodCost) -> f64 {
        match self {
            Self::Download => run.cost.download as f64,
            Self::BitsDown => run.bits_down,
            Self::BitsUp => run.bits_up,
            Self::Rounds => run.cost.rounds as f64,
        }
    }
}

#[component]
pub fn Methods(ScenarioProps { scenario }: &ScenarioProps) -> Html {
    let chosen = use_state(|| 0);
    let (place, measure) = (*chosen, Measure::ALL[*chosen]);
    let runs = use_memo(scenario.clone(), |scenario| {
        Vec::from_iter(Method::ALL.iter().map(|&method| method_cost(scenario, method)))
    });
    let noun = noun_for(scenario.catalog());
    let values = runs.iter().map(|run| measure.of(run));
    let plot = Plot {
        title: "Cost by method",
        x_label: "Method",
        y_label: measure.name(),
        columns: runs.iter().map(|run| run.method.name().into()).collect(),
        series: vec![Series::new(measure.name(), Kind::Bars, 0, values)],
        ..Plot::default()
    };
    let head = ["Method", "Field size, [q]", "Numbers down, [D]", "Bits down", "Bits up", "Rounds"];
    let measures = Vec::from(Measure::ALL.map(|measure| measure.name().to_owned()));
    let note = format!(
        "Threshold answers a different question, so it is not ranked: it reveals every shared {noun} if their number reaches a threshold, [t] = {}. Packed reads several {noun}s with one number; a larger field size, under Settings, lets it pack more.",
        scenario.settings().threshold.unwrap_or(1)
    );
    html! {
        <Card id="methods" question="Which method is cheapest here?">
            { paragraph("lead", ranking(&runs)) }
            <Table label="Methods side by side" head={Vec::from(head.map(String::from))}>
                for run in runs.iter() {
                    <tr>
                        <th scope="row">{ methods::label(run.method) }</th>
                        <td>{ grouped(run.order.into()) }</td>
                        for measure in Measure::ALL { <td>{ number(measure.of(run)) }</td> }
                    </tr>
                }
            </Table>
            { paragraph("muted", note) }
            <Details summary="What each method shows the client">
                { shown_to_client(scenario, &runs) }
            </Details>
            { pick("Measure", measures, place, Callback::from(move |new| chosen.set(new))) }
            <Chart {plot} />
        </Card>
    }
}

fn ranking(runs: &[MethodCost]) -> String {
    let rivals = || runs.iter().filter(|run| run.method.facts().uses.goal);
    let least = |measure: Measure| rivals().map(|run| measure.of(run)).fold(f64::MAX, f64::min);
    let best = |measure: Measure| -> Vec<Method> {
        let ties = rivals().filter(|run| measure.of(run) == least(measure));
        ties.map(|run| run.method).collect()
    };
    let verdict = |measure| {
        let winners = best(measure);
        let words =
            format!("{} {}", names(&winners), if winners.len() == 1 { "wins" } else { "tie" });
        format!("[!{words}] with {}", number(least(measure)))
    };
    let sends_bits = runs.iter().any(|run| run.method == Method::Naive && run.order == 2);
    let reason = if sends_bits && best(Measure::BitsDown) == [Method::Naive] {
        ": its numbers are single bits, so what the others offer here is a smaller leak"
    } else {
        ""
    };
    format!(
        "In numbers downloaded, {}. In bits, {}{reason}. In bits uploaded, {}.",
        verdict(Measure::Download),
        verdict(Measure::BitsDown),
        verdict(Measure::BitsUp)
    )
}

fn shown_to_client(scenario: &Scenario, runs: &[MethodCost]) -> Html {
    let vector = |run: &MethodCost| {
        let known = |item: &usize| {
            let place = run.learned.binary_search_by_key(item, |fact| fact.0);
            Entry::Known(place.ok().map(|place| run.learned[place].1))
        };
        Vector::new(run.method.name(), scenario.client().iter().map(known))
    };
    let text = format!(
        "For each of the client's {}s: ✓ it learns that the server has it, ✗ that the server lacks it, ? neither. Threshold always shows how many are shared, and if they all are, that count gives them away.",
        noun_for(scenario.catalog())
    );
    html! {
        <>
            { paragraph("muted", text) }
            <Vectors
                label="What each method shows the client"
                catalog={scenario.catalog().clone()}
                items={scenario.client().to_vec()}
                groups={vec![Group::new("", runs.iter().map(vector))]}
            />
        </>
    }
}
