//! Everything that touches the browser outside Yew's rendering.

pub mod history;
pub mod jobs;
mod lock;
pub mod screen;
pub mod storage;
mod transfer;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

pub use lock::exclusively;
pub use transfer::{Upload, copy, download};

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

/// Listens on the window, for as long as the result is kept.
pub fn listen(event: &'static str, handle: impl FnMut(&Event) + 'static) -> EventListener {
    let handle: Box<dyn FnMut(&Event)> = Box::new(handle);
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&window(), event, options, handle)
}

/// The nearest element around an event's target that matches `selector`.
pub fn target_within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// By the browser's Unicode tables, which keeps Rust's out of the page.
pub fn lower_case(text: &str) -> String {
    js_sys::JsString::from(text).to_lower_case().into()
}

pub fn fresh_seed() -> u32 {
    getrandom::u32().expect("every browser with WebAssembly has a generator")
}

pub fn fill_randomly(bytes: &mut [u8]) {
    getrandom::fill(bytes).expect("every browser with WebAssembly has a generator");
}
