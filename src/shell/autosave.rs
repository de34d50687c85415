//! Keeps the user's work in the browser's storage.

use hushpick_files::link;
use yew::prelude::*;

use crate::browser::storage::{self, Refused};
use crate::state::{Action, Document, Notice, State};
use crate::ui::use_window_event;

#[derive(Default)]
struct Saver {
    /// The document last opened or edited.
    last: Option<Document>,
    /// The JSON under which its lineage is stored, if it is.
    stored: Option<String>,
    /// The lineage that storage last refused, of which the user has been told.
    refused: Option<u32>,
}

impl Saver {
    /// Gives a refusal once for each lineage.
    fn save(&mut self, document: &Document) -> Option<Refused> {
        if self.last.as_ref() == Some(document) {
            return None;
        }
        let json = link::json(&document.scenario);
        let earlier = self.last.replace(document.clone());
        let earlier = earlier.filter(|earlier| earlier.lineage == document.lineage);
        // Undoing every edit must reach storage too.
        let due = document.worth_saving || earlier.as_ref().is_some_and(|last| last.worth_saving);
        if earlier.is_none() || !due {
            self.stored.clone_from(&json);
        }
        let json = json.filter(|_| due)?;
        let refusal = storage::save_work(&json, self.stored.as_deref()).err();
        if refusal.is_none() {
            (self.stored, self.refused) = (Some(json), None);
        }
        refusal.filter(|_| self.refused.replace(document.lineage) != Some(document.lineage))
    }
}

#[hook]
pub fn use_autosave(app: &UseReducerHandle<State>) {
    let (saver, app) = (use_mut_ref(Saver::default), app.clone());
    let save = move || {
        let Some(refusal) = saver.borrow_mut().save(&app.document) else { return };
        let cause = match refusal {
            Refused::Blocked => {
                "This browser's storage is blocked, so this scenario is not kept in it."
            }
            Refused::Full => {
                "This browser's storage is full, so this change is not kept in it. Nothing was removed; you can make room under Files."
            }
        };
        let message = format!("{cause} Your work is still in the address, and Files can save it.");
        app.dispatch(Action::Notice(Some(Notice::Problem(message))));
    };
    use_effect(save.clone());
    // On a busy page, effects can still be waiting when the user leaves.
    use_window_event("pagehide", move |_| save());
}
