//! The address bar.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use wasm_bindgen::JsValue;

/// Browsers ignore or refuse a page that writes its address about ten times a second for long.
const BURST: f64 = 40.0;
const MILLISECONDS_PER_WRITE: u32 = 200;
/// Safari refuses for up to ten seconds; a sandboxed frame may refuse for good.
const MILLISECONDS_BEFORE_RETRY: u32 = 1000;
const RETRIES: u32 = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    New,
    Replaced,
    /// Once the page is drawn: a write costs a tenth of a frame.
    ReplacedSoon,
}

#[derive(Default)]
struct Writer {
    /// When the writes so far would have ended at the steady rate.
    busy_until: f64,
    waiting: Option<Write>,
    timer: Option<Timeout>,
}

struct Write {
    old: String,
    new: String,
    as_new_entry: bool,
    retries: u32,
}

thread_local!(static WRITER: RefCell<Writer> = RefCell::default());

impl Writer {
    fn flush_after(&mut self, delay: u32) {
        self.timer = Some(Timeout::new(delay, || WRITER.with_borrow_mut(Self::flush)));
    }

    fn flush(&mut self) {
        // If the user has gone elsewhere meanwhile, their address stands.
        let due = |write: &Write| write.old == fragment() && write.new != write.old;
        let Some(write) = self.waiting.take().filter(due) else { return };
        self.busy_until = self.busy_until.max(now()) + f64::from(MILLISECONDS_PER_WRITE);
        drop(if write.as_new_entry {
            history().push_state_with_url(&JsValue::NULL, "", Some(&write.new))
        } else {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&write.new))
        });
        // Some browsers throw and some keep quiet, so only the address itself can tell.
        if fragment() == write.old && write.retries > 0 {
            self.waiting = Some(Write { retries: write.retries - 1, ..write });
            self.flush_after(MILLISECONDS_BEFORE_RETRY);
        }
    }
}

fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's address with another fragment.
pub fn address_with(fragment: &str) -> String {
    format!("{}{fragment}", address().split('#').next().unwrap_or_default())
}

/// Puts back an address that was damaged outside its fragment.
pub fn repair(address: &str) {
    drop(history().replace_state_with_url(&JsValue::NULL, "", Some(address)));
}

/// Adds an entry for a move that the address does not show. Back and Forward then lead to entries
/// whose [`mark`] is `from` or `to`.
pub fn add_marked(from: &str, to: &str) {
    drop(history().replace_state(&from.into(), ""));
    drop(history().push_state(&to.into(), ""));
}

pub fn mark() -> Option<String> {
    history().state().ok()?.as_string()
}

pub fn show(new: String, entry: Entry) {
    WRITER.with_borrow_mut(|writer| {
        if entry == Entry::New {
            writer.flush();
        }
        let old = fragment();
        let still_owed = |write: &Write| write.as_new_entry && write.old == old;
        let as_new_entry = entry == Entry::New || writer.waiting.as_ref().is_some_and(still_owed);
        writer.waiting = Some(Write { old, new, as_new_entry, retries: RETRIES });
        let hurried = writer.busy_until - now() > BURST * f64::from(MILLISECONDS_PER_WRITE);
        match (entry, hurried) {
            (Entry::New, _) | (Entry::Replaced, false) => writer.flush(),
            (_, false) => writer.flush_after(0),
            (_, true) => writer.flush_after(MILLISECONDS_PER_WRITE),
        }
    });
}
