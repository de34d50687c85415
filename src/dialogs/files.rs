//! Opening, saving and exporting.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::{export, text};
use hushpick_recorder::{Recording, View, Viewpoint};
use yew::prelude::*;

use super::saved::Saved;
use crate::browser::{self, Upload, lower_case};
use crate::state::{MAX_STAGE_ITEMS, Playback};
use crate::ui::{button, file_picker};

pub fn files_dialog(
    scenario: &Rc<Scenario>,
    playback: &Option<Playback>,
    onopen: &Callback<Rc<Scenario>>,
    onimport: &Callback<Vec<Upload>>,
    onworksheet: &Callback<()>,
) -> Html {
    let save = |suffix, media_type, write: fn(&Scenario) -> String| {
        let scenario = scenario.clone();
        Callback::from(move |_| {
            browser::download(&file_name(&scenario, suffix), media_type, &write(&scenario))
        })
    };
    html! {
        <div class="stack">
            <h3>{ "Open" }</h3>
            <div class="controls">
                { file_picker("Open a scenario or table", None, onimport) }
                { button("", "Paste a table, or use two lists", onimport.reform(|_| Vec::new())) }
            </div>
            <p class="muted">
                { "You can also drop files on the page, or paste titles or cells from a spreadsheet." }
            </p>
            <h3>{ "Save" }</h3>
            <div class="controls">
                { button("", "Save scenario", save(".json", "application/json", Scenario::to_json)) }
                { button("", "Export as a table", save(".csv", "text/csv", export::scenario_table)) }
            </div>
            <h3>{ "For a class" }</h3>
            if let Some(Playback { recording, .. }) = playback {
                <div class="controls">
                    { button("", "Transcript as CSV", transcript(recording, "csv", "text/csv", export::transcript_csv)) }
                    { button("", "Transcript as LaTeX", transcript(recording, "tex", "application/x-tex", export::transcript_latex)) }
                    { button("", "Worksheet", onworksheet.reform(drop)) }
                </div>
            } else {
                <p class="limit">
                    { format!("Transcripts and worksheets stop at {MAX_STAGE_ITEMS} items. The command line prints any transcript.") }
                </p>
            }
            <Saved {onopen} />
        </div>
    }
}

fn transcript(
    recording: &Rc<Recording>,
    extension: &'static str,
    media_type: &'static str,
    write: fn(&Scenario, &View) -> String,
) -> Callback<MouseEvent> {
    let recording = recording.clone();
    Callback::from(move |_| {
        let (scenario, view) =
            (recording.scenario(), recording.view(usize::MAX, Viewpoint::Everyone));
        let name = file_name(scenario, &format!("-transcript.{extension}"));
        browser::download(&name, media_type, &write(scenario, &view));
    })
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
