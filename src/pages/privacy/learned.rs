//! What the client learned, probe by probe or round by round.

use hushpick::{ChaCha, Method, Purpose, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::under_method;
use hushpick_lab::leak::{Evidence, mean_leak};
use hushpick_lab::{columns, sets};
use hushpick_recorder::{Moment, Recording, View, Viewpoint};
use yew::prelude::*;

use super::candidates::{Candidates, List};
use crate::pages::wording::{Paragraph, in_full};
use crate::state::Playback;
use crate::state::presets::noun_for;
use crate::ui::{Card, Details, Figure, Icon, IconButton, Prose, Slider};

const MOST_LISTS_DRAWN: u64 = 130;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
}

#[component]
pub fn Learned(Props { playback }: &Props) -> Html {
    let chosen = use_state(|| usize::MAX);
    let (recording, scenario) = (&playback.recording, playback.scenario());
    let (catalog, size) = (scenario.catalog(), scenario.server().len());
    let mut steps = recording.timeline(Viewpoint::Client);
    steps.retain(|step| matches!(step.1, Moment::Start | Moment::Subtract));
    let (last, place) = (steps.len() - 1, (*chosen).min(steps.len() - 1));
    let view = recording.view(steps[place].0, Viewpoint::Client);
    let prior = Evidence::prior(scenario);
    let evidence = evidence_in(&view, &prior);
    let (before, now) = (grouped(prior.possible()), grouped(evidence.possible()));

    let noun = noun_for(catalog);
    let (unit, slider) = match scenario.settings().method {
        Method::Sweep => ("round", "Rounds so far"),
        _ => ("probe", "Probes so far"),
    };
    let lead = format!(
        "Suppose that the client knows only that the server has {}. After {}, the lists that the server could have are down to [!{now} of {before}]. Asking about every {noun} of the client's would leave {}.",
        count(size, noun),
        count(place, if view.shares.is_some() { unit } else { "private question" }),
        grouped(left_by_naive(scenario, &prior))
    );
    let is_drawn = sets::choose(catalog.len(), size) <= MOST_LISTS_DRAWN;
    let all = is_drawn.then(|| sets::subsets(catalog.len(), size)).into_iter().flatten();
    let lists: Vec<List> = all
        .filter(|items| prior.allows(items))
        .map(|items| List { possible: evidence.allows(&items), items })
        .collect();
    let limit = format!(
        "The possible lists are drawn when there are at most {MOST_LISTS_DRAWN}; this scenario is past that limit. The counts are still exact."
    );
    let mean = mean_leak(scenario);
    let go = Callback::from(move |to| chosen.set(if to == last { usize::MAX } else { to }));
    html! {
        <Card id="learned" question="What did the client learn?">
            <Paragraph class="lead" text={lead} />
            <div class="controls probes">
                <IconButton
                    icon={Icon::PREVIOUS}
                    label={format!("Previous {unit}")}
                    onclick={(place > 0).then(|| go.reform(move |_| place - 1))}
                />
                <Slider label={slider} value={place} {last} oninput={&go} />
                <IconButton
                    icon={Icon::NEXT}
                    label={format!("Next {unit}")}
                    onclick={(place < last).then(|| go.reform(move |_| place + 1))}
                />
                <p role="status"><Prose text={latest(&view, noun)} catalog={catalog.clone()} /></p>
            </div>
            <Candidates catalog={catalog.clone()} known={evidence.statuses()} {lists} />
            if !is_drawn { <Paragraph class="limit" text={limit} /> }
            <Details summary="The leak in bits">
                <div class="figures">
                    <Figure
                        id="leak"
                        value={format!("{:.4}", evidence.bits_since(&prior))}
                        meaning={format!("bits leaked so far in this run: log₂({before} ÷ {now})")}
                    />
                    <Figure
                        id="mean-leak"
                        value={format!("{:.4}", mean.actual)}
                        meaning="bits in a whole run, on average"
                    />
                    <Figure
                        id="nominal-leak"
                        value={format!("{:.4}", mean.nominal)}
                        meaning="bits that the result alone gives away, on average: the nominal leakage"
                    />
                </div>
                <Paragraph class="muted" text={prior_in_words(scenario, noun)} />
            </Details>
        </Card>
    }
}

fn evidence_in(view: &View, prior: &Evidence) -> Evidence {
    view.client.as_ref().map_or_else(|| prior.clone(), |client| prior.after(client))
}

fn left_by_naive(scenario: &Scenario, prior: &Evidence) -> u64 {
    let run = Recording::new(&under_method(scenario, Method::Naive), &mut ChaCha::from_seed(0));
    evidence_in(&run.view(usize::MAX, Viewpoint::Client), prior).possible()
}

fn prior_in_words(scenario: &Scenario, noun: &str) -> String {
    let meets = if scenario.settings().assume_overlap { " that meets the client's" } else { "" };
    format!(
        "One bit halves the possible lists. The starting belief, or prior, is that every list of {} of the {}{meets} is equally likely.",
        scenario.server().len(),
        count(scenario.catalog().len(), noun)
    )
}

fn latest(view: &View, noun: &str) -> String {
    if let Some(round) = view.shares.as_ref().and_then(|sweep| sweep.rounds.last()) {
        let mut asked = columns::ones(&columns::gather(view, |round| &round.wanted));
        asked.retain(|item| round.items.contains(item));
        return match &asked[..] {
            [] => format!(
                "Round {} asked nothing: the client has no {noun} with that score.",
                round.round
            ),
            _ => format!("Round {} asked about {}.", round.round, in_full(&asked)),
        };
    }
    let readings = view.client.as_ref().map_or(&[][..], |client| &client.readings);
    let Some(reading) = readings.last() else { return "Before any question.".into() };
    let (number, items) = (readings.len(), in_full(&reading.probe.items));
    match reading.probe.purpose {
        Purpose::Pad => format!("Question {number} was padding."),
        Purpose::Count => format!("Question {number} counted {items}: {} shared.", reading.value),
        _ => format!("Question {number} asked about {items}."),
    }
}
