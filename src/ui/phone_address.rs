//! The address that phones are given, when this page's own works only on this computer.

use hushpick_together::reach::{self, Reach};
use yew::prelude::*;

use super::text_of;
use crate::browser::{history, storage};

/// The address as it was typed, as a JSON string.
const KEY: &str = "hushpick.address.v1";

pub fn remembered() -> String {
    storage::get(KEY).unwrap_or_default()
}

/// Whether phones could open this page at the address that it has here.
pub fn page_is_reachable() -> bool {
    reach::of(&history::address()) == Reach::Anyone
}

/// A link to this page, moved to the typed address if phones could not open it where it is.
pub fn for_phones(link: &str, typed: &str) -> AttrValue {
    let fragment = link.find('#').map_or("", |start| &link[start..]);
    match reach::for_phones(typed).filter(|_| reach::of(link) != Reach::Anyone) {
        Some(base) => format!("{base}{fragment}").into(),
        None => link.to_owned().into(),
    }
}

/// Warns that phones cannot open a QR code, and takes an address that they can open.
/// `subject` is what the QR code beside it opens, such as "invitation".
/// `typed` starts from [`remembered`], and lasts even where storage is blocked.
pub fn phone_address(subject: &'static str, typed: &UseStateHandle<String>) -> Html {
    let cause = match reach::of(&history::address()) {
        Reach::Anyone => return Html::default(),
        Reach::Loopback => "its address means \"this computer\", which on a phone is the phone.",
        Reach::File => "this page is a file on this computer.",
    };
    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| {
            let text = text_of(&event);
            // If storage refuses, the address still serves until the page is closed.
            _ = storage::set(KEY, &text);
            typed.set(text);
        }
    };
    let base = reach::for_phones(typed);
    html! {
        <div
            class={classes!("stack", "reach", if base.is_some() { "limit" } else { "problem" })}
            data-testid="reach"
        >
            <p role="status">
                if let Some(base) = &base {
                    { format!("Every QR code now opens {base}. Scan one yourself to be sure.") }
                } else {
                    <strong>{ format!("Phones cannot open this {subject}: ") }</strong>
                    { cause }
                    { " Run " }
                    <code>{ "scripts/serve --class" }</code>
                    { " and open the address that it prints, or give the address of a copy on any static web host here." }
                }
            </p>
            <input
                inputmode="url"
                autocapitalize="none"
                spellcheck="false"
                aria-label="Web address of a hosted Hushpick"
                placeholder="example.org/hushpick/"
                value={(**typed).clone()}
                {oninput}
            />
            if !typed.trim().is_empty() && base.is_none() {
                <p>
                    { "That is not an address that phones can open. It must name another computer, as example.org or 192.168.1.20:8080 does." }
                </p>
            }
        </div>
    }
}
