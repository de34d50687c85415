//! Everything that touches the browser outside Yew's rendering.

pub mod history;
pub mod host;
pub mod storage;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Blob, Element, Event, FileList};

pub fn find(selector: &str) -> Option<Element> {
    web_sys::window()?.document()?.query_selector(selector).ok()?
}

/// Listens on the window, for as long as the result is kept.
pub fn listen(event: &'static str, handle: impl FnMut(&Event) + 'static) -> Option<EventListener> {
    let handle: Box<dyn FnMut(&Event)> = Box::new(handle);
    let options = EventListenerOptions::enable_prevent_default();
    Some(EventListener::new_with_options(web_sys::window()?.as_ref(), event, options, handle))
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
    let mut bytes = [0; 4];
    host::random_bytes(&mut bytes);
    u32::from_le_bytes(bytes)
}

/// A file that the user picked, dropped or pasted.
#[derive(Clone, PartialEq)]
pub struct Upload {
    pub name: String,
    pub blob: Blob,
}

impl Upload {
    pub const PASTED: &str = "Pasted text";

    pub fn all(files: Option<FileList>) -> Vec<Self> {
        let files = (0..).map_while(|place| files.as_ref()?.get(place));
        files.map(|file| Self { name: file.name(), blob: file.into() }).collect()
    }

    pub fn pasted(text: &str) -> Option<Self> {
        let blob = Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into())).ok()?;
        Some(Self { name: Self::PASTED.into(), blob }).filter(|_| !text.trim().is_empty())
    }
}
