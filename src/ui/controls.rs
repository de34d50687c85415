//! Form controls.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Prose;
use crate::browser::Upload;

/// The value of the input, text area or select that an event came from.
pub fn text_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

/// For a click on a field that holds one number, so that typing replaces the number. A part that
/// the user has dragged over stays selected.
pub fn select_whole(event: MouseEvent) {
    let field = event.target_unchecked_into::<HtmlInputElement>();
    if field.selection_start().ok() == field.selection_end().ok() {
        field.select();
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    /// [`Prose`] markup.
    pub label: AttrValue,
    pub children: Html,
}

/// Controls under a visible label. Each control carries its own accessible name.
#[component]
pub fn Field(FieldProps { label, children }: &FieldProps) -> Html {
    html! {
        <div class="field">
            <span class="field-name"><Prose text={label} /></span>
            { children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: AttrValue,
    /// (value, what is shown)
    pub options: Vec<(String, String)>,
    pub chosen: AttrValue,
    pub onchange: Callback<String>,
    /// The id of the message that says why the choice was refused.
    #[prop_or_default]
    pub refusal: Option<AttrValue>,
}

#[component]
pub fn Select(SelectProps { label, options, chosen, onchange, refusal }: &SelectProps) -> Html {
    html! {
        <select
            aria-label={label}
            aria-invalid={refusal.is_some().then_some("true")}
            aria-describedby={refusal.clone()}
            onchange={onchange.reform(|event: Event| text_of(&event))}
        >
            for (value, shown) in options {
                // Once a user has chosen, only a newly made option obeys `selected`; hence the key.
                <option
                    key={format!("{value} {}", chosen == value)}
                    value={value.clone()}
                    selected={chosen == value}
                >
                    { shown }
                </option>
            }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    /// [`Prose`] markup.
    pub label: AttrValue,
    pub checked: bool,
    pub onchange: Callback<bool>,
}

#[component]
pub fn Checkbox(CheckboxProps { label, checked, onchange }: &CheckboxProps) -> Html {
    let onchange =
        onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    html! {
        <label class="check">
            <input type="checkbox" checked={*checked} {onchange} />
            <Prose text={label} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub label: AttrValue,
    pub value: usize,
    pub last: usize,
    pub oninput: Callback<usize>,
}

/// From 0 to `last`.
#[component]
pub fn Slider(SliderProps { label, value, last, oninput }: &SliderProps) -> Html {
    html! {
        <input
            type="range"
            aria-label={label}
            aria-valuetext={format!("{value} of {last}")}
            min="0"
            max={last.to_string()}
            value={value.to_string()}
            oninput={oninput.reform(|event: InputEvent| text_of(&event).parse().unwrap_or(0))}
        />
    }
}

/// With a `slot` it takes one file for that slot; without, any number.
pub fn file_picker(
    label: &'static str,
    slot: Option<&'static str>,
    onpick: &Callback<Vec<Upload>>,
) -> Html {
    let onchange = onpick.filter_reform(|event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        let uploads = Upload::all(input.files());
        // So that the same file, once mended, can be picked again.
        input.set_value("");
        (!uploads.is_empty()).then_some(uploads)
    });
    let name = slot.as_ref().map_or(label.to_string(), |slot| format!("{slot}: {label}"));
    html! {
        <label class="button">
            <input
                type="file"
                class="unseen"
                aria-label={name}
                multiple={slot.is_none()}
                onchange={move |event| _ = onchange.emit(event)}
            />
            { label }
        </label>
    }
}
