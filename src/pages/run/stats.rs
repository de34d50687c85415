//! The figures that evolve with the run, and its result.

use hushpick::Method;
use hushpick_recorder::{ClientView, Moment};
use yew::prelude::*;

use super::SceneProps;
use crate::stage::Scene;
use crate::ui::{Prose, Title};

/// More winners than this are set in smaller type.
const FEW_WINNERS: usize = 4;

/// A figure's test id, plain name, symbol and value.
struct Stat(&'static str, String, &'static str, String);

#[component]
pub fn Stats(SceneProps { scene }: &SceneProps) -> Html {
    let stats = match &scene.view.client {
        Some(client) => client_stats(scene, client),
        None => vec![Stat("received", "Queries received".into(), "", scene.queries().to_string())],
    };
    // The first screen has no notation.
    let started = scene.view.moment != Moment::Start;
    html! {
        <dl class="stats">
            for Stat(id, name, symbol, value) in stats {
                <div class={classes!("stat", id)}>
                    <dt>
                        <Prose
                            text={if started && !symbol.is_empty() { format!("{name}, {symbol}") } else { name }}
                        />
                    </dt>
                    <dd data-testid={id} translate="no">{ value }</dd>
                </div>
            }
        </dl>
    }
}

fn client_stats(scene: &Scene, client: &ClientView) -> Vec<Stat> {
    let (method, noun) = (scene.settings.method, scene.noun);
    let over = scene.view.solution.is_some() || !method.ranks_classes();
    let or_unknown = |value: Option<usize>| {
        value.map_or(if over { "–" } else { "?" }.into(), |value| value.to_string())
    };
    let sizes = Vec::from_iter(client.classes.iter().map(|class| class.len().to_string()));
    let first = match (method, &scene.view.shares) {
        (_, Some(sweep)) => Stat("rounds", "Rounds".into(), "", sweep.rounds.len().to_string()),
        (Method::Threshold, _) => {
            let overlap = client.overlap.map_or("?".into(), |common| common.to_string());
            Stat("overlap", format!("Shared {noun}s"), "[M]", overlap)
        }
        _ if sizes.is_empty() => {
            Stat("alpha", "Groups of equal score".into(), "[α]", or_unknown(None))
        }
        _ => Stat("alpha", "Group sizes".into(), "[α]", sizes.join(", ")),
    };
    let size = client.rank.and_then(|rank| client.classes.get(rank - 1)).map(Vec::len);
    let unit = if method == Method::Sweep { "Bits" } else { "Numbers" };
    vec![
        first,
        Stat("rank", "First group with a match".into(), "[R]", or_unknown(client.rank)),
        Stat("alpha-r", "Size of that group".into(), "[α_R]", or_unknown(size)),
        Stat("download", format!("{unit} downloaded"), "[D]", scene.download().to_string()),
        Stat(
            "naive-download",
            format!("Asking about each {noun} takes"),
            "",
            scene.naive_download.to_string(),
        ),
    ]
}

/// Every winner in full. `solution` holds their names, which scripts rely on.
#[component]
pub fn Outcome(SceneProps { scene }: &SceneProps) -> Html {
    let Some(winners) = &scene.view.solution else {
        return html! {
            <p class="unseen">{ "Result: " }<span data-testid="solution">{ "?" }</span></p>
        };
    };
    let (catalog, noun) = (&scene.catalog, scene.noun);
    let plural = if winners.len() == 1 { "" } else { "s" };
    let heading = match scene.settings.method {
        Method::Threshold if winners.is_empty() => format!("Too few {noun}s are shared"),
        _ if winners.is_empty() => format!("No {noun} is on both lists"),
        Method::Threshold => format!("The shared {noun}{plural}"),
        _ => format!("The best shared {noun}{plural}, [P*]"),
    };
    let captioned = winners.iter().any(|&item| catalog.caption(item).is_some());
    let names = Vec::from_iter(winners.iter().map(|&item| catalog.name(item))).join(", ");
    html! {
        <div
            class={classes!("result", winners.is_empty().then_some("none"), (winners.len() > FEW_WINNERS).then_some("many"))}
        >
            <p class="muted">
                <Prose text={heading} />
                if captioned {
                    <span class="names" translate="no" data-testid="solution">{ names }</span>
                }
            </p>
            <p class="winners" translate="no" data-testid={(!captioned).then_some("solution")}>
                for (place, &item) in winners.iter().enumerate() {
                    <>
                        if place > 0 { { " " } }
                        <span class="winner">
                            <Title text={catalog.label(item).to_owned()} />
                            if place + 1 < winners.len() { { "," } }
                        </span>
                    </>
                }
            </p>
        </div>
    }
}
