//! Focus, scrolling and full screen. `scrollIntoView` is never used: in a frame it would scroll
//! the embedding page too.

use std::ops::Range;

use gloo::utils::{document, document_element, window};
use web_sys::{FocusOptions, HtmlElement};

pub fn focus(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    drop(element.focus_with_options(&options));
}

/// The least scrolling that brings `target` within `view`. If it cannot fit, its start is shown.
pub fn shift_into(target: Range<f64>, view: Range<f64>) -> f64 {
    (target.end - view.end).max(0.0).min(target.start - view.start)
}

/// Scrolls the window to show `target`, in window coordinates.
pub fn reveal(target: Range<f64>) {
    let height = document_element().client_height();
    window().scroll_by_with_x_and_y(0.0, shift_into(target, 0.0..f64::from(height)));
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// As [`reveal`], but clear of the docked text. Text that is not docked would scroll away, so there the
/// window stays where the reader has it.
pub fn reveal_above_dock(target: Range<f64>) {
    let Some(dock) = super::find(".dock").filter(is_sticky) else { return };
    reveal(target.start..target.end + f64::from(dock.offset_height()));
}

fn is_sticky(element: &HtmlElement) -> bool {
    let style = window().get_computed_style(element).ok().flatten();
    style.is_some_and(|style| style.get_property_value("position").is_ok_and(|at| at == "sticky"))
}

pub fn is_full() -> bool {
    document().fullscreen_element().is_some()
}

/// Presenting still works in a window where this is not allowed, as on an iPhone or in a frame.
pub fn set_full(on: bool) {
    match (on, is_full()) {
        (true, false) if document().fullscreen_enabled() => {
            drop(document_element().request_fullscreen());
        }
        (false, true) => document().exit_fullscreen(),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::shift_into;

    #[test]
    fn scrolls_no_more_than_needed_and_prefers_the_start() {
        assert_eq!(shift_into(20.0..30.0, 10.0..50.0), 0.0);
        assert_eq!(shift_into(0.0..30.0, 10.0..50.0), -10.0);
        assert_eq!(shift_into(40.0..70.0, 10.0..50.0), 20.0);
        assert_eq!(shift_into(40.0..200.0, 10.0..50.0), 30.0);
    }
}
