//! Buttons that have only words on them.

use yew::prelude::*;

/// `class` is empty for an ordinary button.
pub fn button(
    class: &'static str,
    label: impl Into<AttrValue>,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! { <button type="button" class={classes!(class)} {onclick}>{ label.into() }</button> }
}

/// One of a row of buttons, which looks pressed while it is the chosen one.
pub fn toggle_button(label: String, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{ label }</button>
    }
}
