//! Controls that are bound to one [`Spot`] of the scenario.

use yew::prelude::*;

use crate::state::{Editor, Spot};
use crate::ui::{Problem, Select, select_whole, text_of};

/// Only the last edit can stand refused, so there is one such message at a time.
const REFUSAL_ID: &str = "edit-error";

/// For `aria-describedby`.
pub fn refusal_id(editor: &Editor, spot: Spot) -> Option<AttrValue> {
    editor.refusal(spot).map(|_| REFUSAL_ID.into())
}

#[derive(PartialEq, Properties)]
pub struct RefusalProps {
    pub editor: Editor,
    pub spot: Spot,
}

/// Why the last edit was refused, if it was made here.
#[component]
pub fn Refusal(RefusalProps { editor, spot }: &RefusalProps) -> Html {
    html! {
        if let Some(message) = editor.refusal(*spot) {
            <Problem id={REFUSAL_ID} message={message.to_owned()} />
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct InputProps {
    pub editor: Editor,
    pub spot: Spot,
    pub label: &'static str,
    pub value: String,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

#[component]
pub fn Input(InputProps { editor, spot, label, value, placeholder }: &InputProps) -> Html {
    let is_number = *spot != Spot::Title;
    html! {
        <input
            aria-label={*label}
            aria-invalid={editor.refusal(*spot).map(|_| "true")}
            aria-describedby={refusal_id(editor, *spot)}
            dir="auto"
            autocomplete="off"
            inputmode={is_number.then_some("numeric")}
            placeholder={placeholder.clone()}
            value={editor.shown(*spot, value)}
            onclick={is_number.then(|| Callback::from(select_whole))}
            oninput={editor.typed(*spot).reform(|event: InputEvent| text_of(&event))}
        />
    }
}

pub fn choice_menu(
    editor: &Editor,
    spot: Spot,
    label: &'static str,
    options: &[(String, String)],
    value: &'static str,
) -> Html {
    html! {
        <Select
            {label}
            options={options.to_vec()}
            chosen={editor.shown(spot, value)}
            refusal={refusal_id(editor, spot)}
            onchange={editor.pressed(spot)}
        />
    }
}
