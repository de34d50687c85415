//! Noise hides the question.

use yew::prelude::*;

use super::model::{self, Dice, FILMS, FRIEND, ORDER, Roll};
use super::{answering, board, catalog, screen, subtracted, working, you};
use crate::pages::walkthrough::exchange::subtraction;
use crate::pages::walkthrough::pictures::{Actor, Column, Dial, Turning, cells};
use crate::pages::walkthrough::screen::{Question, Screen, Turn};
use crate::ui::{Checkbox, Mood, Who};

const LARGEST: u32 = ORDER - 1;
/// An order that noise plus 1 never reaches, so that nothing wraps.
const UNREACHED: u32 = 7;

fn adding_one(noise: u32, wraps: bool, turning: Option<Turning>) -> Html {
    let middle = [format!("[@noise:noise {noise}]"), "[@question:+ 1]".into()];
    html! { <Dial size={ORDER} start={noise} steps=1 adding="question" {middle} {wraps} {turning} /> }
}

/// The view of a student who is database 2. `supposed` is a film, and noise that would fit it.
fn as_database(query: Column, supposed: Option<(usize, &[u32])>, mood: Mood) -> Html {
    let unknown = |heading| Column::new(heading, FILMS.map(|_| cells::cell("faint", "?")));
    let columns = match supposed {
        Some((film, noise)) => working(noise, &[film]),
        None => vec![unknown("[@noise]"), unknown("[@question]")],
    };
    html! {
        <div class="actors pair">
            <Actor who={Who::Client} name="A stranger" catalog={catalog()} titled=true {columns} />
            <Actor who={Who::Database} name="You" {mood} catalog={catalog()} columns={vec![query]} />
        </div>
    }
}

pub fn split(turn: &Turn) -> Screen {
    let (film, noise) = (turn.film, Roll::new(turn.seed, turn.film).noise);
    let queries = model::ask(film, noise, 0).queries;
    let columns =
        turn.either(vec![cells::question(&[film], FILMS.len())], working(&noise, &[film]));
    let databases = [1, 2].map(|number| {
        let query = turn.replied().then_some(&queries[number - 1][..]);
        cells::receiving(number, &catalog(), query, Mood::Calm)
    });
    let verdict = format!(
        "Database\u{a0}1 gets the [@noise] alone. Database\u{a0}2 gets the noise plus your [@question], on a dial where {LARGEST}\u{a0}+\u{a0}1 wraps round to 0. What a database gets is its [!query]. The two queries differ only at [#{film}]."
    );
    Screen {
        text: format!(
            "Write your [@question] as a 1 beside [#{film}]. To hide it, roll a random number from 0 to {LARGEST} for every film. That is your [@noise]."
        ),
        question: "Roll the noise. What does each database get?".into(),
        controls: turn.either(Html::default(), adding_one(noise[film], true, None)),
        verdict: turn.either(String::new(), verdict),
        owed: turn.reveal("Roll and send"),
        ..screen(board(you(columns), databases))
    }
}

pub fn guess(turn: &Turn) -> Screen {
    let mut dice = Dice::new(!turn.seed);
    let [_, query] = model::ask(dice.film(), dice.noise(), 0).queries;
    let supposed = turn.choice().unwrap_or(0);
    let fitting = model::noise_behind(&query, supposed);
    let verdict = format!(
        "It could be [#{supposed}]: the [@noise] shown would give these very numbers. But try the others. [!Each film has one such noise], and all are equally likely, so you can only guess."
    );
    let picture = as_database(
        cells::numbers("query", &query),
        turn.replied().then_some((supposed, &fitting[..])),
        turn.either(Mood::Busy, Mood::Worried),
    );
    Screen {
        text: "Now you are database\u{a0}2, and a stranger has sent you this query. One of its numbers has had 1 added.".into(),
        question: "Which film does the stranger want?".into(),
        choices: (0..FILMS.len()).map(|film| format!("[#{film}]")).collect(),
        verdict: turn.either(String::new(), verdict),
        owed: turn.reveal("Show me"),
        ..screen(picture)
    }
}

