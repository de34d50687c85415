//! What the two friends want, and why they need help.

use hushpick::theory;
use hushpick_files::text::count;
use yew::prelude::*;

use super::model::{FILMS, FRIEND, catalog_of, scenario_of};
use super::{catalog, screen};
use crate::pages::walkthrough::pictures::{Actor, Column, cells};
use crate::pages::walkthrough::screen::{Question, Screen, Turn};
use crate::pages::wording::in_full;
use crate::ui::{Mood, Prose, Wall, Who};

/// Other films than the later stops have, since the friend's list is shown here.
const TONIGHT: [(&str, f64); 4] =
    [("Parasite", 9.0), ("Jaws", 8.0), ("Twilight", 5.0), ("Cats", 3.0)];
const YOURS: [usize; 2] = [1, 3];
const THEIRS: [usize; 3] = [0, 1, 2];

fn hidden_list(heading: &str) -> Column {
    cells::known(heading, [None; FILMS.len()])
}

pub fn goal(turn: &Turn) -> Screen {
    let (catalog, rows) = (catalog_of(TONIGHT), TONIGHT.len());
    let yours = turn.work.ticked.clone().unwrap_or(YOURS.into());
    let result = theory::solution(&scenario_of(catalog.clone(), &yours, &THEIRS));
    let besides =
        |list: &[usize]| Vec::from_iter(list.iter().copied().filter(|film| !result.contains(film)));
    let own = [cells::scores(&catalog), cells::outcome(&result, &besides(&yours), rows)];
    let swapped = vec![
        cells::known("list", (0..rows).map(|film| Some(THEIRS.contains(&film)))),
        cells::outcome(&result, &besides(&THEIRS), rows),
    ];
    let mood = turn.either(Mood::Calm, Mood::Worried);
    let picture = html! {
        <div class="actors pair">
            <Actor
                who={Who::Client}
                name="You"
                {mood}
                catalog={catalog.clone()}
                titled=true
                columns={own[..turn.either(1, 2)].to_vec()}
                ticked={yours.clone()}
                ontick={turn.on_tick(&yours)}
            />
            <Actor
                who={Who::Server}
                name="Your friend"
                {mood}
                catalog={catalog.clone()}
                columns={turn.either(vec![hidden_list("list")], swapped)}
            />
        </div>
    };
    let found = match &result[..] {
        [] => "The [@result] is that you share no film.".into(),
        best => format!("The [@result] is {}.", in_full(best)),
    };
    let verdict = format!(
        "{found} But swapping also gave away {} that did not win. You are about to reinvent a method from a research paper, which finds the result [!and shows almost nothing else].",
        count(besides(&yours).len() + besides(&THEIRS).len(), "choice")
    );
    Screen {
        catalog: Some(catalog),
        picture,
        text: "[@client:You] and [@server:a friend] want to watch the best-scoring film that is on both of your lists. The scores are public. But a list says a lot about a person, so neither of you wants to show yours.".into(),
        question: "Tick the films on your list. What would swapping lists give away?".into(),
        verdict: turn.either(String::new(), verdict),
        owed: turn.reveal("Swap the lists"),
        ..Screen::default()
    }
}

pub fn ask(turn: &Turn) -> Screen {
    let film = turn.film;
    let (answer, overheard) = (
        if FRIEND.contains(&film) { "Yes" } else { "No" },
        format!("So you want to see [#{film}]!"),
    );
    let told = (0..FILMS.len()).map(|row| (row == film).then(|| FRIEND.contains(&film)));
    let picture = html! {
        <>
            <div class="actors pair">
                <Actor
                    who={Who::Client}
                    name="You"
                    mood={turn.either(Mood::Calm, Mood::Worried)}
                    catalog={catalog()}
                    titled=true
                    ticked={turn.either(vec![], vec![film])}
                    ontick={turn.on_choice()}
                />
                <Actor
                    who={Who::Server}
                    name="Your friend"
                    mood={turn.either(Mood::Calm, Mood::Sly)}
                    catalog={catalog()}
                    columns={vec![turn.either(hidden_list("list"), cells::known("list", told))]}
                />
            </div>
            if turn.replied() {
                <p class="speech server">
                    <Prose text={format!("“{answer}. {overheard}”")} catalog={catalog()} />
                </p>
            }
        </>
    };
    let verdict = format!(
        "You have your answer, but now [!your friend knows that you want] [#{film}]. Can you get an answer without showing the question?"
    );
    Screen {
        text: "Start with a smaller task, and new films: find out whether one film is on your friend's list. The side that asks is called the [@client], and the side that answers is the [@server].".into(),
        question: "Tick the film that you want to ask about.".into(),
        verdict: turn.either(String::new(), verdict),
        owed: turn.reveal("Pick for me"),
        ..screen(picture)
    }
}

pub fn databases(turn: &Turn) -> Screen {
    let database = |number: usize| {
        html! {
            <Actor
                who={Who::Database}
                name={format!("Database {number}")}
                catalog={catalog()}
                columns={vec![hidden_list("copy")]}
            />
        }
    };
    let picture = html! {
        <div class={classes!("actors", "housed", turn.either(Some("one-roof"), None))}>
            <Actor
                who={Who::Server}
                name="Your friend"
                mood={turn.either(Mood::Sly, Mood::Calm)}
                catalog={catalog()}
                titled=true
                columns={vec![hidden_list("list")]}
            />
            if turn.replied() { <Wall /> }
            { database(1) }
            if turn.replied() { <Wall /> }
            { database(2) }
            <p>{ turn.either("All on your friend's laptop?", "Three separate places") }</p>
        </div>
    };
    let text = "Whoever hears a whole question knows what you want. So your friend gives copies of the list to two go-betweens, called [!databases]. Each will hear only half of your question.".into();
    Question::yes_or_no(
        "Could both databases run on your friend's laptop?",
        false,
        "Your friend could then read both halves, so they must be separate people or firms. Your friend trusts them with the list. You trust them [!never to compare notes], which is what the walls stand for.",
    )
    .put(turn, Screen { text, ..screen(picture) })
}
