//! A seat's one field.

use hushpick_together::{Action, Kind, code};
use yew::prelude::*;

use super::Handle;
use crate::pages::together::links;
use crate::ui::{Prose, text_of};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// [`Prose`] markup.
    pub label: AttrValue,
    pub placeholder: AttrValue,
    pub button: &'static str,
    #[prop_or_default]
    pub numeric: bool,
    pub refusal: Html,
    pub onenter: Callback<String>,
}

#[component]
pub fn Entry(Props { label, placeholder, button, numeric, refusal, onenter }: &Props) -> Html {
    let text = use_state(String::new);
    let oninput = {
        let text = text.setter();
        move |event: InputEvent| text.set(text_of(&event))
    };
    let onsubmit = {
        let (text, onenter) = (text.clone(), onenter.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            onenter.emit((*text).clone());
        }
    };
    let is_refused = *refusal != Html::default();
    html! {
        <form class="entry-form" {onsubmit}>
            <label for="entry"><Prose text={label} /></label>
            <div class="controls">
                <input
                    id="entry"
                    autocomplete="off"
                    autocorrect="off"
                    autocapitalize="characters"
                    spellcheck="false"
                    enterkeyhint="go"
                    inputmode={numeric.then_some("numeric")}
                    aria-invalid={is_refused.then_some("true")}
                    aria-describedby={is_refused.then_some("refusal")}
                    {placeholder}
                    value={(*text).clone()}
                    {oninput}
                />
                <button type="submit" class="primary">{ *button }</button>
            </div>
            { refusal.clone() }
        </form>
    }
}

/// The field for typing a message's code. A scan opens a link, and so needs no field.
/// `what` starts the label and says what to scan, and `kinds` are the messages that may come.
pub fn receive(handle: &Handle, what: &str, kinds: &'static [Kind]) -> Html {
    let lengths = kinds.iter().map(|&kind| code::length(&handle.invitation, kind).to_string());
    html! {
        <Entry
            label={format!("{what} with your phone's camera app, or type its code here:")}
            placeholder={format!("{} characters", Vec::from_iter(lengths).join(" or "))}
            button="Enter"
            refusal={handle.refusal.clone()}
            onenter={handle.onenter.reform(|text: String| links::entered(&text).map(Action::Receive))}
        />
    }
}
