//! At the end: the closed form beside the counted download, and P* beside the open comparison.

use std::rc::Rc;

use hushpick::theory;
use hushpick_recorder::Viewpoint;
use yew::prelude::*;

use crate::stage::Scene;
use crate::state::Playback;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub playback: Playback,
}

#[component]
pub fn Theorem(Props { scene, playback }: &Props) -> Html {
    let scenario = playback.scenario();
    let (predicted, counted) = (theory::download(scenario), scene.download() as u64);
    let (source, formula) = (scene.drawing().formula)(scene, scenario);
    let agree = |same| if same { "✓" } else { "✗" };
    let is_right = || agree(scene.view.solution == Some(theory::solution(scenario)));
    html! {
        <>
            <div data-testid="theorem">
                <div class="source">{ source }</div>
                <div class="formula" translate="no">
                    { formula }
                    <strong>{ format!("= {predicted}") }</strong>
                </div>
            </div>
            <div class="source">
                { format!("Counted: {counted} {}", agree(predicted == counted)) }
                if scene.viewpoint == Viewpoint::Everyone {
                    { format!(" Same result in the clear {}", is_right()) }
                }
            </div>
        </>
    }
}
