//! The strip that names the part of the run under way.

use hushpick::{Decision, Method, Purpose};
use hushpick_recorder::Moment;
use yew::prelude::*;

use super::SceneProps;
use crate::stage::Scene;

#[component]
pub fn Phases(SceneProps { scene }: &SceneProps) -> Html {
    let mut names = match scene.settings.method {
        _ if scene.view.client.is_none() => vec!["Answer"],
        Method::Naive => vec!["Find", "Pick"],
        Method::Threshold => vec!["Count", "Find"],
        Method::Sweep => vec!["Rank", "Sweep"],
        _ => vec!["Rank", "Count", "Find"],
    };
    if scene.settings.padded && names.contains(&"Count") {
        names.push("Pad");
    }
    names.push("Tell");
    let now = current(scene);
    html! {
        <ol class="phases" aria-label="Phases">
            for name in names {
                <li aria-current={(Some(name) == now).then_some("step")}>{ name }</li>
            }
        </ol>
    }
}

fn current(scene: &Scene) -> Option<&'static str> {
    let asked = scene.probe().or(scene.last_reading().map(|reading| &reading.probe));
    Some(match (scene.view.moment, asked.map(|probe| probe.purpose)) {
        (Moment::Start, _) => return None,
        (Moment::Rank, _) => "Rank",
        (Moment::Announce, _) => "Tell",
        _ if scene.view.client.is_none() => "Answer",
        _ if scene.view.shares.is_some() => "Sweep",
        (Moment::Decide(Decision::Pick), _) if scene.settings.method == Method::Naive => "Pick",
        (Moment::Decide(Decision::Pad { .. }), _) | (_, Some(Purpose::Pad)) => "Pad",
        (Moment::Decide(Decision::Find { .. }), _) | (_, Some(Purpose::Read)) => "Find",
        _ => "Count",
    })
}
