//! Opening, saving and exporting.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick::recording::Viewpoint;
use hushpick_files::{export, link, text};
use yew::prelude::*;

use super::slot::file_picker;
use crate::browser::{host, lower_case, storage};
use crate::state::{Action, App, Dialog, MAX_STAGE_ITEMS, Mode, Playback, send};
use crate::ui::{button, div, element, paragraph, span, when};

pub fn files(app: &App) -> Html {
    let (scenario, dispatcher) = (app.scenario(), app.dispatcher());
    let import = Callback::from(move |uploads| {
        dispatcher.dispatch(Action::Dialog(Some(Dialog::Import(uploads))))
    });
    let save = |label, suffix, media_type, write: fn(&Scenario) -> String| {
        let scenario = scenario.clone();
        button(
            "",
            label,
            Callback::from(move |_| {
                host::download(&file_name(&scenario, suffix), media_type, &write(&scenario))
            }),
        )
    };
    let classroom = match &app.own_playback {
        Some(playback) => div(
            "controls",
            [
                transcript(playback, "Transcript as CSV", "-transcript.csv", "text/csv"),
                transcript(playback, "Transcript as LaTeX", "-transcript.tex", "application/x-tex"),
                button("", "Worksheet", send(app, Action::Mode(Mode::Worksheet))),
            ],
        ),
        None => paragraph(
            "limit",
            &format!(
                "Transcripts and worksheets stop at {MAX_STAGE_ITEMS} items. The command line prints any transcript."
            ),
        ),
    };
    let heading = |text: &str| element("h3", "", [text.into()]);
    let saved = saved_work(app);
    div(
        "stack",
        [
            heading("Open"),
            div(
                "controls",
                [
                    file_picker("Open a scenario or table", None, import.clone()),
                    button("", "Paste a table, or use two lists", import.reform(|_| Vec::new())),
                ],
            ),
            paragraph(
                "muted",
                "You can also drop a file on the page, or paste cells from a spreadsheet.",
            ),
            heading("Save"),
            div(
                "controls",
                [
                    save("Save scenario", ".json", "application/json", Scenario::to_json),
                    save("Export as a table", ".csv", "text/csv", export::scenario_table),
                ],
            ),
            heading("For a class"),
            classroom,
            when(!saved.is_empty(), || {
                let note = format!(
                    "The {} most recent scenarios that you edited or opened from a file.",
                    storage::MAX_SAVED
                );
                Html::from_iter([
                    heading("Kept in this browser"),
                    paragraph("muted", &note),
                    element("ul", "saved", saved),
                ])
            }),
        ],
    )
}

fn transcript(
    playback: &Playback,
    label: &'static str,
    suffix: &'static str,
    media_type: &'static str,
) -> Html {
    let recording = playback.recording.clone();
    button(
        "",
        label,
        Callback::from(move |_| {
            let (scenario, messages) =
                (recording.scenario(), recording.view(usize::MAX, Viewpoint::Everyone).messages);
            let text = if media_type == "text/csv" {
                export::transcript_csv(scenario.catalog(), &messages)
            } else {
                export::transcript_latex(scenario, &messages)
            };
            host::download(&file_name(scenario, suffix), media_type, &text);
        }),
    )
}

fn saved_work(app: &App) -> Vec<Html> {
    let entry = |json: String| {
        let scenario = link::parse(&json).ok()?;
        let title =
            element("bdi", "", [scenario.settings().title.as_deref().unwrap_or("Untitled").into()]);
        let detail = format!(
            "{}, lists of {} and {}, {}, {} databases",
            text::count(scenario.catalog().len(), "item"),
            scenario.client().len(),
            scenario.server().len(),
            scenario.settings().method.name(),
            scenario.settings().databases
        );
        let open = send(app, Action::Open { scenario: Rc::new(scenario), worth_saving: true });
        let redraw = send(app, Action::Dialog(Some(Dialog::Files)));
        let forget = button("small", "Remove", redraw.reform(move |_| storage::forget_work(&json)));
        Some(element("li", "", [button("", title, open), span("muted", detail), forget]))
    };
    storage::saved_work().into_iter().filter_map(entry).collect()
}

fn file_name(scenario: &Scenario, suffix: &str) -> String {
    let title = lower_case(scenario.settings().title.as_deref().unwrap_or_default());
    let words: Vec<&str> = title
        .split(|character: char| {
            character.is_ascii() && !character.is_ascii_alphanumeric() || text::is_obeyed(character)
        })
        .filter(|word| !word.is_empty() && word.len() < 30)
        .take(6)
        .collect();
    format!("{}{suffix}", if words.is_empty() { "scenario".into() } else { words.join("-") })
}
