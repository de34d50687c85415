//! The ideas of the lesson, their name and uses, and where to go next.

use yew::prelude::*;

use super::screen::{Screen, Turn};
use crate::state::Page;
use crate::ui::{Face, Mark, Marks, Mood, Prose, Wall, Who};

const PAPER: &str = "https://arxiv.org/abs/2312.02112";

pub fn recap(_: &Turn) -> Screen {
    let ideas = [
        (
            html! { <Face who={Who::Client} mood={Mood::Glad} /> },
            "[@noise:Noise] hides the question.",
            "One database gets noise, and another gets noise plus the question. Numbers wrap round, so each query looks random.",
        ),
        (
            html! { <Face who={Who::Server} mood={Mood::Glad} /> },
            "A [@mask] hides the list.",
            "Both databases add the same secret number, once. Only the difference of their answers means anything.",
        ),
        (
            html! { <Marks marks={Mark::for_probes(1, 2)} /> },
            "Asking best first finds the [@result] alone.",
            "The client counts its groups until one has a match, then finds the winners in that group.",
        ),
        (
            html! { <Marks marks={Mark::for_probes(2, 3)} /> },
            "More databases mean less download.",
            "One answer from database 1 serves a question at each of the others.",
        ),
        (
            html! { <><Face who={Who::Database} /><Wall /><Face who={Who::Database} /></> },
            "It rests on trust, and has limits.",
            "The databases must not compare notes, and the client must not ask more than it needs. The lists' sizes and the number of queries can still give a whole list away.",
        ),
    ];
    let picture = html! {
        <ol class="recap" aria-label="Recap">
            for (sign, idea, detail) in ideas {
                <li>
                    <div class="sign" aria-hidden="true">{ sign }</div>
                    <h3><Prose text={idea} /></h3>
                    <p>{ detail }</p>
                </li>
            }
        </ol>
    };
    let link = |page: Page| html! { <a href={page.route()}>{ page.name() }</a> };
    Screen {
        picture,
        text: "Finding what two secret lists share is called [!private set intersection]. You have built a kind that reveals only the best shared items. Two firms could use it to find the cheapest supplier that both trust, or two people the earliest hour when both are free.".into(),
        controls: html! {
            <ul class="further" aria-label="Where to go next">
                <li>
                    { link(Page::Together) }
                    <span>{ " runs it for real, between phones." }</span>
                </li>
                <li>
                    { link(Page::Privacy) }
                    <span>{ " measures the leaks, and lets you cheat." }</span>
                </li>
                <li>
                    <a href={PAPER} target="_blank" rel="noreferrer">{ "The paper" }</a>
                    <span>{ " is by Shreya Meel and Sennur Ulukus." }</span>
                </li>
            </ul>
        },
        ..Screen::default()
    }
}
