use std::collections::BTreeSet;

use super::invent::model::{self, FILMS, FRIEND, ORDER, Roll};
use super::practice::{self, exercise};
use super::screen::{Reply, Screen, Turn, Work};
use super::stops::{LAST, STOPS, locate, neighbours};

fn show(name: &str, seed: u32, work: Work) -> Screen {
    let (place, name) = locate(name).unwrap();
    let film = seed as usize % FILMS.len();
    (STOPS[place].show)(&Turn { name, seed, film, work, ..Turn::default() })
}

fn replying(reply: Reply) -> Work {
    Work { reply, ..Work::default() }
}

/// A stop as it opens, and after each press of a presenter's remote.
fn by_remote(name: &str, seed: u32) -> Vec<Screen> {
    let next = |screen: &Screen| Some(show(name, seed, screen.owed.clone()?.work));
    std::iter::successors(Some(show(name, seed, Work::default())), next).take(9).collect()
}

fn last_words(name: &str, seed: u32) -> String {
    by_remote(name, seed).pop().unwrap().verdict
}

fn right_choice(name: &str, seed: u32) -> String {
    let screen = show(name, seed, replying(Reply::Shown));
    screen.choices[screen.right.unwrap()].clone()
}

#[test]
fn a_remote_finishes_every_stop_and_the_question_stays() {
    let names = STOPS[..LAST].iter().map(|stop| stop.names[0]).chain(practice::NAMES);
    for (name, seed) in names.flat_map(|name| (0..8).map(move |seed| (name, seed))) {
        let screens = by_remote(name, seed);
        let first = &screens[0];
        assert!((2..=5).contains(&screens.len()), "{name} takes {} presses", screens.len());
        assert!(!first.question.is_empty() && first.verdict.is_empty(), "{name}");
        assert_eq!(first.right, None, "{name}");
        let chosen =
            (0..first.choices.len()).map(|it| show(name, seed, replying(Reply::Chose(it))));
        for after in screens[1..].iter().cloned().chain(chosen) {
            assert!(after.text == first.text && after.question == first.question, "{name}");
            assert!(after.choices == first.choices && !after.verdict.is_empty(), "{name}");
        }
    }
}

#[test]
fn neither_route_has_more_than_three_multiple_choice_stops_in_a_row() {
    for (short, length) in [(false, 22), (true, 10)] {
        let next = |&place: &usize| (place < LAST).then(|| neighbours(place, short).1);
        let route = Vec::from_iter(std::iter::successors(Some(0), next));
        assert!(route.windows(2).all(|pair| neighbours(pair[1], short).0 == pair[0]));
        assert_eq!(route.len(), length);
        // These two have their choices in the picture.
        let is_choice = |&place: &usize| match STOPS[place].names[0] {
            "peek" | "ask" => true,
            name => !show(name, 1, Work::default()).choices.is_empty(),
        };
        assert!(route.windows(4).all(|four| !four.iter().all(is_choice)));
    }
}

#[test]
fn every_released_stop_opens_itself_or_the_one_that_absorbed_it() {
    let absorbed = [("rank", "best-first"), ("free", "find"), ("more", "download")];
    let released = "ask databases split guess subtract peek mask best-first count rank find free \
        download more naive collude answer decode predict-r predict-d who-knows recap";
    for name in released.split(' ') {
        let home = absorbed.iter().find(|pair| pair.0 == name).map_or(name, |pair| pair.1);
        let home = if practice::NAMES.contains(&name) { "answer" } else { home };
        assert_eq!(locate(name).map(|(place, _)| STOPS[place].names[0]), Some(home));
    }
}

#[test]
fn the_example_s_answers_are_the_paper_s() {
    for (seed, (name, answer)) in (0..).zip([("best-first", "No"), ("find", "No"), ("naive", "6")])
    {
        assert_eq!(right_choice(name, seed), answer, "{name}");
    }
    assert!(last_words("best-first", 1).contains("group 1, and that group has 3 films"));
    let downloads = by_remote("download", 2);
    assert!(downloads[1].verdict.contains("6 to 5") && downloads[2].verdict.contains("6 to 4"));
    assert!(last_words("naive", 3).contains("the server has [#3],"));
    assert!(last_words("collude", 4).contains("wants [#0], [#2] and [#6]."));
}

