//! At the end: the closed form beside the counted download, and P* beside the open comparison.

use hushpick::recording::{ClientView, Moment, Viewpoint};
use hushpick::{Method, theory};
use yew::prelude::*;

use super::scene::Scene;
use crate::state::Playback;
use crate::ui::{WithAttribute, div, element, item_list, prose, span, when};

pub fn closing(scene: &Scene<'_>, playback: &Playback) -> Option<Html> {
    let client = scene.view.client.as_ref().filter(|_| scene.view.moment == Moment::Announce)?;
    let (scenario, databases) = (playback.scenario(), scene.settings.databases);
    let (source, symbols, numbers) = probes(scene, client, theory::probes(scenario));
    let (predicted, counted) = (theory::download(scenario), scene.download() as u64);
    let agree = |same| if same { "✓" } else { "✗" };
    let formula = div(
        "line formula",
        [
            span("source", source),
            ceiling(&format!("{symbols}·[N_2]"), "[N_2] − 1"),
            "=".into(),
            ceiling(&format!("{numbers}·{databases}"), &format!("{databases} − 1")),
            element("span", "", [prose(&format!("= [!{predicted}]"))]),
        ],
    );
    let clear = when(scene.viewpoint == Viewpoint::Everyone, || {
        let clear = theory::solution(scenario);
        scene.prose(&format!(
            "\u{2003}In the clear: {} {}",
            item_list(&clear, 3),
            agree(scene.view.solution.as_ref() == Some(&clear))
        ))
    });
    let check = div(
        "line",
        [prose(&format!("Counted: [D] = {counted} {}", agree(predicted == counted))), clear],
    );
    Some(Html::from_iter([formula.with("data-testid", "theorem"), check]))
}

/// Which result applies, and its number of probes in symbols and in this run's numbers.
fn probes(
    scene: &Scene<'_>,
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
        (_, None) => ("Every class", "[L]", plain),
        (_, Some(rank)) if probes < rank => {
            ("Theorem 2, last class skipped", "([R] − 1)", format!("({rank} − 1)"))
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

fn ceiling(above: &str, below: &str) -> Html {
    let part = |text| element("span", "", [prose(text)]);
    element(
        "span",
        "ceiling",
        [
            span("unseen", " rounded up: "),
            part(above),
            span("unseen", " over "),
            part(below).with("data-below", ""),
        ],
    )
}
