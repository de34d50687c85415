use yew::prelude::*;

use super::{Field, Select};

#[derive(PartialEq, Properties)]
pub struct Props<T: PartialEq> {
    pub label: &'static str,
    /// (value, what is shown)
    pub options: Vec<(T, String)>,
    pub chosen: T,
    pub onchange: Callback<T>,
}

/// A labelled menu of values of any type.
#[component]
pub fn Pick<T: Copy + PartialEq + 'static>(props: &Props<T>) -> Html {
    let values: Vec<T> = props.options.iter().map(|option| option.0).collect();
    let chosen = values.iter().position(|value| *value == props.chosen).unwrap_or(0).to_string();
    let by_place = |(place, option): (usize, &(T, String))| (place.to_string(), option.1.clone());
    let options: Vec<_> = props.options.iter().enumerate().map(by_place).collect();
    let onchange = props.onchange.reform(move |place: String| values[place.parse().unwrap_or(0)]);
    html! {
        <Field label={props.label}>
            <Select label={props.label} {options} {chosen} {onchange} />
        </Field>
    }
}