pub fn wrap(turn: &Turn) -> Screen {
    let (mut dice, wraps) = (Dice::new(turn.seed.wrapping_add(1)), !turn.work.broken);
    let (earlier, film, mut noise) = (dice.noise(), dice.film(), dice.noise());
    noise[film] = LARGEST;
    let order = if wraps { ORDER } else { UNREACHED };
    let [_, query] = model::count(order, &[film], noise, &FRIEND, 0).queries;
    let button = |(row, number): (usize, &u32)| {
        html! {
            <button
                type="button"
                class={classes!((turn.replied() && row == film).then_some("leaked"))}
                aria-label={format!("{number} at {}", FILMS[row].0)}
                aria-pressed={(turn.choice() == Some(row)).to_string()}
                onclick={turn.on_choice().reform(move |_| row)}
            >
                { number }
            </button>
        }
    };
    let slip = match turn.choice() {
        Some(row) if row != film => format!("A {} could be plain noise. ", query[row]),
        _ => String::new(),
    };
    // A different query is shown until wrapping is switched off. Otherwise the one number that
    // changed would give the answer away.
    let (column, verdict, owed) = match (wraps, turn.replied()) {
        (true, false) => (
            cells::numbers("query", &earlier),
            String::new(),
            turn.offer("Switch wrapping off", |work| work.broken = true),
        ),
        (false, _) => (
            Column::new("query", query.iter().enumerate().map(button)),
            turn.either(
                "A new query has come, made without wrapping. Choose one of its numbers.".into(),
                turn.judge(film, format!("{slip}Noise stops at {LARGEST}, so the {ORDER} must be {LARGEST}\u{a0}+\u{a0}1: the stranger wants [#{film}]. One question in {ORDER} would show like this.")),
            ),
            turn.reveal("Show me").or(turn.offer("Switch wrapping on", |work| work.broken = false)),
        ),
        (true, true) => (
            cells::numbers("query", &query),
            format!("With wrapping, that {ORDER} is a 0, which could be plain noise. [!Every number is equally likely], whether or not 1 was added."),
            None,
        ),
    };
    let exposed = turn.replied() && !wraps;
    let mood = if exposed { Mood::Sly } else { Mood::Busy };
    let turning = Some(Turning::Start(turn.on_setting()));
    Screen {
        text: "You are database\u{a0}2 again. Turn the dial to see where adding 1 takes each number of [@noise].".into(),
        question: "Switch wrapping off. Which number gives the question away?".into(),
        controls: html! {
            <>
                <Checkbox
                    label={format!("Wrap round at {ORDER}")}
                    checked={wraps}
                    onchange={turn.on(|work, wraps: bool| work.broken = !wraps)}
                />
                { adding_one(turn.work.setting.unwrap_or(LARGEST), wraps, turning) }
            </>
        },
        verdict,
        owed,
        ..screen(as_database(column, turn.replied().then_some((film, &noise[..])), mood))
    }
}

pub fn subtract(turn: &Turn) -> Screen {
    let (film, noise) = (turn.film, Roll::new(turn.seed, turn.film).noise);
    let exchange = model::ask(film, noise, 0);
    let ([first, second], has) = (exchange.answers, exchange.difference() == 1);
    let picture = html! {
        <>
            { board(you(working(&noise, &[film])), answering(&exchange, None)) }
            if turn.replied() { { subtracted(&exchange, [""; 2], "Your answer") } }
        </>
    };
    let text = format!(
        "Back to your own question. Each database adds up its query, but [!only at the films that your friend has], and wraps round at {ORDER}. They answer [={first}] and [={second}]."
    );
    Question::yes_or_no(
        format!("Does your friend have [#{film}]?"),
        has,
        format!(
            "Subtract, and the [@noise] cancels: {}. {} You have your answer, and [!nobody saw the question].",
            subtraction(exchange.answers, exchange.field),
            match has {
                true => "Your 1 was added in, so the film is on the list.",
                false => "Your 1 was left out, so the film is not on the list.",
            }
        ),
    )
    .put(turn, Screen { text, ..screen(picture) })
}
