use std::rc::Rc;

use yew::prelude::*;

use crate::presets::{PRESETS, number_of, preset};
use crate::state::{Action, App, Dialog, Mode, Page, send};
use crate::ui::{Icon, WithAttribute, button, div, element, icon_button, select, when};

pub fn header(app: &App) -> Html {
    let link = |page: Page| {
        let go = send(app, Action::Go(page));
        let onclick = Callback::from(move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                go.emit(());
            }
        });
        html! { <a href={page.route()} aria-current={(app.page == page).then_some("page")} {onclick}>{page.name()}</a> }
    };
    let open = |dialog| send(app, Action::Dialog(Some(dialog)));
    let presenting = app.mode == Mode::Presenting;
    let walkthrough = if app.tour_stop == 0 { "Walkthrough" } else { "Resume walkthrough" };
    let tools = [
        when(app.tour.is_none(), || examples(app)),
        when(app.tour.is_none(), || {
            button(
                if presenting { "" } else { "primary" },
                walkthrough,
                send(app, Action::TourTo(app.tour_stop)),
            )
        }),
        when(app.can_edit(), || button("", "Files", open(Dialog::Files))),
        when(app.can_edit(), || button("", "Share", open(Dialog::Share))),
        if presenting {
            button("", "Stop presenting", send(app, Action::Mode(Mode::Normal)))
        } else {
            button("", "Present", send(app, Action::Mode(Mode::Presenting)))
        },
        icon_button(Icon::HELP, "Keys and about", Some(open(Dialog::Keys))),
    ];
    let pages = element("nav", "", Page::ALL.map(link)).with("aria-label", "Pages");
    element(
        "header",
        "top",
        [element("h1", "", ["Hushpick".into()]), pages, div("controls tools", tools)],
    )
}

fn examples(app: &App) -> Html {
    let title = app.scenario().settings().title.clone().unwrap_or_else(|| "Untitled".into());
    let current =
        (String::new(), if app.document.worth_saving { format!("{title} (yours)") } else { title });
    let options =
        PRESETS.iter().enumerate().map(|(number, preset)| (number.to_string(), preset.0.into()));
    let chosen = number_of(app.scenario());
    let dispatcher = app.dispatcher();
    let onchange = Callback::from(move |number: String| {
        if let Ok(number) = number.parse() {
            dispatcher
                .dispatch(Action::Open { scenario: Rc::new(preset(number)), worth_saving: false });
        }
    });
    let options = chosen.is_none().then_some(current).into_iter().chain(options).collect();
    select(
        "Example",
        options,
        &chosen.map(|number| number.to_string()).unwrap_or_default(),
        onchange,
    )
}
