//! A place to pick, drop or paste one file.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::form::Change;
use crate::browser::Upload;
use crate::ui::{Icon, IconButton, file_picker, text_of};

/// (name, what goes there)
pub const SLOTS: [(&str, &str); 3] = [
    (
        "Items and scores",
        "The catalogue, which both parties see: any table of names and scores, or a scenario file.",
    ),
    (
        "Client's list",
        "An export from IMDb, Letterboxd, Goodreads, BoardGameGeek or Spotify; a table; or one name per line.",
    ),
    (
        "Server's list",
        "The other party's, in any of the same forms. The two need not come from one site.",
    ),
];

/// The files of a drop, if it has any.
pub fn dropped(event: &Event) -> Option<Vec<Upload>> {
    let uploads = Upload::all(event.unchecked_ref::<DragEvent>().data_transfer()?.files());
    (!uploads.is_empty()).then_some(uploads)
}

/// `can_lead` is whether its file could change places with the catalogue.
pub fn file_slot(
    place: usize,
    upload: &Option<Upload>,
    can_lead: bool,
    onchange: &Callback<Change>,
    children: Html,
) -> Html {
    let (name, hint) = SLOTS[place];
    let file = upload.as_ref().filter(|upload| upload.name != Upload::PASTED);
    let onpick = onchange.reform(move |mut uploads: Vec<Upload>| match uploads.len() {
        1 => Change::Fill(place, uploads.pop()),
        _ => Change::Add(uploads),
    });
    let ondrop = {
        let onpick = onpick.clone();
        move |event: DragEvent| dropped(&event).into_iter().for_each(|uploads| onpick.emit(uploads))
    };
    html! {
        <div class="slot stack" role="group" aria-label={name} {ondrop}>
            <div class="controls">
                <h3>{ name }</h3>
                { file_picker("Pick a file", Some(name), &onpick) }
                if let Some(file) = file {
                    <span class="file-name" translate="no">{ &file.name }</span>
                    <IconButton
                        icon={Icon::CLOSE}
                        label={format!("Remove {}", file.name)}
                        onclick={onchange.reform(move |_| Change::Fill(place, None))}
                    />
                }
            </div>
            if upload.is_none() { <p class="muted">{ hint }</p> }
            if file.is_none() {
                <textarea
                    rows="2"
                    dir="auto"
                    aria-label={format!("{name}: paste")}
                    placeholder="…or paste here"
                    oninput={onchange.reform(move |event: InputEvent| Change::Fill(place, Upload::pasted(&text_of(&event))))}
                />
            }
            { children }
            if can_lead {
                <div class="controls">
                    <button
                        type="button"
                        class="small"
                        onclick={onchange.reform(move |_| Change::Swap(0, place))}
                    >
                        { "Make this the catalogue" }
                    </button>
                </div>
            }
        </div>
    }
}
