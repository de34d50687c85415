//! The one piece of arithmetic that goes with each step, in this run's numbers.

mod cancellation;
mod equation;
mod sweep;
mod theorem;

use std::rc::Rc;

use hushpick_recorder::Moment;
use yew::prelude::*;

pub use theorem::Theorem;

use super::Scene;
use cancellation::Cancellation;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
}

#[component]
pub fn Arithmetic(Props { scene }: &Props) -> Html {
    let lines = match scene.round() {
        Some(round) => sweep::lines(scene, round),
        None if scene.view.moment == Moment::Subtract => return html! { <Cancellation {scene} /> },
        None => equation::lines(scene),
    };
    html! { for line in lines { <div class="line">{ scene.prose(line) }</div> } }
}
