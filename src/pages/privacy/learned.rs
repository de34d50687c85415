//! What the client learned, probe by probe.

use hushpick::recording::{ClientView, Moment, Recording, Viewpoint};
use hushpick::{ChaCha, Method, Purpose, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::leak::{Evidence, mean_leak};
use hushpick_lab::{costs, sets};
use yew::prelude::*;

use super::Props;
use crate::ui::{
    Icon, WithAttribute, div, element, figure, icon_button, item_list, name, paragraph,
    prose_about, range, section, vector,
};

const MOST_SETS_DRAWN: u64 = 130;

#[component]
pub fn Learned(props: &Props) -> Html {
    let chosen = use_state(|| usize::MAX);
    let Some(playback) = &props.playback else { return Html::default() };
    let (recording, scenario) = (&playback.recording, playback.scenario());
    let timeline = recording.timeline(Viewpoint::Client);
    let steps: Vec<usize> = timeline
        .iter()
        .filter(|step| matches!(step.1, Moment::Start | Moment::Subtract))
        .map(|step| step.0)
        .collect();
    let (last, place) = (steps.len() - 1, (*chosen).min(steps.len() - 1));
    let Some(client) = recording.view(steps[place], Viewpoint::Client).client else {
        return Html::default();
    };

    let prior = Evidence::prior(scenario);
    let evidence = prior.after(&client);
    let naive =
        Recording::new(&costs::under_method(scenario, Method::Naive), &mut ChaCha::from_seed(0))
            .view(usize::MAX, Viewpoint::Client);
    let naive_left = naive.client.map_or(0, |client| prior.after(&client).possible());
    let mean = mean_leak(scenario);
    let sentence = format!(
        "After {}, the lists that the server could have are down to [!{} of {}]. A [naive] run would leave {}.",
        count(place, "probe"),
        grouped(evidence.possible()),
        grouped(prior.possible()),
        grouped(naive_left)
    );
    let go =
        Callback::from(move |place| chosen.set(if place == last { usize::MAX } else { place }));
    let controls = div(
        "controls probes",
        [
            icon_button(
                Icon::PREVIOUS,
                "Previous probe",
                (place > 0).then(|| go.reform(move |_| place - 1)),
            ),
            range("Probes so far", place, last, go.clone()),
            icon_button(
                Icon::NEXT,
                "Next probe",
                (place < last).then(|| go.reform(move |_| place + 1)),
            ),
            element("p", "", [prose_about(scenario.catalog(), &latest(&client))])
                .with("role", "status"),
        ],
    );
    let figures = div(
        "figures",
        [
            figure(
                "leak",
                format!("{:.4}", evidence.bits_since(&prior)),
                &format!(
                    "bits leaked so far in this run: log₂({} ÷ {})",
                    grouped(prior.possible()),
                    grouped(evidence.possible())
                ),
            ),
            figure("mean-leak", format!("{:.4}", mean.actual), "bits in a whole run, on average"),
            figure(
                "nominal-leak",
                format!("{:.4}", mean.nominal),
                "nominal leakage: what the result alone gives away, on average",
            ),
        ],
    );
    let known = vector::grid(
        scenario,
        "What the client knows",
        vec![vector::row("", "server has?", vector::marks(&evidence.statuses()))],
    );
    let meets = if scenario.settings().assume_overlap { " that meets the client's" } else { "" };
    let prior_note = format!(
        "The prior: every set of [P_2] = {} of the [K] = {} items{meets} is equally likely.",
        scenario.server().len(),
        scenario.catalog().len()
    );
    let left = div(
        "stack",
        [
            known,
            paragraph("muted", "✓ known present · ✗ known absent · ? unknown"),
            figures,
            paragraph("muted", &prior_note),
        ],
    );
    section(
        "learned",
        "What did the client learn?",
        vec![
            paragraph("lead", &sentence),
            controls,
            div("columns", [left, candidates(scenario, &prior, &evidence)]),
        ],
    )
}

fn latest(client: &ClientView) -> String {
    let Some(reading) = client.readings.last() else { return "Before any probe.".into() };
    let (number, items) = (client.readings.len(), item_list(&reading.probe.items, 5));
    match reading.probe.purpose {
        Purpose::Pad => format!("Probe {number} was padding."),
        Purpose::Count => format!("Probe {number} counted {items}: {}.", reading.value),
        _ => format!("Probe {number} read {items}."),
    }
}

fn candidates(scenario: &Scenario, prior: &Evidence, evidence: &Evidence) -> Html {
    let (catalog, size) = (scenario.catalog(), scenario.server().len());
    if sets::choose(catalog.len(), size) > MOST_SETS_DRAWN {
        return paragraph(
            "limit",
            &format!(
                "The possible lists are drawn when there are at most {MOST_SETS_DRAWN}; this scenario is past that limit. The counts are still exact."
            ),
        );
    }
    let draw = |set: Vec<usize>| {
        let names: Vec<Html> = set.iter().map(|&item| name("", catalog, item)).collect();
        let names = if set.is_empty() { vec!["(empty)".into()] } else { names };
        match evidence.allows(&set) {
            true => element("li", "possible", names),
            false => element("li", "", [element("del", "", names)]),
        }
    };
    element(
        "ul",
        "candidates",
        Vec::from_iter(
            sets::subsets(catalog.len(), size).filter(|set| prior.allows(set)).map(draw),
        ),
    )
    .with("aria-label", "The server's possible lists; those ruled out are struck")
}
