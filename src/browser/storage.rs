//! What is kept in this browser. Storage may be blocked or full at any time, and the page goes on.

use gloo::storage::{LocalStorage, Storage};
use gloo::utils::window;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// A JSON list of scenario files as strings, newest first.
const WORK: &str = "hushpick.work.v1";

/// Why something was not stored. What was stored before is untouched.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refused {
    Blocked,
    Full,
}

/// gloo throws where storage is blocked, so every use asks this first.
fn is_allowed() -> bool {
    matches!(window().local_storage(), Ok(Some(_)))
}

pub fn get<T: DeserializeOwned>(key: &str) -> Option<T> {
    is_allowed().then(|| LocalStorage::get(key).ok())?
}

pub fn set(key: &str, value: impl Serialize) -> Result<(), Refused> {
    if !is_allowed() {
        return Err(Refused::Blocked);
    }
    LocalStorage::set(key, value).map_err(|_| Refused::Full)
}

pub fn remove(key: &str) {
    if is_allowed() {
        LocalStorage::delete(key);
    }
}

/// Kept by this window alone, until it is closed.
pub fn get_for_window(key: &str) -> Option<String> {
    window().session_storage().ok()??.get_item(key).ok()?
}

pub fn set_for_window(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        drop(storage.set_item(key, value));
    }
}

/// Whether this browser keeps nothing of ours, as on a first visit.
pub fn is_untouched() -> bool {
    let Ok(Some(storage)) = window().local_storage() else { return true };
    !(0..).map_while(|place| storage.key(place).ok()?).any(|key| key.starts_with("hushpick."))
}

pub fn saved_work() -> Vec<String> {
    get(WORK).unwrap_or_default()
}

/// Puts `json` first. It takes the place only of its own earlier state, so other work is kept.
pub fn save_work(json: &str, earlier: Option<&str>) -> Result<(), Refused> {
    let mut saved = saved_work();
    saved.retain(|other| other != json && Some(other.as_str()) != earlier);
    saved.insert(0, json.into());
    set(WORK, saved)
}

pub fn forget_work(json: &str) -> Result<(), Refused> {
    let mut saved = saved_work();
    saved.retain(|other| other != json);
    set(WORK, saved)
}