#[test]
fn no_symbol_comes_before_the_stop_that_explains_it() {
    let symbols =
        [("[q]", "modulus"), ("[R]", "best-first"), ("[α_R]", "best-first"), ("[D]", "download")];
    for (symbol, explained_at) in symbols {
        let has = |screen: &Screen| {
            [&screen.text, &screen.question, &screen.verdict].iter().any(|it| it.contains(symbol))
        };
        let first = STOPS.iter().find(|stop| by_remote(stop.names[0], 1).iter().any(has));
        assert_eq!(first.map(|stop| stop.names[0]), Some(explained_at));
    }
}

#[test]
fn each_failure_really_happens() {
    for (seed, film) in (0..40).map(|seed| (seed, seed as usize % FILMS.len())) {
        let Roll { noise, second_noise, masks } = Roll::new(seed, film);
        let answers =
            |noise, list: &[usize], mask| model::count(ORDER, &[film], noise, list, mask).answers;
        let fitting = |fits: &dyn Fn(&[usize]) -> bool| {
            Vec::from_iter(model::lists_like_the_friend_s(film).into_iter().filter(|it| fits(it)))
        };
        let fits = |noise, list: &[usize], real, tried| {
            answers(noise, list, tried) == answers(noise, &FRIEND, real)
        };
        let ([first, second], any) = (masks, 0..ORDER);
        assert_eq!(fitting(&|list| fits(noise, list, 0, 0)), [FRIEND]);
        assert_eq!(
            fitting(&|list| any.clone().any(|mask| fits(noise, list, first, mask))).len(),
            8
        );
        let twice = |list: &[usize], mask| {
            fits(noise, list, first, mask) && fits(second_noise, list, first, mask)
        };
        assert_eq!(fitting(&|list| any.clone().any(|mask| twice(list, mask))), [FRIEND]);
        let [own, other] = [first, second].map(|mask| model::ask(film, noise, mask));
        assert!(first != 0 && own.field.subtract(other.answers[1], own.answers[0]) > 1);
        assert_eq!(own.difference(), u32::from(FRIEND.contains(&film)));
        assert!(last_words("peek", seed).contains("Only 1 of the 8 lists fits: [#1] and [#2]."));
        assert!(last_words("reuse", seed).contains("Only 1 of the 8 lists"));
        for (size, words) in [(2, "reads 1,"), (3, "reads 0,"), (5, "no count of 4")] {
            let work = Work { setting: Some(size), ..Work::default() };
            assert!(show("modulus", seed, work).verdict.contains(words));
        }
    }
}

#[test]
fn a_public_size_or_a_count_of_queries_can_give_a_whole_list_away() {
    for (size, words) in
        [(1, "whole list"), (2, "3 of the 8"), (3, "3 of the 8"), (4, "whole list")]
    {
        let work = Work { setting: Some(size), ..Work::default() };
        assert!(show("sizes", 0, work).verdict.contains(words));
    }
    assert_eq!(right_choice("traffic", 0), "It wants [#0] and [#1]");
    assert!(last_words("traffic", 0).contains("You got 3 queries"));
}

#[test]
fn any_query_has_a_noise_for_every_film() {
    for film in 0..FILMS.len() {
        let query = [4, 0, 2, 0];
        assert_eq!(model::ask(film, model::noise_behind(&query, film), 0).queries[1], query);
    }
}

#[test]
fn exercises_vary_and_show_no_mask_of_zero() {
    for name in practice::NAMES {
        let answers = BTreeSet::from_iter((0..30).map(|seed| right_choice(name, 7 * seed)));
        assert!(answers.len() >= 3, "{name}: {answers:?}");
    }
    assert!((0..100).all(|seed| !exercise::deal(seed, 2).masks().contains(&0)));
}

#[test]
fn a_forgotten_mask_is_named() {
    let run = exercise::deal(5, 2);
    let [_, message] = run.messages_of(&run.readings()[0]);
    let bare = Reply::Chose((message.product.unwrap() % 5) as usize);
    assert!(show("answer", 5, replying(bare)).verdict.contains("leave out the mask"));
}

#[test]
fn the_game_ends_when_the_masks_run_out() {
    let screen = show("play", 1, Work { asked: vec![vec![6]; 7], ..Work::default() });
    assert!(screen.owed.is_none() && screen.verdict.contains("spent all 7 of their masks"));
}
