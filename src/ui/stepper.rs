use std::ops::RangeInclusive;

use hushpick_files::text::as_ascii;
use yew::prelude::*;

use super::{Field, Icon, IconButton, Problem, select_whole, text_of};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The accessible name.
    pub name: &'static str,
    /// [`Prose`](super::Prose) markup.
    pub label: &'static str,
    pub value: usize,
    pub allowed: RangeInclusive<usize>,
    pub onchange: Callback<usize>,
}

/// A whole number within limits. Anything else is explained, and the last good value stays.
#[component]
pub fn Stepper(Props { name, label, value, allowed, onchange }: &Props) -> Html {
    // The text refused, and the value that stood when it was.
    let refused = use_state(|| None::<(String, usize)>);
    let shown = refused.as_ref().filter(|(_, stood)| stood == value).map(|(text, _)| text.clone());
    let enter = {
        let (refused, allowed, onchange, value) =
            (refused.setter(), allowed.clone(), onchange.clone(), *value);
        Callback::from(move |text: String| {
            let number =
                as_ascii(text.trim()).parse().ok().filter(|number| allowed.contains(number));
            refused.set(number.is_none().then_some((text, value)));
            number.into_iter().for_each(|number| onchange.emit(number));
        })
    };
    let nudge = |to: usize| allowed.contains(&to).then(|| enter.reform(move |_| to.to_string()));
    let (things, (least, most)) = (name.to_ascii_lowercase(), allowed.clone().into_inner());
    html! {
        <Field label={*label}>
            <div class="stepper">
                <IconButton
                    icon={Icon::MINUS}
                    label={format!("Fewer {things}")}
                    onclick={nudge(value.wrapping_sub(1))}
                />
                <input
                    inputmode="numeric"
                    aria-label={*name}
                    aria-invalid={shown.is_some().to_string()}
                    value={shown.clone().unwrap_or_else(|| value.to_string())}
                    onclick={select_whole}
                    oninput={enter.reform(|event: InputEvent| text_of(&event))}
                />
                <IconButton
                    icon={Icon::PLUS}
                    label={format!("More {things}")}
                    onclick={nudge(value + 1)}
                />
            </div>
            if shown.is_some() {
                <Problem
                    message={format!("{name}: the limit is a whole number from {least} to {most}.")}
                />
            }
        </Field>
    }
}
