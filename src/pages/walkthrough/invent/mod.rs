//! The first chapter: the learner runs into each problem, and mends it.

mod board;
pub mod model;

use yew::prelude::*;

use super::screen::{Question, Reply, Screen, Turn};
use crate::ui::item_list;
use board::{Board, Progress, Props};
use model::{
    Exchange, FILMS, FRIEND, ORDER, Roll, difference, lists_like_the_friend_s, lists_that_fit,
};

/// For a learner who comes in by a link, past the first choice.
pub const USUAL_FILM: usize = 2;

fn screen(board: Props) -> Screen {
    Screen {
        catalog: Some(model::catalog()),
        stage: html! { <Board ..board /> },
        ..Screen::default()
    }
}

fn films() -> Vec<String> {
    (0..FILMS.len()).map(|film| format!("[#{film}]")).collect()
}

/// The learner's question on its way, or answered.
fn exchanged(turn: Turn, roll: &Roll, exchanges: [Exchange; 2], progress: Progress) -> Props {
    let (film, noise, exchanges) = (Some(turn.film), Some(roll.noise), Some(exchanges));
    Props { film, shows_question: true, noise, exchanges, progress, ..Props::default() }
}

/// "3 − 1 = 2", with the wrap spelled out where there is one.
pub fn subtraction(second: u32, first: u32, order: u32) -> String {
    match second.checked_sub(first) {
        Some(value) => format!("{second} − {first} = {value}"),
        None => format!(
            "{second} − {first} = −{}, which wraps round to {}",
            first - second,
            second + order - first
        ),
    }
}

pub fn ask(turn: Turn) -> Screen {
    let film = turn.film;
    let text = turn.either(
        "Your friend, the server, has a private list of films. You, the client, would like to know whether the film you want to see is on it. [!Which film do you want?]".into(),
        format!(
            "You ask “do you have [#{film}]?”, and your friend says {}. But now [!your friend knows what you want], and would know it whatever the answer. Can you get an answer without showing the question?",
            if FRIEND.contains(&film) { "yes" } else { "no" }
        ),
    );
    let board = Props {
        film: turn.replied().then_some(film),
        overheard: turn.replied(),
        ..Props::default()
    };
    Screen { text, choices: films(), action: Some("Pick for me"), ..screen(board) }
}

pub fn databases(turn: Turn) -> Screen {
    Question::yes_or_no(
        "One listener always hears the whole question. So your friend, who wants you to feel safe asking, gives copies of the list to two go-betweens, called [!databases]. Could both just run on your friend's laptop?".into(),
        false,
        "Your friend could then read what both receive. They must be separate people or firms, like classmates at different desks. Your friend trusts them with the list. You trust them [!never to compare notes], or to tell your friend.".into(),
    )
    .put(turn, screen(Props { film: Some(turn.film), progress: Progress::Idle, ..Props::default() }))
}

pub fn split(turn: Turn) -> Screen {
    let (film, roll) = (turn.film, Roll::new(turn.seed, turn.film));
    let text = turn.either(
        format!("Write your question as a 1 beside [#{film}]. To hide it, roll a random number from 0 to {} for every film. That is your [!noise].", ORDER - 1),
        format!(
            "Database\u{a0}1 gets the noise alone. Database\u{a0}2 gets the noise plus your question, where numbers wrap round like a clock: {}\u{a0}+\u{a0}1\u{a0}is\u{a0}0. What a database gets is its query. [!The question is only in the difference.]",
            ORDER - 1
        ),
    );
    let sent = exchanged(turn, &roll, model::ask(film, roll.noise, &FRIEND, 0), Progress::Sent);
    let waiting = Props {
        film: Some(film),
        shows_question: true,
        progress: Progress::Idle,
        ..Props::default()
    };
    Screen {
        text,
        action: Some("Roll and send"),
        ..screen(turn.either(waiting, Props { moving: true, ..sent }))
    }
}

pub fn guess(turn: Turn) -> Screen {
    let (film, noise) = Roll::new(turn.seed, turn.film).stranger;
    let exchanges = model::ask(film, noise, &FRIEND, 0);
    let supposed = turn.choice().unwrap_or(0);
    let fitting = model::noise_behind(&exchanges[1].query, supposed);
    let text = turn.either(
        "Now you are database 2, and a stranger has sent you these numbers. One of them has had 1 added. [!Which film does the stranger want?]".into(),
        format!(
            "It could be [#{supposed}]: the noise shown would give these very numbers. But try the others. [!Each film has one such noise], all equally likely, so you can only guess. Database 1, with noise alone, has no more to go on."
        ),
    );
    let board = Props {
        as_database: true,
        film: turn.replied().then_some(supposed),
        shows_question: turn.replied(),
        noise: turn.replied().then_some(fitting),
        exchanges: Some(model::ask(supposed, fitting, &FRIEND, 0)),
        progress: Progress::Sent,
        ..Props::default()
    };
    Screen { text, choices: films(), ..screen(board) }
}

