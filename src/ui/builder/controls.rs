use std::ops::RangeInclusive;

use yew::prelude::*;

use super::{element, prose};
use crate::browser::jobs::Status;
use crate::ui::{Checkbox, Icon, IconButton, JobStatus, Select, Slider, Stepper};

pub fn button(class: &'static str, label: impl Into<Html>, onclick: Callback<MouseEvent>) -> Html {
    fn build(class: &'static str, label: Html, onclick: Callback<MouseEvent>) -> Html {
        html! { <button type="button" {class} {onclick}>{label}</button> }
    }
    build(class, label.into(), onclick)
}

pub fn icon_button(
    icon: Icon,
    label: impl Into<AttrValue>,
    onclick: Option<Callback<MouseEvent>>,
) -> Html {
    html! { <IconButton {icon} label={label.into()} {onclick} /> }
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
    html! { <Select label={label.into()} {options} chosen={chosen.to_owned()} {onchange} /> }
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
    html! { <Checkbox label={label.to_owned()} {checked} {onchange} /> }
}

pub fn range(label: &'static str, value: usize, last: usize, oninput: Callback<usize>) -> Html {
    html! { <Slider {label} {value} {last} {oninput} /> }
}

pub fn stepper(
    name: &'static str,
    label: &'static str,
    value: usize,
    allowed: RangeInclusive<usize>,
    onchange: Callback<usize>,
) -> Html {
    html! { <Stepper {name} {label} {value} {allowed} {onchange} /> }
}

pub fn job_status(status: &Status, oncancel: Option<Callback<MouseEvent>>) -> Html {
    html! { <JobStatus status={status.clone()} {oncancel} /> }
}
