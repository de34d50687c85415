//! What key presses mean, on any page and any layout.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser::{self, target_within};

const FIELDS: &str = "textarea, select, input:not([type=range], [type=checkbox], [type=file])";

/// A move through steps or stops.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    First,
    Previous,
    Next,
    Last,
}

/// Whether the event belongs to a control that takes typing.
pub fn in_field(event: &Event) -> bool {
    target_within(event, FIELDS).is_some()
}

/// The event as a key press that is meant for the page, not for a field or a dialog.
pub fn for_page(event: &Event) -> Option<&KeyboardEvent> {
    let free = !in_field(event) && browser::find("dialog[open]").is_none();
    event.dyn_ref::<KeyboardEvent>().filter(|event| free && !event.alt_key())
}

/// The move that the arrows, Space or a presenter's remote ask for.
pub fn stride(event: &Event, presenting: bool) -> Option<Stride> {
    let within = |selector| target_within(event, selector).is_some();
    let press = event.dyn_ref::<KeyboardEvent>()?;
    let key = press.key();
    // A menu keeps the focus after a choice, and the remote's next press must not choose again.
    let from_remote =
        key.starts_with("Page") || presenting && matches!(&*key, "ArrowLeft" | "ArrowRight");
    let ours = for_page(event).is_some() || from_remote && within("select:not(dialog *)");
    if !ours || event.default_prevented() || press.ctrl_key() || press.meta_key() {
        return None;
    }
    // The arrows belong to a box that has more to scroll to.
    let scrolls = || {
        target_within(event, ".scroll:focus")
            .is_some_and(|area| area.scroll_width() > area.client_width())
    };
    Some(match key.as_str() {
        " " if within("button, summary, [type=checkbox]") => return None,
        "ArrowLeft" | "ArrowRight" if scrolls() => return None,
        " " if press.shift_key() => Stride::Previous,
        "ArrowRight" | "PageDown" | " " => Stride::Next,
        "ArrowLeft" | "PageUp" => Stride::Previous,
        "ArrowDown" if presenting => Stride::Next,
        "ArrowUp" if presenting => Stride::Previous,
        "Home" => Stride::First,
        "End" => Stride::Last,
        _ => return None,
    })
}

/// The letter of a shortcut. On a Latin layout that is the key's own letter, wherever the key
/// lies; any other script has no Z, so there the key's place counts.
pub fn shortcut_letter(key: &str, code: &str) -> Option<char> {
    let (&[letter], by_place) = (&*Vec::from_iter(key.chars()), code.strip_prefix("Key")) else {
        return None;
    };
    let letter = if letter < '\u{370}' { letter } else { by_place?.chars().next()? };
    Some(letter.to_ascii_lowercase())
}

#[cfg(test)]
mod tests {
    use super::shortcut_letter;

    #[test]
    fn shortcuts_follow_latin_letters_and_otherwise_the_key_s_place() {
        for (layout, key, code, letter) in [
            ("QWERTY", "Z", "KeyZ", Some('z')),
            ("AZERTY", "z", "KeyW", Some('z')),
            ("AZERTY", "w", "KeyZ", Some('w')),
            ("Dvorak", ";", "KeyZ", Some(';')),
            ("BÉPO", "à", "KeyZ", Some('à')),
            ("Russian", "я", "KeyZ", Some('z')),
            ("Russian", "н", "KeyY", Some('y')),
            ("Greek", "ζ", "KeyZ", Some('z')),
            ("any", "Dead", "KeyZ", None),
        ] {
            assert_eq!(shortcut_letter(key, code), letter, "{layout}");
        }
    }
}
