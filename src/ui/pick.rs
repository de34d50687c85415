use yew::prelude::*;

use super::{Field, Select};

/// A labelled menu. `chosen`, and what `onchange` gets, are places among the `names`.
pub fn pick(
    label: &'static str,
    names: Vec<String>,
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    let options = Vec::from_iter((0..).map(|place: usize| place.to_string()).zip(names));
    let onchange = onchange.reform(|place: String| place.parse().unwrap_or(0));
    html! {
        <Field {label}><Select {label} {options} chosen={chosen.to_string()} {onchange} /></Field>
    }
}
