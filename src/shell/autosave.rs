//! Keeps the user's work in the browser's storage.

use hushpick_files::link;
use yew::prelude::*;

use crate::browser::{self, storage};
use crate::state::{Action, App, Document, Notice};

#[derive(Default)]
struct Saver {
    /// The document last opened or saved, and its JSON unless that is too large to keep.
    last: Option<(Document, Option<String>)>,
    /// The lineage that storage last refused, of which the user has been told.
    refused: Option<u32>,
}

impl Saver {
    fn save(&mut self, app: &App) {
        let Document { scenario, lineage, worth_saving } = &app.document;
        if self.last.as_ref().is_some_and(|last| last.0 == app.document) {
            return;
        }
        let json = link::json(scenario);
        let earlier = self.last.replace((app.document.clone(), json.clone()));
        let earlier = earlier.filter(|earlier| earlier.0.lineage == *lineage);
        // Undoing every edit must reach storage too.
        let due = *worth_saving || earlier.as_ref().is_some_and(|earlier| earlier.0.worth_saving);
        let Some(json) = json.filter(|_| due) else { return };
        let saved = storage::save_work(&json, earlier.and_then(|earlier| earlier.1).as_deref());
        if !saved && self.refused.replace(*lineage) != Some(*lineage) {
            let message = "This browser's storage is blocked or full. Your work is still in the address, and Files can save it.";
            app.dispatch(Action::Notice(Some(Notice::Problem(message.into()))));
        }
    }
}

#[hook]
pub fn use_autosave(app: &App) {
    let saver = use_mut_ref(Saver::default);
    let save = {
        let app = app.clone();
        move || saver.borrow_mut().save(&app)
    };
    use_effect(save.clone());
    // On a busy page, effects can still be waiting when the user leaves.
    use_effect_with((), move |()| {
        let listener = browser::listen("pagehide", move |_| save());
        move || drop(listener)
    });
}
