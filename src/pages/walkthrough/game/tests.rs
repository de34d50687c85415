use std::collections::BTreeSet;

use hushpick::theory;
use hushpick_lab::sets::subsets;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use super::knowledge::{Excess, Knowledge};
use super::model::{FILMS, Game};
use crate::pages::walkthrough::invent::model::scenario_of;

/// The same game against each list that the friend could have.
fn against_every_list(game: &Game) -> Vec<Game> {
    let (catalog, client) = (game.scenario.catalog(), game.scenario.client());
    let lists = (0..=FILMS).flat_map(|size| subsets(FILMS, size));
    lists.map(|list| Game::new(scenario_of(catalog.clone(), client, &list), 3)).collect()
}

fn status(games: &[&Game], film: usize) -> Option<bool> {
    let mut seen = BTreeSet::from_iter(games.iter().map(|it| it.scenario.server().contains(&film)));
    seen.pop_first().filter(|_| seen.is_empty())
}

#[test]
fn the_score_agrees_with_running_the_protocol_on_every_list() {
    let mut dice = Xoshiro256PlusPlus::seed_from_u64(1);
    let (mut finished, mut leaky) = (0, 0);
    for deal in 0..56 {
        let game = Game::deal(9, deal);
        let question = |_| Vec::from_iter((0..FILMS).filter(|_| dice.random_ratio(2, 5)));
        let questions = Vec::from_iter((0..deal % 8).map(question));
        let (counts, all) = (game.answer(&questions), against_every_list(&game));
        let knowledge = Knowledge::new(&game.scenario.classes(), &counts);
        let alike = Vec::from_iter(all.iter().filter(|other| other.answer(&questions) == counts));
        assert_eq!(
            (knowledge.lists_possible(), knowledge.lists_in_all()),
            (alike.len(), all.len())
        );
        assert_eq!(knowledge.statuses(), Vec::from_iter((0..FILMS).map(|it| status(&alike, it))));

        let result_of = |game: &Game| theory::solution(&game.scenario);
        let excess_over = |result: &Vec<usize>| {
            let open = Vec::from_iter(all.iter().filter(|other| result_of(other) == *result));
            let left = Vec::from_iter(alike.iter().copied().filter(|it| result_of(it) == *result));
            let newly = |&it: &usize| status(&left, it).is_some() && status(&open, it).is_none();
            let films = (0..FILMS).filter(newly).collect();
            Excess { open: open.len(), ruled_out: open.len() - left.len(), films }
        };
        let results = BTreeSet::from_iter(alike.iter().map(|other| result_of(other)));
        let (shown, truth) = (knowledge.excess(), excess_over(&result_of(&game)));
        assert_eq!(knowledge.result(), (results.len() == 1).then(|| result_of(&game)));
        assert_eq!(Some(shown.ruled_out), results.iter().map(|it| excess_over(it).ruled_out).min());
        if results.len() == 1 {
            assert_eq!(shown, truth);
            finished += 1;
            leaky += usize::from(truth.ruled_out > 0);
        }
    }
    assert!(finished > 10 && leaky > 5, "{finished} games finished, and {leaky} leaked");
}

#[test]
fn the_paper_s_questions_find_the_result_and_nothing_more() {
    for game in (0..4).flat_map(|deal| against_every_list(&Game::deal(2, deal))) {
        let counts = game.paper_counts();
        let knowledge = Knowledge::new(&game.scenario.classes(), &counts);
        assert_eq!(knowledge.result(), Some(theory::solution(&game.scenario)));
        assert_eq!(knowledge.excess().ruled_out, 0);
        let questions = Vec::from_iter(counts.iter().map(|count| count.films.clone()));
        assert_eq!(game.answer(&questions), counts);
    }
}

#[test]
fn the_first_game_passes_an_empty_group_and_fresh_ones_differ() {
    for seed in 0..50 {
        let counts = Game::deal(seed, 0).paper_counts();
        assert_eq!((counts[0].shared, counts.len()), (0, 4));
    }
    let lists = (0..20).map(|deal| Game::deal(1, deal).scenario.server().to_vec());
    assert!(BTreeSet::from_iter(lists).len() > 12);
}
