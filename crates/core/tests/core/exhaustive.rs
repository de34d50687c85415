//! Real runs against the answer in the clear and against the theorems.

use hushpick::{Field, Goal, theory};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

/// Theorem 2 as the paper prints it, with the two cases that it leaves out.
fn theorem_two(scenario: &Scenario) -> u64 {
    let (classes, databases) = (scenario.classes(), scenario.settings().databases);
    let common =
        |class: &Vec<usize>| class.iter().filter(|item| scenario.server().contains(item)).count();
    let probes = match classes.iter().zip(1..).find(|(class, _)| common(class) > 0) {
        None => classes.len(),
        Some((class, rank))
            if rank == classes.len() && class.len() == 1 && scenario.overlap_is_certain() =>
        {
            rank - 1
        }
        Some((class, rank)) if common(class) == class.len() => rank,
        Some((class, rank)) => rank + class.len() - 1,
    };
    (probes * databases).div_ceil(databases - 1) as u64
}

fn check(scenario: &Scenario) -> Outcome {
    let (outcome, settings) = (run(scenario), scenario.settings());
    let (size, overlap) = (scenario.client().len(), theory::intersection(scenario).len());
    let psi = (size * settings.databases).div_ceil(settings.databases - 1) as u64;
    assert_eq!(outcome.solution, theory::solution(scenario), "{}", scenario.to_json());
    assert_eq!(outcome.cost.download, theory::download(scenario), "{}", scenario.to_json());
    assert_eq!(outcome.cost.upload, theory::upload(scenario));
    assert_eq!(outcome.cost.rounds, theory::rounds(scenario), "{}", scenario.to_json());
    if settings.method.family().splits() {
        assert_eq!(outcome.cost.upload, outcome.cost.download);
        return outcome;
    }
    assert_eq!(outcome.cost.upload, outcome.cost.download * scenario.catalog().len() as u64);
    assert_eq!(theory::naive_download(scenario), psi);
    let published = match settings.method {
        _ if settings.padded || size == 0 => psi,
        Method::Naive => psi,
        Method::Sequential => theorem_two(scenario),
        Method::Threshold if overlap < settings.threshold.unwrap() || overlap == size => 2,
        Method::Threshold => psi,
        _ => return outcome,
    };
    assert_eq!(outcome.cost.download, published, "{}", scenario.to_json());
    outcome
}

fn check_every_method(draft: &Draft) {
    let outcomes: Vec<Outcome> = Method::ALL
        .iter()
        .map(|&method| check(&with(draft.clone(), |settings| settings.method = method)))
        .collect();
    let [sequential, naive, _, packed, sweep, sealed] = &outcomes[..] else {
        panic!("a method is untested")
    };
    assert_eq!((&packed.solution, packed.rank), (&sequential.solution, sequential.rank));
    assert_eq!(naive.solution, sequential.solution);
    assert_eq!(sweep.solution, sequential.solution);
    assert_eq!(sealed.solution, sequential.solution);
    assert!(packed.cost.download <= sequential.cost.download);
    assert!(sequential.cost.download <= naive.cost.download);
}

#[test]
fn every_pair_of_sets_and_every_scoring_up_to_four_items() {
    for items in 0..=4 {
        for scores in all_digits(items, items.max(1) as u8) {
            let mut draft = draft(&scores, &[], &[]);
            for (client, server) in all_digits(items, 2)
                .flat_map(|client| all_digits(items, 2).map(move |server| (client.clone(), server)))
            {
                (draft.client, draft.server) = (members(&client), members(&server));
                for (databases, goal) in [(2, Goal::Max), (3, Goal::Min)] {
                    (draft.settings.databases, draft.settings.goal, draft.settings.threshold) =
                        (databases, goal, Some(databases - 1));
                    check_every_method(&draft);
                }
            }
        }
    }
}

#[test]
fn the_last_item_is_skipped_only_when_overlap_is_certain() {
    let download = |server: &[usize], assume| {
        let outcome = run(&with(draft(&[3, 2, 1, 1], &[0, 1], server), |settings| {
            settings.assume_overlap = assume
        }));
        (letters(&outcome.solution), outcome.cost.download)
    };
    assert_eq!(download(&[1], false), ("B".into(), 4));
    assert_eq!(download(&[1], true), ("B".into(), 2));
    assert_eq!(download(&[1, 2, 3], false), ("B".into(), 2));
    assert_eq!(download(&[2, 3], false), (String::new(), 4));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::with_cases(400) })]

    #[test]
    fn larger_scenarios(
        items in prop::collection::vec((0..60u8, 0..2u8, 0..8u8), 1..150),
        levels in 1..60u8,
        rarity in 1..8u8,
        databases in 2..=64usize,
        threshold in 1..20usize,
        field in prop::sample::select(vec![None, Some(151), Some(65_521), Some(65_537), Some(Field::MAX_ORDER)]),
        (minimise, padded, assume) in any::<(bool, bool, bool)>(),
    ) {
        let scores: Vec<u8> = items.iter().map(|item| item.0 % levels).collect();
        let client: Vec<u8> = items.iter().map(|item| item.1).collect();
        let server: Vec<u8> = items.iter().map(|item| u8::from(item.2 >= rarity)).collect();
        let mut draft = draft(&scores, &members(&client), &members(&server));
        let settings = &mut draft.settings;
        (settings.databases, settings.threshold, settings.field, settings.padded) = (databases, Some(threshold), field, padded);
        settings.goal = if minimise { Goal::Min } else { Goal::Max };
        settings.assume_overlap = assume && draft.client.iter().any(|item| draft.server.contains(item));
        check_every_method(&draft);
    }
}
