//! Editing the scenario in place.

mod fields;
mod items;
mod settings;

use hushpick::recording::Viewpoint;
use yew::prelude::*;

pub use fields::{error_at, membership};

use crate::state::{App, Page};
use crate::ui::{WithAttribute, div, element, figure};

pub fn editor(app: &App) -> Html {
    if !app.can_edit() {
        return Html::default();
    }
    let on_stage = app.page == Page::Run;
    let all_seeing = !on_stage
        || app.playback().is_none_or(|playback| playback.viewpoint() == Viewpoint::Everyone);
    let scenario = app.scenario();
    let items = if app.own_playback.is_some() {
        items::items(app, !on_stage)
    } else {
        let size = |id, size: usize, meaning| {
            figure(id, hushpick_files::text::grouped(size as u64), meaning)
        };
        div(
            "figures",
            [
                size("item-count", scenario.catalog().len(), "items, [K]"),
                size("client-size", scenario.client().len(), "the client's, [P_1]"),
                size("server-size", scenario.server().len(), "the server's, [P_2]"),
            ],
        )
    };
    element("section", "editor", [items, settings::settings(app, all_seeing)])
        .with("aria-label", "Scenario")
}
