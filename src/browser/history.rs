//! The address bar.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;

use super::host::now;

/// Browsers ignore or refuse a page that writes its address about ten times a second for long.
const BURST: f64 = 40.0;
const MILLISECONDS_PER_WRITE: f64 = 200.0;

#[derive(Default)]
struct Writer {
    /// When the writes so far would have ended at the steady rate.
    busy_until: f64,
    waiting: Option<Waiting>,
}

struct Waiting {
    old: String,
    new: String,
    _timer: Timeout,
}

impl Writer {
    fn flush(&mut self) {
        // If the user has gone elsewhere meanwhile, their address stands.
        if let Some(waiting) = self.waiting.take().filter(|waiting| waiting.old == fragment()) {
            self.busy_until = self.busy_until.max(now()) + MILLISECONDS_PER_WRITE;
            write(&waiting.new, false);
        }
    }
}

thread_local!(static WRITER: RefCell<Writer> = RefCell::default());

pub fn fragment() -> String {
    web_sys::window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    let address =
        web_sys::window().and_then(|window| window.location().href().ok()).unwrap_or_default();
    format!("{}{fragment}", address.split('#').next().unwrap_or_default())
}

#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    New,
    Replaced,
    /// Once the page is drawn: a write costs a tenth of a frame.
    ReplacedSoon,
}

pub fn show(new: String, entry: Entry) {
    WRITER.with_borrow_mut(|writer| {
        if entry == Entry::New {
            writer.flush();
            return write(&new, true);
        }
        let hurried = writer.busy_until - now() > BURST * MILLISECONDS_PER_WRITE;
        let delay = if hurried { MILLISECONDS_PER_WRITE as u32 } else { 0 };
        let _timer = Timeout::new(delay, || WRITER.with_borrow_mut(Writer::flush));
        writer.waiting = Some(Waiting { old: fragment(), new, _timer });
        if entry == Entry::Replaced && !hurried {
            writer.flush();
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
