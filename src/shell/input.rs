//! Input that arrives at the window: keys, drops, pastes and the address.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HashChangeEvent};
use yew::prelude::*;

use super::visit::visit_to;
use crate::browser::{self, Upload, target_within};
use crate::state::{Action, App, Dialog, Mode, Page, Seek, State};
use crate::tour;

const FIELDS: &str = "textarea, select, input:not([type=range], [type=checkbox], [type=file])";

type Handler = fn(&Event, &State) -> Option<Action>;

#[hook]
pub fn use_window_input(app: &App) {
    let latest = use_mut_ref(|| app.clone());
    *latest.borrow_mut() = app.clone();
    use_effect_with((), move |()| {
        let handlers: [(&str, Handler); 6] = [
            ("keydown", key),
            ("hashchange", |event, _| navigation(event)),
            ("dragover", |event, _| dragged_files(event).and(None)),
            ("drop", |event, state| import(dragged_files(event)?, state)),
            ("paste", paste),
            ("fullscreenchange", |_, state| {
                (state.mode == Mode::Presenting && browser::find(":fullscreen").is_none())
                    .then_some(Action::Mode(Mode::Normal))
            }),
        ];
        let listeners = handlers.map(|(name, handle)| {
            let latest = latest.clone();
            browser::listen(name, move |event| {
                let app = latest.borrow().clone();
                if let Some(action) = handle(event, &app) {
                    event.prevent_default();
                    app.dispatch(action);
                }
            })
        });
        move || drop(listeners)
    });
}

/// Reads the event's address: after two quick Backs, the window's may be one that the page wrote late.
fn navigation(event: &Event) -> Option<Action> {
    let address = event.dyn_ref::<HashChangeEvent>()?.new_url();
    Some(Action::Visit(visit_to(address.find('#').map_or("", |start| &address[start..]))))
}

/// Also keeps the browser from leaving the page for a dropped file.
fn dragged_files(event: &Event) -> Option<Vec<Upload>> {
    let transfer = event
        .unchecked_ref::<DragEvent>()
        .data_transfer()
        .filter(|transfer| transfer.types().includes(&"Files".into(), 0))?;
    event.prevent_default();
    Some(Upload::all(transfer.files()))
}

fn import(uploads: Vec<Upload>, state: &State) -> Option<Action> {
    // An open import dialog takes drops itself.
    let free = !matches!(state.dialog, Some(Dialog::Import(_))) && state.mode == Mode::Normal;
    (free && !uploads.is_empty()).then_some(Action::Dialog(Some(Dialog::Import(uploads))))
}

fn paste(event: &Event, state: &State) -> Option<Action> {
    let clipboard = event
        .unchecked_ref::<ClipboardEvent>()
        .clipboard_data()
        .filter(|_| target_within(event, FIELDS).is_none())?;
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    let text = Upload::pasted(&clipboard.get_data("text/plain").unwrap_or_default());
    import(text.map_or_else(|| Upload::all(clipboard.files()), |text| vec![text]), state)
}

fn key(event: &Event, state: &State) -> Option<Action> {
    let within = |selector| target_within(event, selector).is_some();
    let event = event
        .dyn_ref::<KeyboardEvent>()
        .filter(|event| !event.alt_key() && state.dialog.is_none())?;
    let (key, presenting) = (event.key(), state.mode == Mode::Presenting);
    // A menu keeps the focus after a choice, and the remote's next press must not choose again.
    let from_remote =
        key.starts_with("Page") || presenting && matches!(&*key, "ArrowLeft" | "ArrowRight");
    if within(FIELDS) && !(from_remote && within("select")) {
        return None;
    }
    if event.ctrl_key() || event.meta_key() {
        return match key.to_ascii_lowercase().as_str() {
            "z" if !event.shift_key() => Some(Action::Undo),
            "z" | "y" => Some(Action::Redo),
            _ => None,
        }
        .filter(|_| state.can_edit());
    }
    let on_stage =
        state.page == Page::Run && state.playback().is_some() && state.mode != Mode::Worksheet;
    let seek = match key.as_str() {
        "?" if state.mode != Mode::Worksheet => return Some(Action::Dialog(Some(Dialog::Keys))),
        "Escape" if browser::find("#tooltip").is_some() => return None,
        "Escape" if state.mode != Mode::Normal => return Some(Action::Mode(Mode::Normal)),
        "Escape" => return state.tour.as_ref().map(|_| Action::TourLeave { finished: false }),
        _ if !on_stage => return None,
        " " if within("button, summary, [type=checkbox]") => return None,
        // The arrows belong to a box that has more to scroll to.
        "ArrowLeft" | "ArrowRight"
            if target_within(event, ".scroll:focus")
                .is_some_and(|area| area.scroll_width() > area.client_width()) =>
        {
            return None;
        }
        " " if event.shift_key() => Seek::Previous,
        "ArrowRight" | "PageDown" | " " => Seek::Next,
        "ArrowLeft" | "PageUp" => Seek::Previous,
        "ArrowDown" if presenting => Seek::Next,
        "ArrowUp" if presenting => Seek::Previous,
        "Home" => Seek::To(0),
        "End" => Seek::End,
        _ => return None,
    };
    Some(match &state.tour {
        Some(tour) if !within(".transport") => tour::action_for(tour, seek),
        _ => Action::Seek(seek),
    })
}
