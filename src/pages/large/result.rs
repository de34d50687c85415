//! A large run's winners and costs.

use std::rc::Rc;

use hushpick::{Scenario, theory};
use hushpick_files::text::{self, count, grouped};
use hushpick_worker::excerpt::excerpt;
use hushpick_worker::large::LargeRun;
use yew::prelude::*;

use super::plan::size_of_symbols;
use crate::state::MAX_STAGE_ITEMS;
use crate::ui::{Card, Figure, Prose, Scroller, Title};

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
        let (scenario, onwatch) = (scenario.clone(), onwatch.clone());
        move |_| {
            onwatch.emit(
                excerpt(&scenario, MAX_STAGE_ITEMS)
                    .expect("part of a valid scenario is valid")
                    .into(),
            )
        }
    };
    let shown = &run.solution[..run.solution.len().min(NAMES_SHOWN)];
    // `solution` holds the names, which scripts rely on.
    let captioned = shown.iter().any(|&item| catalog.caption(item).is_some());
    let family = scenario.settings().method.family();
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
                            <Title text={catalog.label(item).to_owned()} />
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
                    <button type="button" class="primary" onclick={watch}>
                        { "Watch an excerpt on the stage" }
                    </button>
                    <span class="muted">
                        { format!("Up to {MAX_STAGE_ITEMS} of the items that decided this. Its costs are its own, and Undo returns here.") }
                    </span>
                </div>
            }
            <div
                class="figures"
            >
                if family.splits() {
                    <Figure
                        id="round-count"
                        value={grouped(run.rounds.len() as u64)}
                        meaning={if family.seals() { "round, for all scores at once" } else { "rounds, one for each score" }}
                    />
                } else {
                    <Figure
                        id="rank"
                        value={or_dash(run.rank)}
                        meaning="rank of the winning group, [R]"
                    />
                    <Figure
                        id="alpha-r"
                        value={or_dash(run.rank.map(|rank| scenario.classes()[rank - 1].len()))}
                        meaning="its size, [α_R]"
                    />
                }
                <Figure
                    id="download"
                    value={run.download.to_string()}
                    meaning={format!("download [D], or {}", size(run.download))}
                />
                <Figure
                    id="naive-download"
                    value={theory::naive_download(scenario).to_string()}
                    meaning="[naive] download"
                />
                <Figure
                    id="upload"
                    value={grouped(run.upload)}
                    meaning={format!("upload, or {}", size(run.upload))}
                />
                <Figure
                    id="seconds"
                    value={format!("{:.3}", run.seconds)}
                    meaning={format!("seconds, with field size [q] = {}", scenario.field().order())}
                />
            </div>
        </Card>
    }
}
