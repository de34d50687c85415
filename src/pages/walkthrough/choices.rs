use hushpick::Catalog;
use yew::prelude::*;

use super::screen::Reply;
use crate::ui::Prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub choices: Vec<String>,
    pub catalog: Option<Catalog>,
    pub reply: Reply,
    pub right: Option<usize>,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Choices(Props { choices, catalog, reply, right, onchoose }: &Props) -> Html {
    let choice = |(place, text): (usize, &String)| {
        let chosen = *reply == Reply::Chose(place);
        let verdict = match *right {
            Some(right) if right == place && *reply != Reply::Pending => Some("right"),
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
            <div class="choices" role="group" aria-label="Your choice">
                { for choices.iter().enumerate().map(choice) }
            </div>
        }
    }
}
