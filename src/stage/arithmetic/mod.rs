//! The one piece of arithmetic that goes with each step, in this run's numbers.

mod between;
mod theorem;

use std::rc::Rc;

use yew::prelude::*;

pub use theorem::Theorem;

use super::Scene;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scene: Rc<Scene>,
}

#[component]
pub fn Arithmetic(Props { scene }: &Props) -> Html {
    (scene.drawing().arithmetic)(scene).unwrap_or_else(|| scene.lines(between::lines(scene)))
}
