//! The lists that somebody might have, with the impossible ones crossed out.

use hushpick::Catalog;
use yew::prelude::*;

use crate::pages::walkthrough::screen::Turn;
use crate::ui::Prose;

#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    Possible,
    /// Possible, and the one to look at.
    Picked,
    RuledOut,
}

impl Fit {
    pub fn only_if(fits: bool) -> Self {
        if fits { Self::Picked } else { Self::RuledOut }
    }
}

#[derive(Clone)]
pub struct Card {
    pub films: Vec<usize>,
    /// Lines of [`Prose`] markup under the films.
    pub notes: Vec<String>,
    pub fit: Fit,
}

/// `class` starts with `client` or `server`, for whose lists they are, and `caption` is [`Prose`]
/// markup. With `choosing`, each list is a button that replies to that turn.
pub fn possible_lists(
    class: &'static str,
    catalog: Catalog,
    caption: String,
    cards: &[Card],
    choosing: Option<&Turn>,
) -> Html {
    let card = |(place, Card { films, notes, fit }): (usize, &Card)| {
        let content = html! {
            <>
                for film in 0..catalog.len() {
                    if films.contains(&film) {
                        <span class="film" translate="no">
                            { format!("{} ", catalog.label(film)) }
                        </span>
                    } else {
                        <span class="faint" aria-hidden="true">{ "–" }</span>
                    }
                }
                if films.is_empty() { <span class="unseen">{ "No films" }</span> }
                if !notes.is_empty() {
                    <span class="notes">for note in notes { <Prose text={note.clone()} /> }</span>
                }
                if *fit == Fit::RuledOut {
                    <span class="unseen">{ "ruled out" }</span>
                }
            </>
        };
        let class = match fit {
            Fit::Possible => "candidate",
            Fit::Picked => "candidate picked",
            Fit::RuledOut => "candidate ruled-out",
        };
        html! {
            <li>
                if let Some(turn) = choosing {
                    <button
                        type="button"
                        {class}
                        aria-pressed={(turn.choice() == Some(place)).to_string()}
                        onclick={turn.on_choice().reform(move |_| place)}
                    >
                        { content }
                    </button>
                } else {
                    <div {class}>{ content }</div>
                }
            </li>
        }
    };
    html! {
        <figure class={classes!("possible-lists", class)}>
            <figcaption aria-live="polite">
                <Prose text={caption} catalog={catalog.clone()} />
            </figcaption>
            <ul>{ for cards.iter().enumerate().map(card) }</ul>
        </figure>
    }
}
