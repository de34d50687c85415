//! The Run page: a pure function of the scenario, the step and the viewpoint.

mod client;
mod equation;
mod messages;
mod narration;
mod panel;
mod scene;
mod server;
mod stage;
mod stats;
mod theorem;
mod transport;

use yew::prelude::*;

pub use scene::weights_of;

use crate::editor::editor;
use crate::state::{App, Mode, Playback};
use crate::tour;
use crate::ui::{WithAttribute, div, element, steady, when};
use scene::Scene;

pub fn page(app: &App, playback: &Playback) -> Html {
    let scene = Scene::new(playback);
    let sentence = element("p", "sentence", [scene.prose(&narration::sentence(&scene))])
        .with("data-testid", "narration")
        .with("role", "status")
        .with("aria-live", "polite")
        .with("aria-atomic", "true");
    let workings = theorem::closing(&scene, playback).unwrap_or_else(|| equation::equation(&scene));
    let console = div(
        "console",
        [
            div(
                "aside",
                [div("equation", [workings]).with("data-testid", "equation"), stats::stats(&scene)],
            ),
            div("dock", [sentence, transport::transport(app, playback)]),
        ],
    );
    let table = when(app.mode == Mode::Normal, || messages::messages(app, &scene));
    let top = app.tour.as_ref().map_or_else(|| steady(app, editor), |tour| tour::card(app, tour));
    div("run", [top, stage::viewpoints(app, &scene), stage::stage(app, &scene), console, table])
}
