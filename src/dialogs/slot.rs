//! A place to pick, drop or paste one file.

use yew::prelude::*;

use crate::browser::Upload;
use crate::ui::{FilePicker, Icon, div, element, icon_button, paragraph, span, text_of, when};

/// (name, what goes there)
pub const SLOTS: [(&str, &str); 3] = [
    (
        "Items and scores",
        "A CSV or TSV with the columns item, score, client and server; any table of names and scores; or a scenario file.",
    ),
    ("Client's list", "If the table has no client column: one name per line, or a table."),
    ("Server's list", "If the table has no server column: one name per line, or a table."),
];

pub fn slot(
    place: usize,
    upload: Option<&Upload>,
    fill: Callback<Vec<Upload>>,
    preview: Html,
) -> Html {
    let (name, hint) = SLOTS[place];
    let pasted = upload.is_none_or(|upload| upload.name == Upload::PASTED);
    let oninput = fill.reform(|event: InputEvent| Vec::from_iter(Upload::pasted(&text_of(&event))));
    let paste = when(
        pasted,
        || html! { <textarea rows="2" dir="auto" aria-label={format!("{name}: paste")} placeholder="…or paste here" {oninput}/> },
    );
    let chosen = upload.filter(|_| !pasted).map(|upload| {
        Html::from_iter([
            span("file-name", &upload.name),
            icon_button(
                Icon::CLOSE,
                format!("Remove {}", upload.name),
                Some(fill.reform(|_| Vec::new())),
            ),
        ])
    });
    let picker = div(
        "controls",
        [
            html! { <FilePicker label="Pick a file" slot={name} onpick={&fill} /> },
            chosen.unwrap_or_default(),
        ],
    );
    let ondrop = Callback::from(move |event: DragEvent| {
        let uploads = Upload::all(event.data_transfer().and_then(|transfer| transfer.files()));
        if !uploads.is_empty() {
            fill.emit(uploads);
        }
    });
    html! { <div class="slot stack" {ondrop}>{element("h3", "", [name.into()])}{when(upload.is_none(), || paragraph("muted", hint))}{picker}{paste}{preview}</div> }
}
