use std::collections::BTreeSet;

use super::invent::model::{self, FILMS, FRIEND, ORDER, Roll};
use super::practice::exercise;
use super::screen::{Reply, Screen, Turn};
use super::stops::{Chapter, STOPS, place_of};

fn show(name: &str, seed: u32, reply: Reply) -> Screen {
    (STOPS[place_of(name).unwrap()].show)(Turn { seed, film: seed as usize % FILMS.len(), reply })
}

fn right_choice(name: &str, seed: u32) -> String {
    let screen = show(name, seed, Reply::Skipped);
    screen.choices[screen.right.unwrap()].clone()
}

#[test]
fn every_stop_has_an_action_and_says_something_new_after_it() {
    for (seed, stop) in
        (0..12).flat_map(|seed| STOPS[..STOPS.len() - 1].iter().map(move |stop| (seed, stop)))
    {
        let before = show(stop.name, seed, Reply::Pending);
        assert!(before.choices.len() > 1 || before.action.is_some(), "{}", stop.name);
        assert!(before.right.is_some() || stop.chapter == Chapter::Invent, "{}", stop.name);
        for reply in (0..before.choices.len()).map(Reply::Chose).chain([Reply::Skipped]) {
            let after = show(stop.name, seed, reply);
            assert!(after.text != before.text && after.choices == before.choices, "{}", stop.name);
            assert!(!after.unresolved || reply != Reply::Skipped);
        }
    }
}

#[test]
fn the_example_s_answers_are_the_paper_s() {
    let answers = [
        ("best-first", "[#3]"),
        ("count", "2"),
        ("rank", "No"),
        ("find", "No"),
        ("free", "Yes"),
        ("download", "6"),
        ("more", "5"),
        ("naive", "6"),
    ];
    for (seed, (name, answer)) in (0..).zip(answers) {
        assert_eq!(right_choice(name, seed), answer, "{name}");
    }
}

#[test]
fn no_symbol_comes_before_the_stop_that_earns_it() {
    for (symbol, earned_at) in [("[R]", "rank"), ("[α_R]", "rank"), ("[D]", "download")] {
        let uses = |name, reply| {
            let screen = show(name, 1, reply);
            screen.text.contains(symbol)
                || screen.figures.iter().any(|figure| figure.0.contains(symbol))
        };
        let earlier = &STOPS[..place_of(earned_at).unwrap()];
        assert!(
            !earlier
                .iter()
                .any(|stop| uses(stop.name, Reply::Pending) || uses(stop.name, Reply::Skipped))
        );
        assert!(!uses(earned_at, Reply::Pending) && uses(earned_at, Reply::Skipped), "{symbol}");
    }
}

#[test]
fn each_failure_of_the_first_chapter_really_happens() {
    for (seed, film) in (0..40).map(|seed| (seed, seed as usize % FILMS.len())) {
        let Roll { noise, masks, .. } = Roll::new(seed, film);
        let under = |mask| model::ask(film, noise, &FRIEND, mask);
        assert_eq!(model::lists_that_fit(film, noise, &under(0), &[0]), [FRIEND]);
        assert!(!masks.contains(&0) && masks[1] < ORDER);
        assert!(model::difference(&[under(masks[0])[0].clone(), under(masks[1])[1].clone()]) > 1);
        assert_eq!(model::difference(&under(masks[0])), u32::from(FRIEND.contains(&film)));
        assert_eq!(model::lists_that_fit(film, noise, &under(masks[0]), &[0, 1, 2, 3, 4]).len(), 8);
    }
}

#[test]
fn any_query_has_a_noise_for_every_film() {
    for film in 0..FILMS.len() {
        let query = [4, 0, 2, 0];
        assert_eq!(model::ask(film, model::noise_behind(&query, film), &FRIEND, 0)[1].query, query);
    }
}

#[test]
fn exercises_vary_and_show_no_mask_of_zero() {
    for name in ["answer", "decode", "predict-r", "predict-d", "who-knows"] {
        let answers = BTreeSet::from_iter((0..30).map(|seed| right_choice(name, 7 * seed)));
        assert!(answers.len() >= 3, "{name}: {answers:?}");
    }
    assert!((0..100).all(|seed| !exercise::deal(seed).masks().contains(&0)));
}

#[test]
fn a_forgotten_mask_is_named() {
    let run = exercise::deal(5);
    let [_, message] = run.messages_of(&run.readings()[0]);
    let bare = Reply::Chose((message.product.unwrap() % 5) as usize);
    assert!(show("answer", 5, bare).text.contains("leave out the mask"));
}
