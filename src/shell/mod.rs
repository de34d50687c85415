//! The frame around the pages: the header, notices, and the effects that follow the state.

mod autosave;
mod effects;
mod header;
mod input;
mod visit;

use yew::prelude::*;

pub use effects::fragment_of;

use crate::state::{Action, App, Mode, Notice, Page, send};
use crate::ui::{Icon, Tooltip, WithAttribute, button, div, element, icon_button, span, steady};
use crate::{costs, dialogs, large, privacy, run, worksheet};

#[component]
pub fn Shell() -> Html {
    let app = use_reducer(visit::first_state);
    effects::use_effects(&app);
    input::use_window_input(&app);

    if let (Mode::Worksheet, Some(playback)) = (app.mode, &app.own_playback) {
        return worksheet::worksheet(&app, playback);
    }
    let page = match (app.page, app.playback()) {
        (Page::Run, Some(playback)) => run::page(&app, playback),
        (Page::Run, None) => large::page(&app),
        (Page::Costs, _) => costs::page(&app),
        (Page::Privacy, _) => privacy::page(&app),
    };
    let main = element("main", "", [page]).with("tabindex", "-1");
    div(
        "shell",
        [
            steady(&app, header::header),
            notice(&app),
            main,
            dialogs::dialog(&app),
            html! { <Tooltip/> },
        ],
    )
}

fn notice(app: &App) -> Html {
    let close = icon_button(Icon::CLOSE, "Dismiss", Some(send(app, Action::Notice(None))));
    match &app.notice {
        None => Html::default(),
        Some(Notice::Problem(message)) => {
            div("notice trouble", [span("", message), close]).with("role", "alert")
        }
        Some(Notice::WorkKept(scenario)) => {
            let back = send(app, Action::Open { scenario: scenario.clone(), worth_saving: true });
            let text = span(
                "",
                "This address holds a different scenario from your latest work, which is kept.",
            );
            div("notice", [text, button("small", "Back to my work", back), close])
                .with("role", "status")
        }
    }
}
