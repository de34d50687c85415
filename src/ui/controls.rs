use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{WithAttribute, div, element, problem, prose, span};
use crate::jobs::Status;

/// The value of the input, text area or select that an event came from.
pub fn text_of(event: &Event) -> String {
    event.target_unchecked_into::<HtmlInputElement>().value()
}

pub fn button(class: &'static str, label: impl Into<Html>, onclick: Callback<MouseEvent>) -> Html {
    fn build(class: &'static str, label: Html, onclick: Callback<MouseEvent>) -> Html {
        html! { <button type="button" {class} {onclick}>{label}</button> }
    }
    build(class, label.into(), onclick)
}

/// The path of a 24 × 24 line drawing.
#[derive(Clone, Copy)]
pub struct Icon(&'static str);

impl Icon {
    pub const START: Self = Self("M6 6v12M18 6l-8 6 8 6z");
    pub const PREVIOUS: Self = Self("M15 5l-7 7 7 7");
    pub const PLAY: Self = Self("M8 5l11 7-11 7z");
    pub const PAUSE: Self = Self("M8 5v14M16 5v14");
    pub const NEXT: Self = Self("M9 5l7 7-7 7");
    pub const END: Self = Self("M18 6v12M6 6l8 6-8 6z");
    pub const DICE: Self =
        Self("M4 4h16v16H4zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01");
    pub const UNDO: Self = Self("M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3");
    pub const REDO: Self = Self("M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3");
    pub const PLUS: Self = Self("M12 5v14M5 12h14");
    pub const MINUS: Self = Self("M5 12h14");
    pub const CLOSE: Self = Self("M7 7l10 10M17 7L7 17");
    pub const HELP: Self = Self("M8.5 9a3.5 3.5 0 115 3.2c-1 .5-1.5 1-1.5 2.3M12 19h.01");
}

/// With no `onclick` it is marked as off, yet keeps the focus that it may have.
pub fn icon_button(
    icon: Icon,
    label: impl Into<AttrValue>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    fn build(icon: Icon, label: AttrValue, onclick: Option<Callback<MouseEvent>>) -> Html {
        let picture = element("svg", "", [element("path", "", []).with("d", icon.0)])
            .with("viewBox", "0 0 24 24")
            .with("aria-hidden", "true");
        let class = if onclick.is_some() { "icon" } else { "icon off" };
        button(class, picture, onclick.unwrap_or_default())
            .with("title", label.clone())
            .with("aria-label", label)
    }
    build(icon, label.into(), onclick)
}

/// A control under its label, which is [`prose`].
pub fn field(label: &str, control: Html) -> Html {
    element("label", "field", [element("span", "field-name", [prose(label)]), control])
}

/// `options` are (value, label).
pub fn select(
    label: impl Into<AttrValue>,
    options: Vec<(String, String)>,
    chosen: &str,
    onchange: Callback<String>,
) -> Html {
    fn build(
        label: AttrValue,
        options: Vec<(String, String)>,
        chosen: &str,
        onchange: Callback<String>,
    ) -> Html {
        // Once a user has chosen, only a newly made option obeys `selected`; hence the key.
        let option = |(value, label): (String, String)| {
            let (selected, key) = (value == chosen, format!("{value} {chosen}"));
            html! { <option {key} {selected} {value}>{label}</option> }
        };
        let onchange = onchange.reform(|event: Event| text_of(&event));
        html! { <select aria-label={label} {onchange}>{for options.into_iter().map(option)}</select> }
    }
    build(label.into(), options, chosen, onchange)
}

/// A labelled choice among `names`, kept in `state` by place.
pub fn choice(
    label: &'static str,
    names: impl IntoIterator<Item = String>,
    shown: usize,
    state: &UseStateHandle<usize>,
) -> Html {
    let (options, setter) = (
        names.into_iter().enumerate().map(|(place, name)| (place.to_string(), name)),
        state.setter(),
    );
    field(
        label,
        select(
            label,
            options.collect(),
            &shown.to_string(),
            Callback::from(move |place: String| setter.set(place.parse().unwrap_or(0))),
        ),
    )
}

pub fn checkbox(label: &str, checked: bool, onchange: Callback<bool>) -> Html {
    let onchange =
        onchange.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked());
    element(
        "label",
        "check",
        [
            html! { <input type="checkbox" {checked} {onchange}/> },
            element("span", "", [prose(label)]),
        ],
    )
}

