//! A mask hides the list.

use yew::prelude::*;

use super::model::{self, FRIEND, ORDER, Roll, lists_like_the_friend_s};
use super::{answering, board, catalog, screen, subtracted, working, you};
use crate::pages::walkthrough::exchange::{Exchange, subtraction};
use crate::pages::walkthrough::pictures::{
    Card, Dial, Fit, Line, Turning, cells, possible_lists, taking_away,
};
use crate::pages::walkthrough::screen::{Reply, Screen, Turn};
use crate::pages::wording::in_full;
use crate::ui::Checkbox;

const HIDDEN_MASK: Option<&str> = Some("a hidden mask");

/// The lists that the answer about `film` leaves open, each with its notes and its fit.
fn cards(film: usize, judge: impl Fn(&[usize]) -> (Vec<String>, Fit)) -> Vec<Card> {
    let card = |films: Vec<usize>| {
        let (notes, fit) = judge(&films);
        Card { films, notes, fit }
    };
    lists_like_the_friend_s(film).into_iter().map(card).collect()
}

/// The cards as they stand when `noise` is known to add up to `answer`.
fn unmasked(film: usize, noise: model::Noise, answer: u32) -> Vec<Card> {
    cards(film, |list| {
        let sum = model::sum(noise, list);
        (vec![format!("sum {sum}")], Fit::only_if(sum == answer))
    })
}

fn caption(film: usize, cards: &[Card], more: &str) -> String {
    let with = if FRIEND.contains(&film) { "with" } else { "without" };
    format!("[!The {} lists {with}] [#{film}]. {more}", cards.len())
}

fn fitting(cards: &[Card]) -> usize {
    cards.iter().filter(|card| card.fit != Fit::RuledOut).count()
}

pub fn peek(turn: &Turn) -> Screen {
    let (film, noise) = (turn.film, Roll::new(turn.seed, turn.film).noise);
    let exchange = model::ask(film, noise, 0);
    let answer = exchange.answers[0];
    let judged = unmasked(film, noise, answer);
    let right = judged.iter().position(|card| card.fit == Fit::Picked).unwrap_or(0);
    let slip = match turn.choice().filter(|&chosen| chosen != right) {
        Some(chosen) => {
            format!("That list's sum would be {}. ", model::sum(noise, &judged[chosen].films))
        }
        None => String::new(),
    };
    let reason = format!(
        "{slip}Only {} of the {} lists fits: {}. You asked about one film and [!read the whole list]. Not every roll shows this much, but nearly all show something.",
        fitting(&judged),
        judged.len(),
        in_full(&judged[right].films)
    );
    let more = turn.either(
        "Your answer leaves these open.".into(),
        format!("Only one has the sum\u{a0}{answer}."),
    );
    let shown = turn.either(cards(film, |_| (Vec::new(), Fit::Possible)), judged.clone());
    let picture = html! {
        <>
            { board(you(working(&noise, &[film])), answering(&exchange, None)) }
            { possible_lists("server", catalog(), caption(film, &judged, &more), &shown, Some(turn)) }
        </>
    };
    Screen {
        text: format!(
            "But look again. You know the [@noise], and database\u{a0}1 told you that it adds up to [={answer}] at your friend's films, wrapping round at {ORDER}."
        ),
        question: "Which of the lists is your friend's? Choose it.".into(),
        verdict: turn.judge(right, reason),
        owed: turn.reveal("Show me"),
        ..screen(picture)
    }
}

