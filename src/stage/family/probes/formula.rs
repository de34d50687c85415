//! Which of the paper's theorems gives a run's download.

use hushpick::method::ClientLearns;
use hushpick::{Method, Scenario, theory};
use yew::prelude::*;

use crate::stage::Scene;
use crate::ui::Prose;

pub fn formula(scene: &Scene, scenario: &Scenario) -> (&'static str, Html) {
    let (source, symbols, numbers) = probes(scene, theory::probes(scenario));
    let databases = scene.settings.databases;
    let formula = html! {
        <>
            { ceiling(format!("{symbols}·[N_2]"), "[N_2] − 1".into()) }
            <span>{ "=" }</span>
            { ceiling(format!("{numbers}·{databases}"), format!("{databases} − 1")) }
        </>
    };
    (source, formula)
}

/// Which result applies, and its number of probes in symbols and in this run's numbers.
fn probes(scene: &Scene, probes: usize) -> (&'static str, &'static str, String) {
    const THEOREM_2: &str = "Theorem 2 predicts the download:";
    const PACKED: &str = "Packed runs have their own formula:";
    let (plain, method) = (probes.to_string(), scene.settings.method);
    let rank = match (method.facts().client_learns, scene.rank()) {
        (ClientLearns::Intersection, _) => {
            return ("Theorem 1 predicts the download:", "[P_1]", plain);
        }
        _ if scene.settings.padded => return ("Padded runs always download:", "[P_1]", plain),
        (ClientLearns::CountThenIntersection, _) => {
            let symbols = if probes == scene.client_size { "[P_1]" } else { "1" };
            return ("Theorem 3 predicts the download:", symbols, plain);
        }
        (ClientLearns::Best, None) => {
            return ("With no match, each group is counted:", "[L]", plain);
        }
        (ClientLearns::Best, Some(rank)) => rank,
    };
    let (size, packs) = (scene.group(rank - 1).len(), method == Method::Packed);
    if probes < rank {
        ("Theorem 2, without the skipped group:", "([R] − 1)", format!("({rank} − 1)"))
    } else if probes == rank {
        (if packs { PACKED } else { THEOREM_2 }, "[R]", plain)
    } else if packs {
        let numbers = format!("({rank} + ⌈{}/{}⌉)", size - 1, scene.field.packing());
        (PACKED, "([R] + ⌈([α_R]−1)/[b]⌉)", numbers)
    } else {
        (THEOREM_2, "([R] + [α_R] − 1)", format!("({rank} + {size} − 1)"))
    }
}

fn ceiling(above: String, below: String) -> Html {
    html! {
        <span class="ceiling">
            <span class="unseen">{ " rounded up: " }</span>
            <Prose text={above} />
            <span class="unseen">{ " over " }</span>
            <span class="below"><Prose text={below} /></span>
        </span>
    }
}
