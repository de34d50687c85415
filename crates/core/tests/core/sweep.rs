//! `sweep`: its costs, and its privacy by enumeration.

use std::collections::{BTreeMap, BTreeSet};

use hushpick::{Database, Goal, Query, Randomness, Refusal, Secret, Slots, theory};

use crate::*;

#[test]
fn the_movie_example_costs_what_was_worked_out_by_hand() {
    for (scoring, solution, rounds, bits) in [(0, "CG", 2, 12), (1, "CDG", 3, 14), (2, "G", 1, 2)] {
        let outcome = run(&sweeping(movie(scoring, |_| {}).to_draft(), 2));
        let cost = outcome.cost;
        assert_eq!(letters(&outcome.solution), solution);
        assert_eq!((cost.rounds, cost.download, cost.upload), (rounds, bits, bits));
    }
    let empty = run(&sweeping(draft(&SCORINGS[0], &[], &[1]), 3)).cost;
    assert_eq!((empty.rounds, empty.download), (4, 24));
}

#[test]
fn classes_follow_the_scores_across_signs_and_sizes() {
    let scores = [0.5, -0.0, -3.0, 1e300, 0.0, -1e-300, 0.5];
    let mut builder = CatalogBuilder::default();
    (0..).zip(scores).for_each(|(item, score)| builder.push(&format!("{item}"), score));
    let catalog = builder.build().unwrap();
    assert_eq!(catalog.classes(Goal::Max, 0..7), [&[3][..], &[0, 6], &[1, 4], &[5], &[2]]);
    assert_eq!(catalog.classes(Goal::Min, [6, 2, 0]), [&[2][..], &[6, 0]]);
    let outcome = run(&sweeping(Draft::new(catalog, vec![1, 2, 4], vec![1, 2, 4]), 2));
    assert_eq!((outcome.solution, outcome.cost.rounds), (vec![1, 4], 3));
}

#[test]
fn a_long_catalogue_is_ranked_alike_with_few_scores_or_many() {
    for (scores, goal) in [(65_536, Goal::Max), (65_537, Goal::Max), (65_537, Goal::Min)] {
        let mut builder = CatalogBuilder::default();
        (0..70_000).for_each(|item| builder.push(&item.to_string(), (item * 7 % scores).into()));
        let every = |step| (500..70_000).step_by(step).collect();
        let mut draft = Draft::new(builder.build().unwrap(), every(31), every(97));
        draft.settings.goal = goal;
        let scenario = sweeping(draft, 2);
        let Outcome { solution, cost, .. } = run(&scenario);
        assert_eq!(solution, theory::solution(&scenario));
        assert_eq!(cost.rounds, theory::sweep_rounds(&scenario));
        assert_eq!(cost.download, theory::download(&scenario));
    }
}

/// Hands out the bits of one number, lowest first.
struct Tape {
    bits: u32,
    masked: bool,
}

impl Randomness for Tape {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let blank = !self.masked && matches!(secret, Secret::SweepMask(_));
        slots.fill_from_symbols(|| {
            let bit = self.bits & 1;
            self.bits >>= 1;
            if blank { 0 } else { bit }
        });
    }
}

/// Over all randomness, how often these databases, or the client, see each thing.
fn seen(scenario: &Scenario, watchers: Option<&[usize]>, masked: bool) -> BTreeMap<Vec<u32>, u32> {
    let mut counts = BTreeMap::new();
    for bits in 0..1 << (2 * 3 * (scenario.settings().databases - 1)) {
        let (mut run, mut view) = (Run::new(scenario, Tape { bits, masked }), Vec::new());
        if watchers.is_some() {
            // More than they hold: every mask.
            view.push(bits % (1 << (3 * (scenario.settings().databases - 1))));
        }
        while let Some(event) = run.step() {
            if let Event::Swept(sent) = event
                && watchers.is_none_or(|watchers| watchers.contains(&sent.database))
            {
                view.extend(sent.query.symbols().chain(sent.answer.symbols()));
            }
        }
        *counts.entry(view).or_default() += 1;
    }
    counts
}

/// Whether what the watchers see depends on the other party's set only through the result.
fn private(databases: usize, watchers: Option<&[usize]>, masked: bool) -> bool {
    let sets: Vec<Vec<usize>> = all_digits(3, 2).map(|flags| members(&flags)).collect();
    sets.iter().all(|own| {
        let mut by_result = BTreeMap::<_, BTreeSet<_>>::new();
        for other in &sets {
            let (client, server) = if watchers.is_some() { (other, own) } else { (own, other) };
            let scenario = sweeping(draft(&[2, 2, 1], client, server), databases);
            let views = by_result.entry(run(&scenario).solution).or_default();
            views.insert(seen(&scenario, watchers, masked));
        }
        by_result.values().all(|views| views.len() == 1)
    })
}

#[test]
fn the_client_learns_only_the_result_unless_the_masks_are_left_out() {
    for databases in [2, 3] {
        assert!(private(databases, None, true));
        assert!(!private(databases, None, false));
    }
}

#[test]
fn all_databases_but_one_learn_only_the_result() {
    for watchers in [&[1][..], &[2]] {
        assert!(private(2, Some(watchers), true));
    }
    for watchers in [[1, 2], [1, 3], [2, 3]] {
        assert!(private(3, Some(&watchers), true));
    }
    assert!(!private(2, Some(&[1, 2]), true));
    assert!(!private(3, Some(&[1, 2, 3]), true));
}

#[test]
fn a_cheating_client_reads_the_whole_set() {
    let scenario = sweeping(movie(0, |_| {}).to_draft(), 2);
    let mut databases = Database::replicate(&scenario, &mut ChaCha::from_seed(4));
    assert_eq!(databases[0].answer(&Query::new(1, vec![0; 3])), Err(Refusal::NotOneSymbol));
    let mut stolen = Vec::new();
    for (round, class) in (1..).zip(scenario.catalog().classes(Goal::Max, 0..8)) {
        let [zeros, ones] = [0, 1].map(|bit| {
            let query = Query::new(round, vec![bit as u32; class.len()]);
            databases[bit].respond(&query).unwrap().0
        });
        let differs = zeros.symbols().zip(ones.symbols()).map(|(zero, one)| zero != one);
        stolen.extend(class.iter().zip(differs).filter(|item| item.1).map(|item| *item.0));
    }
    stolen.sort_unstable();
    assert_eq!(stolen, scenario.server());
}