pub fn mask(turn: &Turn) -> Screen {
    const OWN: usize = 0;
    const SAME: usize = 1;
    let (film, Roll { noise, masks, .. }) = (turn.film, Roll::new(turn.seed, turn.film));
    let under = |mask| model::ask(film, noise, mask);
    let scene = |exchange: &Exchange, mask, below: Html| {
        html! { <>{ board(you(working(&noise, &[film])), answering(exchange, mask)) }{ below }</> }
    };
    let lists = |cards: Vec<Card>, more: &str| {
        possible_lists("server by-mask", catalog(), caption(film, &cards, more), &cards, None)
    };
    let asked = Screen {
        text: "A bare sum gave the list away. So each database will add a [@mask]: a random number that you never see.".into(),
        question: "Which mask should each database add?".into(),
        choices: vec!["Each its own".into(), "Both the same".into()],
        owed: turn.offer("Show me", |work| work.reply = Reply::Shown),
        ..screen(Html::default())
    };
    match turn.work.reply {
        Reply::Pending => {
            let cards = unmasked(film, noise, under(0).answers[0]);
            Screen {
                picture: scene(&under(0), None, lists(cards, "With no mask, one fits.")),
                ..asked
            }
        }
        Reply::Chose(OWN) => {
            let answers = [under(masks[0]).answers[0], under(masks[1]).answers[1]];
            let exchange = Exchange { answers, ..under(0) };
            let terms = ["+ [@mask:mask A]", "+ [@mask:mask B]"];
            let below = subtracted(&exchange, terms, "A random number");
            let verdict = format!(
                "The sums are hidden, but [!so is your answer]: {}, where you need 0 or 1. Different masks do not cancel. Try the other way.",
                subtraction(answers, exchange.field)
            );
            Screen { picture: scene(&exchange, Some("its own mask"), below), verdict, ..asked }
        }
        Reply::Chose(_) | Reply::Shown => {
            let exchange = under(masks[0]);
            let (answer, tried) = (exchange.answers[0], turn.work.setting.unwrap_or(0));
            let less = |number| exchange.field.subtract(answer, number);
            let cards = cards(film, |list| {
                let sum = model::sum(noise, list);
                let notes = vec![format!("sum {sum}"), format!("[@mask:mask {}]", less(sum))];
                (notes, if less(sum) == tried { Fit::Picked } else { Fit::Possible })
            });
            let reason = format!(
                "The same mask cancels: {}, as before. But [!all {} lists are possible again]. Turn the dial to try each mask.",
                subtraction(exchange.answers, exchange.field),
                fitting(&cards)
            );
            let picked = cards.iter().filter(|card| card.fit == Fit::Picked).count();
            let more =
                format!("Each fits under some mask. A mask of {tried} would fit {picked} of them.");
            Screen {
                picture: scene(&exchange, HIDDEN_MASK, lists(cards, &more)),
                right: Some(SAME),
                controls: html! {
                    <Dial
                        size={ORDER}
                        start={less(tried)}
                        steps={tried}
                        adding="mask"
                        middle={[format!("sum {}", less(tried)), format!("[@mask:+ mask {tried}]")]}
                        turning={Turning::Steps(turn.on_setting())}
                    />
                },
                verdict: turn.judge(SAME, reason),
                owed: match turn.work.setting {
                    None => turn.offer("Turn the dial", |work| work.setting = Some(ORDER - 2)),
                    Some(_) => None,
                },
                ..asked
            }
        }
    }
}

pub fn reuse(turn: &Turn) -> Screen {
    let (film, roll, reused) = (turn.film, Roll::new(turn.seed, turn.film), turn.work.broken);
    let noises = [roll.noise, roll.second_noise];
    let first = model::ask(film, noises[0], roll.masks[0]);
    let second = model::ask(film, noises[1], roll.masks[usize::from(!reused)]);
    let moved = first.field.subtract(second.answers[0], first.answers[0]);
    let cards = cards(film, |list| {
        let change = model::change(noises, list);
        let fit = if reused { Fit::only_if(change == moved) } else { Fit::Possible };
        (vec![format!("change {change}")], fit)
    });
    let verdict = format!(
        "The [@mask] cancels between database\u{a0}1's two answers, and leaves how the sum changed. Only {} of the {} lists changes by {moved}, so you have read the list again. That is why [!a database uses each mask only once].",
        fitting(&cards),
        cards.len()
    );
    let added = if reused { "the same mask" } else { "a new mask" };
    let databases = [0, 1].map(|place| {
        cells::answering(place + 1, Some(added), &[first.answers[place], second.answers[place]])
    });
    let own = vec![cells::noise("noise A", &noises[0]), cells::noise("noise B", &noises[1])];
    let last = if reused { "+ [@mask:mask A]" } else { "+ [@mask:mask B]" };
    let upper = Line {
        name: "2nd answer",
        terms: ["[@noise:noise B]", "", last],
        value: second.answers[0],
    };
    let lower = Line {
        name: "1st answer",
        terms: ["[@noise:noise A]", "", "+ [@mask:mask A]"],
        value: first.answers[0],
    };
    let left = if reused { "The change in database 1's sum" } else { "A random number" };
    let caption = caption(film, &cards, "Each sum changes with the noise.");
    let picture = html! {
        <>
            { board(you(own), databases) }
            { taking_away(&upper, &lower, left, moved) }
            { possible_lists("server", catalog(), caption, &cards, None) }
        </>
    };
    Screen {
        text: format!(
            "You ask about [#{film}] a second time, with fresh [@noise]. That should teach you nothing new. With a new [@mask] for each question, every list still fits."
        ),
        question: "Let the databases use one mask twice. What leaks?".into(),
        controls: html! {
            <Checkbox
                label="Use the same mask again"
                checked={reused}
                onchange={turn.on(|work, reused: bool| (work.broken, work.reply) = (reused, Reply::Shown))}
            />
        },
        verdict: match (reused, turn.replied()) {
            (true, _) => verdict,
            (false, true) => "Two different masks do not cancel, so nothing leaks.".into(),
            (false, false) => String::new(),
        },
        owed: turn.either(
            turn.offer("Use it again", |work| (work.broken, work.reply) = (true, Reply::Shown)),
            None,
        ),
        ..screen(picture)
    }
}
