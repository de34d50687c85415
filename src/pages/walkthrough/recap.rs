use yew::prelude::*;

use super::screen::{Screen, Turn};
use crate::ui::Prose;

const IDEAS: [(&str, &str); 5] = [
    (
        "Noise hides the question.",
        "One database gets noise, another noise plus the question. Each sees only random numbers.",
    ),
    (
        "A mask hides the list.",
        "Both add the same secret number, so only the difference of their answers means anything.",
    ),
    (
        "Best first.",
        "The client counts its groups until one has a match, the group of rank [R], then finds the winners among its [α_R] films.",
    ),
    (
        "More databases, less download.",
        "One noise serves a question at every database but the first, which lowers [D].",
    ),
    (
        "It rests on trust.",
        "The databases must not compare notes, and the client must be honest: nothing stops it from asking about other films. A database can still count its queries.",
    ),
];

pub fn recap(_: Turn) -> Screen {
    let stage = html! {
        <ol class="recap scroll" tabindex="0" aria-label="Recap">
            for (idea, detail) in IDEAS { <li><h3>{ idea }</h3><p><Prose text={detail} /></p></li> }
        </ol>
    };
    let text = "That is the protocol of Meel and Ulukus. In the [!sandbox], the Run page, you can run it on your own titles and lists, and through anyone's eyes. [!Together] runs it for real, with each party on its own phone.".into();
    Screen { stage, text, ..Screen::default() }
}
