//! What the client learned, probe by probe or round by round.

use hushpick::{ChaCha, Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::under_method;
use hushpick_lab::leak::{Evidence, mean_leak};
use hushpick_lab::sets;
use hushpick_recorder::{Moment, Recording, View, Viewpoint};
use yew::prelude::*;

use super::candidates::{List, candidate_lists};
use super::family;
use crate::pages::wording::{in_full, paragraph, paragraph_naming};
use crate::state::Playback;
use crate::state::presets::noun_for;
use crate::ui::{Card, Details, Icon, IconButton, Prose, Slider, figure};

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
    let telling = family::of(scenario);
    let (unit, slider) = (telling.unit.name, telling.unit.slider);
    let lead = format!(
        "Suppose that the client knows only that the server has {}. After {}, the lists that the server could have are down to [!{now} of {before}]. Asking about every {noun} of the client's would leave {}.",
        count(size, noun),
        count(place, telling.unit.plainly),
        grouped(left_by_naive(scenario, &prior))
    );
    let is_drawn = sets::choose(catalog.len(), size) <= MOST_LISTS_DRAWN;
    let all = is_drawn.then(|| sets::subsets(catalog.len(), size)).into_iter().flatten();
    // The lists that last to the end come first, so that a narrow screen shows them.
    let at_the_end = evidence_in(&recording.view(usize::MAX, Viewpoint::Client), &prior);
    let (lasting, struck): (Vec<_>, Vec<_>) =
        all.filter(|items| prior.allows(items)).partition(|items| at_the_end.allows(items));
    let list = |items: Vec<usize>| List { possible: evidence.allows(&items), items };
    let lists = Vec::from_iter(lasting.into_iter().chain(struck).map(list));
    let limit = format!(
        "The possible lists are drawn when there are at most {MOST_LISTS_DRAWN}; this scenario is past that limit. The counts are still exact."
    );
    let latest =
        if place == 0 { "Before any question.".into() } else { (telling.latest)(&view, noun) };
    let mean = mean_leak(scenario);
    let go = Callback::from(move |to| chosen.set(if to == last { usize::MAX } else { to }));
    html! {
        <Card id="learned" question="What did the client learn?">
            { paragraph("lead", lead) }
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
                <p role="status"><Prose text={latest} catalog={catalog.clone()} /></p>
            </div>
            { candidate_lists(catalog, &evidence.statuses(), &lists) }
            if let Some(text) = by_size(scenario, &evidence) {
                { paragraph_naming(catalog, "limit by-size", text) }
            }
            if !is_drawn {
                { paragraph("limit", limit) }
            }
            <Details summary="The leak in bits">
                <div class="figures">
                    { figure("leak", format!("{:.4}", evidence.bits_since(&prior)), format!("bits leaked so far in this run: log₂({before} ÷ {now})")) }
                    { figure("mean-leak", format!("{:.4}", mean.actual), "bits in a whole run, on average") }
                    { figure("nominal-leak", format!("{:.4}", mean.nominal), "bits that the result alone gives away, on average: the nominal leakage") }
                </div>
                { paragraph("muted", prior_in_words(scenario, noun)) }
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

/// Says what the public size has added to the answers, if anything.
fn by_size(scenario: &Scenario, evidence: &Evidence) -> Option<String> {
    let items = evidence.settled_by_size();
    let promise = if scenario.settings().assume_overlap { ", and that the lists meet" } else { "" };
    (!items.is_empty()).then(|| {
        format!(
            "No answer settled {}. [!The public size did:] the client knows that the server's list has exactly {}{promise}.",
            in_full(&items),
            count(scenario.server().len(), noun_for(scenario.catalog()))
        )
    })
}
