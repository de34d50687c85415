//! Rows of buttons: the answers to a question, and the values of a setting.

use hushpick::Catalog;
use yew::prelude::*;

use crate::ui::Prose;

/// `choices` are [`Prose`] markup.
pub fn choice_buttons(
    label: &'static str,
    choices: &[String],
    catalog: &Option<Catalog>,
    chosen: Option<usize>,
    right: Option<usize>,
    onchoose: &Callback<usize>,
) -> Html {
    let choice = |(place, text): (usize, &String)| {
        let chosen = chosen == Some(place);
        let verdict = match right {
            Some(right) if right == place => Some("right"),
            Some(_) if chosen => Some("wrong"),
            _ => None,
        };
        html! {
            <button
                type="button"
                class={classes!(verdict)}
                aria-pressed={chosen.to_string()}
                onclick={onchoose.reform(move |_| place)}
            >
                <Prose text={text.clone()} catalog={catalog.clone()} />
            </button>
        }
    };
    html! {
        if !choices.is_empty() {
            <div class="choices" role="group" aria-label={label}>
                { for choices.iter().enumerate().map(choice) }
            </div>
        }
    }
}

/// A button for each value of a setting. A field would swallow the keys of a presenter's remote.
pub fn setting_buttons(
    label: &'static str,
    values: Vec<u32>,
    chosen: Option<u32>,
    onchoose: Callback<u32>,
) -> Html {
    let by_place = values.clone();
    let buttons = choice_buttons(
        label,
        &Vec::from_iter(values.iter().map(u32::to_string)),
        &None,
        values.iter().position(|value| Some(*value) == chosen),
        None,
        &onchoose.reform(move |place: usize| by_place[place]),
    );
    html! { <div class="setting"><span>{ label }</span>{ buttons }</div> }
}
