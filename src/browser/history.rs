//! The address bar.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

/// Browsers ignore or refuse a page that writes its address about ten times a second for long.
const BURST: f64 = 40.0;
const MILLISECONDS_PER_WRITE: f64 = 200.0;

#[derive(Default)]
struct Throttle {
    /// When the writes so far would have ended at the steady rate.
    busy_until: f64,
    waiting: Option<Timeout>,
}

thread_local!(static THROTTLE: RefCell<Throttle> = RefCell::default());

pub fn fragment() -> String {
    web_sys::window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    let address =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    format!("{}{fragment}", address.split('#').next().unwrap_or_default())
}

/// Shows `fragment`, as a new history entry or in place of the current one.
pub fn show(fragment: String, new_entry: bool) {
    THROTTLE.with_borrow_mut(|throttle| {
        let now = super::host::now();
        throttle.waiting = None;
        if new_entry || throttle.busy_until - now < BURST * MILLISECONDS_PER_WRITE {
            throttle.busy_until = throttle.busy_until.max(now) + MILLISECONDS_PER_WRITE;
            write(&fragment, new_entry);
        } else {
            throttle.waiting =
                Some(Timeout::new(MILLISECONDS_PER_WRITE as u32, move || write(&fragment, false)));
        }
    });
}

fn write(new: &str, new_entry: bool) {
    let Some(history) =
        web_sys::window().and_then(|window| window.history().ok()).filter(|_| new != fragment())
    else {
        return;
    };
    // A refusal, as in a sandboxed frame, costs only the address.
    let _ = if new_entry {
        history.push_state_with_url(&JsValue::NULL, "", Some(new))
    } else {
        history.replace_state_with_url(&JsValue::NULL, "", Some(new))
    };
}