/// A slider from 0 to `last`.
pub fn range(label: &'static str, value: usize, last: usize, oninput: Callback<usize>) -> Html {
    let oninput = oninput.reform(|event: InputEvent| text_of(&event).parse().unwrap_or(0));
    html! { <input type="range" aria-label={label} min="0" max={last.to_string()} value={value.to_string()} {oninput}/> }
}

#[derive(PartialEq, Properties)]
struct StepperProps {
    name: &'static str,
    label: &'static str,
    value: usize,
    allowed: RangeInclusive<usize>,
    onchange: Callback<usize>,
}

/// A whole number within limits. Anything else is explained, and the last good value stays.
pub fn stepper(
    name: &'static str,
    label: &'static str,
    value: usize,
    allowed: RangeInclusive<usize>,
    onchange: Callback<usize>,
) -> Html {
    html! { <Stepper {name} {label} {value} {allowed} {onchange}/> }
}

#[component]
fn Stepper(props: &StepperProps) -> Html {
    let StepperProps { name, label, value, allowed, onchange } = props;
    // The text refused, and the value that stood when it was.
    let refused = use_state(|| None::<(String, usize)>);
    let shown =
        refused.as_ref().filter(|refused| refused.1 == *value).map(|refused| refused.0.clone());
    let enter = {
        let (refused, allowed, onchange, value) =
            (refused.setter(), allowed.clone(), onchange.clone(), *value);
        Callback::from(move |text: String| {
            let number = text.trim().parse().ok().filter(|number| allowed.contains(number));
            refused.set(number.is_none().then_some((text, value)));
            number.into_iter().for_each(|number| onchange.emit(number));
        })
    };
    let nudge = |icon, word, to: usize| {
        icon_button(
            icon,
            format!("{word} {}", name.to_ascii_lowercase()),
            allowed.contains(&to).then(|| enter.reform(move |_| to.to_string())),
        )
    };
    let error = shown.as_ref().map(|_| {
        problem(&format!(
            "{name}: the limit is a whole number from {} to {}.",
            allowed.start(),
            allowed.end()
        ))
    });
    let input = html! {
        <input inputmode="numeric" aria-label={*name} aria-invalid={error.is_some().to_string()}
            value={shown.unwrap_or_else(|| value.to_string())} oninput={enter.reform(|event: InputEvent| text_of(&event))}/>
    };
    let controls = div(
        "stepper",
        [
            nudge(Icon::MINUS, "Fewer", value.wrapping_sub(1)),
            input,
            nudge(Icon::PLUS, "More", value + 1),
        ],
    );
    div(
        "field",
        [element("span", "field-name", [prose(label)]), controls, error.unwrap_or_default()],
    )
}

/// Progress while a job runs, with a Cancel button if it can be cancelled, or why it failed.
pub fn job_status(status: &Status, cancel: Option<Callback<MouseEvent>>) -> Html {
    match status {
        Status::Running(share) => {
            let bar = element("progress", "", []).with("aria-label", "Progress");
            let bar = if *share > 0.0 { bar.with("value", share.to_string()) } else { bar };
            div(
                "controls working",
                [
                    span("muted", "Working…"),
                    bar,
                    cancel.map(|cancel| button("", "Cancel", cancel)).unwrap_or_default(),
                ],
            )
        }
        Status::Failed(reason) => problem(reason),
        Status::Idle | Status::Done(_) => Html::default(),
    }
}