pub fn subtract(turn: Turn) -> Screen {
    let (film, roll) = (turn.film, Roll::new(turn.seed, turn.film));
    let exchanges = model::ask(film, roll.noise, &FRIEND, 0);
    let ([first, second], has) =
        ([0, 1].map(|place| exchanges[place].answer), difference(&exchanges) == 1);
    let board =
        Props { moving: !turn.replied(), ..exchanged(turn, &roll, exchanges, Progress::Answered) };
    Question::yes_or_no(
        format!(
            "Back to your question. Each database adds up its numbers, but [!only at the films your friend has], wrapping round at {ORDER}. They answer [={first}] and [={second}]. Does your friend have [#{film}]?"
        ),
        has,
        format!(
            "The two columns differ only by your 1, so subtract: {}. {} You have your answer, and [!nobody saw the question].",
            subtraction(second, first, ORDER),
            if has { "Your 1 was counted, so that film is on the list." } else { "Your 1 was left out, so that film is not on the list." }
        ),
    )
    .put(turn, screen(board))
}

pub fn peek(turn: Turn) -> Screen {
    let (film, roll) = (turn.film, Roll::new(turn.seed, turn.film));
    let exchanges = model::ask(film, roll.noise, &FRIEND, 0);
    let (Exchange { sum, answer, .. }, all) = (exchanges[0].clone(), lists_like_the_friend_s(film));
    let fitting = lists_that_fit(film, roll.noise, &exchanges, &[0]);
    let named = |list: &Vec<usize>| item_list(list, FILMS.len());
    let wrap = if sum == u64::from(answer) {
        String::new()
    } else {
        format!(", which wraps round to {answer}")
    };
    Question {
        prompt: format!(
            "But look again. You know the noise, and database 1 told you that it adds up to [={answer}] at your friend's films, wrapping round at {ORDER}. [!Which of these is your friend's list?]"
        ),
        choices: all.iter().filter(|list| list.len() == FRIEND.len()).map(named).collect(),
        right: named(&fitting[0]),
        reason: format!(
            "Their noise adds up to {sum}{wrap}. Of the {} lists that your answer left open, only {} fits. You asked about one film and [!read the whole list]. Not every roll shows this much, but nearly all show something.",
            all.len(),
            fitting.len()
        ),
    }
    .put(turn, screen(exchanged(turn, &roll, exchanges, turn.either(Progress::Answered, Progress::Explained))))
}

pub fn mask(turn: Turn) -> Screen {
    const OWN: usize = 0;
    let (film, roll) = (turn.film, Roll::new(turn.seed, turn.film));
    let under = |mask| model::ask(film, roll.noise, &FRIEND, mask);
    let worked = |[first, second]: &[Exchange; 2]| subtraction(second.answer, first.answer, ORDER);
    let (exchanges, text) = match turn.reply {
        Reply::Pending => (
            under(0),
            "Your friend wants the sums hidden, and has the databases add a secret random number: a [!mask]. You must still get your answer. Which mask should each add?".into(),
        ),
        Reply::Chose(OWN) => {
            let ([first, _], [_, second]) = (under(roll.masks[0]), under(roll.masks[1]));
            let exchanges = [first, second];
            let text = format!(
                "The sums are hidden, but [!so is your answer]: {}, where you need 0 or 1. Different masks do not cancel. Try the other way.",
                worked(&exchanges)
            );
            (exchanges, text)
        }
        _ => {
            let exchanges = under(roll.masks[0]);
            let open = lists_that_fit(film, roll.noise, &exchanges, &Vec::from_iter(0..ORDER)).len();
            let text = format!(
                "The same mask cancels: {}, as before. But you never see it, so all {open} lists are possible again. [!Noise hides the question; the mask hides the list.] You have invented a private question.",
                worked(&exchanges)
            );
            (exchanges, text)
        }
    };
    Screen {
        text,
        choices: vec!["Each its own".into(), "Both the same".into()],
        right: (turn.reply != Reply::Chose(OWN)).then_some(1),
        unresolved: turn.reply == Reply::Chose(OWN),
        ..screen(exchanged(turn, &roll, exchanges, Progress::Explained))
    }
}
