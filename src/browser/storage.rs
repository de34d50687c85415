//! Work kept in this browser. Storage may be blocked or full at any time, and the page goes on.

use js_sys::{Array, JSON};
use wasm_bindgen::JsValue;

/// A JSON list of scenario files as strings, newest first.
const WORK: &str = "hushpick.work.v1";
const TOUR_STOP: &str = "hushpick.tour";
pub const MAX_SAVED: usize = 100;

fn storage() -> Option<web_sys::Storage> {
    web_sys::window()?.local_storage().ok()?
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

fn set(key: &str, value: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn saved_work() -> Vec<String> {
    let list = get(WORK).and_then(|text| JSON::parse(&text).ok()).filter(Array::is_array);
    list.map_or(Vec::new(), |list| {
        Array::from(&list).iter().filter_map(|entry| entry.as_string()).collect()
    })
}

/// Puts `json` first. It takes the place only of its own earlier state, so other work is kept.
pub fn save_work(json: &str, earlier: Option<&str>) -> bool {
    let saved = saved_work();
    let others =
        saved.iter().map(String::as_str).filter(|&other| other != json && Some(other) != earlier);
    store_work(&mut std::iter::once(json).chain(others).take(MAX_SAVED))
}

pub fn forget_work(json: &str) {
    store_work(&mut saved_work().iter().map(String::as_str).filter(|&other| other != json));
}

fn store_work(work: &mut dyn Iterator<Item = &str>) -> bool {
    let list: Array = work.map(JsValue::from_str).collect();
    JSON::stringify(&list).is_ok_and(|text| set(WORK, &String::from(text)))
}

pub fn tour_stop() -> usize {
    get(TOUR_STOP).and_then(|stop| stop.parse().ok()).unwrap_or(0)
}

pub fn save_tour_stop(stop: usize) {
    set(TOUR_STOP, &stop.to_string());
}
