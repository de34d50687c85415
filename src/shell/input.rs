//! Input that arrives at the window: keys, drops, pastes and the address.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HashChangeEvent};
use yew::prelude::*;

use super::visit::visit_to;
use crate::browser::{self, Upload, screen};
use crate::state::{Action, Control, Dialog, MAX_STAGE_ITEMS, Mode, Page, Seek, State, rows_in};
use crate::ui::keys::{self, Stride};

type Handler = fn(&Event, &State) -> Option<Action>;

const HANDLERS: [(&str, Handler); 6] = [
    ("keydown", |event, state| step(event, state).or_else(|| shortcut(event, state))),
    ("hashchange", |event, _| navigation(event)),
    ("dragover", |event, _| dragged_files(event).and(None)),
    ("drop", |event, state| import(dragged_files(event)?, state)),
    ("paste", paste),
    ("fullscreenchange", |_, state| {
        (state.mode == Mode::Presenting && !screen::is_full()).then_some(Action::Mode(Mode::Normal))
    }),
];

#[hook]
pub fn use_window_input(app: &UseReducerHandle<State>) {
    let latest = use_mut_ref(|| app.clone());
    *latest.borrow_mut() = app.clone();
    use_effect_with((), move |()| {
        let listeners = HANDLERS.map(|(name, handle)| {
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

/// An open import dialog takes drops itself.
fn takes_data(state: &State) -> bool {
    state.can_edit() && !matches!(state.dialog, Some(Dialog::Import(_)))
}

fn import(uploads: Vec<Upload>, state: &State) -> Option<Action> {
    (takes_data(state) && !uploads.is_empty())
        .then_some(Action::Dialog(Some(Dialog::Import(uploads))))
}

fn paste(event: &Event, state: &State) -> Option<Action> {
    let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    // The stage's fields take lines, and leave tables alone.
    let for_rows = browser::target_within(event, ".stage").is_some();
    if event.default_prevented() || !takes_data(state) || keys::in_field(event) && !for_rows {
        return None;
    }
    // Cells copied from a spreadsheet come with a picture of themselves, so text goes first.
    let text = clipboard.get_data("text/plain").unwrap_or_default();
    match rows_in(&text).map(|rows| rows.len()) {
        Some(_) if keys::in_field(event) => None,
        Some(2..=MAX_STAGE_ITEMS) => Some(Action::OpenLines(text)),
        _ => import(
            Upload::pasted(&text).map_or_else(|| Upload::all(clipboard.files()), |text| vec![text]),
            state,
        ),
    }
}

fn step(event: &Event, state: &State) -> Option<Action> {
    let on_stage =
        state.page == Page::Run && state.playback.is_some() && state.mode != Mode::Worksheet;
    let seek = match keys::stride(event, state.mode == Mode::Presenting).filter(|_| on_stage)? {
        Stride::First => Seek::To(0),
        Stride::Previous => Seek::Previous,
        Stride::Next => Seek::Next,
        Stride::Last => Seek::End,
    };
    Some(Action::Control(Control::Seek(seek)))
}

fn shortcut(event: &Event, state: &State) -> Option<Action> {
    let press = keys::for_page(event)?;
    if press.ctrl_key() || press.meta_key() {
        return match keys::shortcut_letter(&press.key(), &press.code())
            .filter(|_| state.can_edit())?
        {
            'z' if !press.shift_key() => Some(Action::Undo),
            'z' | 'y' => Some(Action::Redo),
            _ => None,
        };
    }
    match press.key().as_str() {
        "?" if state.mode != Mode::Worksheet => Some(Action::Dialog(Some(Dialog::Keys))),
        "Escape" if state.mode != Mode::Normal && browser::find("#tooltip").is_none() => {
            Some(Action::Mode(Mode::Normal))
        }
        _ => None,
    }
}
