//! The scenario that the files make.

use std::rc::Rc;

use hushpick::{Goal, Scenario, Settings};
use hushpick_files::Account;
use hushpick_files::text::count;
use yew::prelude::*;

use super::findings::sentence;
use crate::state::MAX_STAGE_ITEMS;

/// A table's items and lists under the settings in use, and a note of any that do not suit them.
pub fn with_settings(
    table: &Rc<Scenario>,
    current: &Settings,
    goal: Goal,
    title: &str,
) -> (Rc<Scenario>, Option<String>) {
    let attempt = |(keeps_field, keeps_overlap, note): (bool, bool, Option<&str>)| {
        let mut draft = table.to_draft();
        draft.settings = current.clone();
        let settings = &mut draft.settings;
        (settings.title, settings.goal) = (Some(title.into()), goal);
        settings.field = settings.field.filter(|_| keeps_field);
        settings.assume_overlap &= keeps_overlap;
        Some((Rc::new(draft.validate().ok()?), note.map(String::from)))
    };
    let attempts = [
        (true, true, None),
        (
            false,
            true,
            Some("your field size q is too small for this data, so it goes back to the default"),
        ),
        (true, false, Some("these lists do not meet, so overlap is no longer assumed")),
        (
            false,
            false,
            Some(
                "the field size q and the assumed overlap do not suit this data, so both are reset",
            ),
        ),
    ];
    attempts.into_iter().find_map(attempt).unwrap_or_else(|| (table.clone(), None))
}

pub fn understood(
    scenario: &Rc<Scenario>,
    accounts: &[Option<Account>; 3],
    notes: &[String],
) -> Html {
    let (items, sets) = (scenario.catalog().len(), [scenario.client(), scenario.server()]);
    let [client, server] = sets.map(|set| count(set.len(), "item"));
    let files = accounts.iter().zip(["the catalogue", "the client's list", "the server's list"]);
    let left_out: Vec<String> = files
        .filter_map(|(account, file)| Some((account.as_ref()?.left_out, file)))
        .filter(|(rows, _)| *rows > 0)
        .map(|(rows, file)| format!("{} of {file}", count(rows, "row")))
        .collect();
    let place = if items <= MAX_STAGE_ITEMS { "on the stage" } else { "under Items" };
    html! {
        <div role="status">
            <p>
                { "Understood: " }
                <strong>{ count(items, "item") }</strong>
                { format!("; the client has {client} and the server {server}.") }
                if scenario.settings().goal == Goal::Min { { " The lowest score is best." } }
                if !left_out.is_empty() { { format!(" Left out: {}.", left_out.join(", ")) } }
            </p>
            <p class="muted">
                for note in notes { { sentence(note) + " " } }
                if sets.iter().any(|set| set.is_empty()) {
                    { format!("Add a list here, or go on and tick its items {place}.") }
                }
            </p>
        </div>
    }
}
