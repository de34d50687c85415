//! At the end: the closed form beside the counted download, and P* beside the open comparison.

use std::rc::Rc;

use hushpick::{Method, theory};
use hushpick_recorder::{ClientView, Viewpoint};
use yew::prelude::*;

use crate::stage::Scene;
use crate::state::Playback;
use crate::ui::Prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub playback: Playback,
}

#[component]
pub fn Theorem(Props { scene, playback }: &Props) -> Html {
    let Some(client) = &scene.view.client else { return Html::default() };
    let (scenario, databases) = (playback.scenario(), scene.settings.databases);
    let (predicted, counted) = (theory::download(scenario), scene.download() as u64);
    let (source, formula) = if scene.settings.method == Method::Sweep {
        let swept = format!("{databases} databases × {} rows swept", theory::swept_items(scenario));
        ("The sweep's formula", html! { <span>{ swept }</span> })
    } else {
        let (source, symbols, numbers) = probes(scene, client, theory::probes(scenario));
        let formula = html! {
            <>
                <Ceiling above={format!("{symbols}·[N_2]")} below="[N_2] − 1" />
                <span>{ "=" }</span>
                <Ceiling
                    above={format!("{numbers}·{databases}")}
                    below={format!("{databases} − 1")}
                />
            </>
        };
        (source, formula)
    };
    let agree = |same| if same { "✓" } else { "✗" };
    html! {
        <>
            <div data-testid="theorem">
                <div class="source">{ format!("{source} predicts the download:") }</div>
                <div class="formula" translate="no">
                    { formula }
                    <strong>{ format!("= {predicted}") }</strong>
                </div>
            </div>
            <div class="source">
                { format!("Counted: {counted} {}", agree(predicted == counted)) }
                if scene.viewpoint == Viewpoint::Everyone {
                    { format!(" Same result in the clear {}", agree(scene.view.solution == Some(theory::solution(scenario)))) }
                }
            </div>
        </>
    }
}

/// Which result applies, and its number of probes in symbols and in this run's numbers.
fn probes(
    scene: &Scene,
    client: &ClientView,
    probes: usize,
) -> (&'static str, &'static str, String) {
    let plain = probes.to_string();
    match (scene.settings.method, client.rank) {
        (Method::Naive, _) => ("Theorem 1", "[P_1]", plain),
        _ if scene.settings.padded => ("Padded", "[P_1]", plain),
        (Method::Threshold, _) => {
            ("Theorem 3", if probes == scene.client_size { "[P_1]" } else { "1" }, plain)
        }
        (_, None) => ("Every group", "[L]", plain),
        (_, Some(rank)) if probes < rank => {
            ("Theorem 2, last group skipped", "([R] − 1)", format!("({rank} − 1)"))
        }
        (Method::Packed, Some(rank)) if probes > rank => {
            let (size, packing) = (client.classes[rank - 1].len(), scene.field.packing());
            ("Packed", "([R] + ⌈([α_R]−1)/[b]⌉)", format!("({rank} + ⌈{}/{packing}⌉)", size - 1))
        }
        (Method::Packed, _) => ("Packed", "[R]", plain),
        (_, Some(rank)) if probes == rank => ("Theorem 2", "[R]", plain),
        (_, Some(rank)) => (
            "Theorem 2",
            "([R] + [α_R] − 1)",
            format!("({rank} + {} − 1)", client.classes[rank - 1].len()),
        ),
    }
}

#[derive(PartialEq, Properties)]
struct CeilingProps {
    above: AttrValue,
    below: AttrValue,
}

#[component]
fn Ceiling(CeilingProps { above, below }: &CeilingProps) -> Html {
    html! {
        <span class="ceiling">
            <span class="unseen">{ " rounded up: " }</span>
            <Prose text={above} />
            <span class="unseen">{ " over " }</span>
            <span class="below"><Prose text={below} /></span>
        </span>
    }
}
