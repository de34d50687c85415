//! A large run's winners and costs.

use std::rc::Rc;

use hushpick::{Scenario, theory};
use hushpick_files::text::{self, count, grouped};
use hushpick_worker::excerpt::excerpt;
use hushpick_worker::large::LargeRun;
use yew::prelude::*;

use super::plan::size_of_symbols;
use crate::state::MAX_STAGE_ITEMS;
use crate::ui::{Card, Prose, Scroller, button, figure, whole_title};

const NAMES_SHOWN: usize = 2000;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub run: Rc<LargeRun>,
    pub onwatch: Callback<Rc<Scenario>>,
}

#[component]
pub fn RunResult(Props { scenario, run, onwatch }: &Props) -> Html {
    let (catalog, found) = (scenario.catalog(), count(run.solution.len(), "item"));
    let headline = match (run.solution.first(), run.overlap) {
        (None, Some(common @ 1..)) => {
            format!("[!Below the threshold]: the lists share {}.", count(common, "item"))
        }
        (None, _) => "[!No common item.]".into(),
        (Some(_), Some(_)) => format!("The lists share [!{found}]."),
        (Some(&item), None) => {
            format!(
                "The best that both have: [!{found}], with score {}.",
                text::score(catalog.score(item))
            )
        }
    };
    let check = if run.solution == theory::solution(scenario) {
        "The answer worked out in the clear agrees ✓"
    } else {
        "The answer worked out in the clear differs ✗"
    };
    let watch = {
        let scenario = scenario.clone();
        onwatch.reform(move |_| {
            Rc::new(excerpt(&scenario, MAX_STAGE_ITEMS).expect("part of a valid scenario is valid"))
        })
    };
    let shown = &run.solution[..run.solution.len().min(NAMES_SHOWN)];
    // Scripts expect names under the test id `solution`, so captioned items are listed twice.
    let captioned = shown.iter().any(|&item| catalog.caption(item).is_some());
    let family = scenario.settings().method.family();
    let rounds = match run.rounds.len() {
        _ if family.seals() => "round, for all scores at once",
        1 => "round, for the best score",
        _ => "rounds, one for each score",
    };
    let group_size = run.rank.map(|rank| scenario.classes()[rank - 1].len());
    let or_dash = |value: Option<usize>| value.map_or("–".into(), |value| value.to_string());
    let size = |symbols| size_of_symbols(scenario, symbols);
    html! {
        <Card id="result" question="Result">
            <p class="lead" role="status"><Prose text={format!("{headline} {check}")} /></p>
            if !run.solution.is_empty() {
                <Scroller class="names-box" label="The result">
                    <span data-testid={(!captioned).then_some("solution")}>
                        for (place, &item) in shown.iter().enumerate() {
                            { if place > 0 { ", " } else { "" } }
                            { whole_title(catalog.label(item)) }
                        }
                    </span>
                    if captioned {
                        <p class="muted" translate="no" data-testid="solution">
                            { Vec::from_iter(shown.iter().map(|&item| catalog.name(item))).join(", ") }
                        </p>
                    }
                </Scroller>
            }
            if run.solution.len() > NAMES_SHOWN {
                <p class="muted">
                    { format!("These are the first {}; search the items below for the rest.", grouped(NAMES_SHOWN as u64)) }
                </p>
            }
            if !scenario.client().is_empty() {
                <div class="controls">
                    { button("primary", "Watch an excerpt on the stage", watch) }
                    <span class="muted">
                        { format!("Up to {MAX_STAGE_ITEMS} of the items that decided this. Its costs are its own, and Undo returns here.") }
                    </span>
                </div>
            }
            <div
                class="figures"
            >
                if family.splits() {
                    { figure("round-count", grouped(run.rounds.len() as u64), rounds) }
                } else {
                    { figure("rank", or_dash(run.rank), "rank of the winning group, [R]") }
                    { figure("alpha-r", or_dash(group_size), "its size, [α_R]") }
                }
                { figure("download", run.download.to_string(), format!("download [D], or {}", size(run.download))) }
                { figure("naive-download", theory::naive_download(scenario).to_string(), "[naive] download") }
                { figure("upload", grouped(run.upload), format!("upload, or {}", size(run.upload))) }
                { figure("seconds", format!("{:.3}", run.seconds), format!("seconds, with field size [q] = {}", scenario.field().order())) }
            </div>
        </Card>
    }
}
