use std::collections::HashMap;

use hushpick::odds::Odds;
use hushpick_lab::costs::{self, Approach, Estimate};
use hushpick_lab::leak::{Evidence, mean_leak};
use hushpick_lab::{sets, traffic};

use crate::*;

fn sets_left(scenario: &Scenario) -> u64 {
    Evidence::prior(scenario)
        .after(&final_view(scenario, Viewpoint::Client).client.unwrap())
        .possible()
}

#[test]
fn the_movie_example_s_leaks() {
    for (scores, left, mean) in
        [(SCORINGS[0], 10, "2.8126"), (SCORINGS[1], 6, "1.8960"), (SCORINGS[2], 35, "1.8960")]
    {
        for (method, left, actual) in [
            (Method::Sequential, left, mean),
            (Method::Packed, left, mean),
            (Method::Naive, 6, "3.6995"),
        ] {
            let scenario = scenario(&scores, &CLIENT, &SERVER, |settings| settings.method = method);
            assert_eq!((Evidence::prior(&scenario).possible(), sets_left(&scenario)), (56, left));
            let leak = mean_leak(&scenario);
            assert_eq!(
                format!("{:.4} {:.4}", leak.actual, leak.nominal),
                format!("{actual} {mean}")
            );
        }
    }
}

/// The formulas against real runs on every server set: at each step, the sets still possible are
/// those that would have given the client the same readings.
#[test]
fn leak_formulas_equal_enumeration() {
    for (&method, assume, size) in Method::ALL
        .iter()
        .flat_map(|method| [(method, false, 2), (method, true, 2), (method, false, 4)])
    {
        let with_server = |server: &[usize]| {
            scenario(&[3, 3, 3, 1, 2, 2, 1], &[0, 1, 2, 3], server, |settings| {
                (settings.method, settings.assume_overlap) = (method, assume)
            })
        };
        let servers: Vec<_> =
            sets::subsets(7, size).filter(|server| !assume || server[0] < 4).collect();
        let recordings: Vec<_> = servers
            .iter()
            .map(|server| Recording::new(&with_server(server), &mut ChaCha::from_seed(1)))
            .collect();
        let client =
            |recording: &Recording, step| recording.view(step, Viewpoint::Client).client.unwrap();
        let sums = |recording: &Recording, step| -> Vec<_> {
            let shares = recording.view(step, Viewpoint::Client).shares;
            let rounds = shares.into_iter().flat_map(|shares| shares.rounds);
            rounds.filter_map(|round| Some(round.sum?[..round.clear?].to_vec())).collect()
        };
        let prior = Evidence::prior(recordings[0].scenario());
        let (mut total_bits, mut results) = (0.0, HashMap::new());
        for recording in &recordings {
            for step in 0..=recording.last_step() {
                let (view, evidence) =
                    (client(recording, step), prior.after(&client(recording, step)));
                let alike = |&other: &usize| {
                    client(&recordings[other], usize::MAX).readings.starts_with(&view.readings)
                        && sums(&recordings[other], usize::MAX).starts_with(&sums(recording, step))
                };
                let possible: Vec<_> =
                    (0..servers.len()).filter(alike).map(|other| &servers[other]).collect();
                assert_eq!(evidence.possible(), possible.len() as u64);
                assert_eq!(
                    servers.iter().filter(|server| evidence.allows(server)).collect::<Vec<_>>(),
                    possible
                );
                for (item, status) in evidence.statuses().into_iter().enumerate() {
                    let first = possible[0].contains(&item);
                    assert_eq!(
                        status,
                        possible
                            .iter()
                            .all(|server| server.contains(&item) == first)
                            .then_some(first)
                    );
                }
            }
            total_bits += prior.after(&client(recording, usize::MAX)).bits_since(&prior);
            *results.entry(&recording.outcome().solution).or_insert(0) += 1;
        }
        let leak = mean_leak(recordings[0].scenario());
        assert!((leak.actual - total_bits / servers.len() as f64).abs() < 1e-9);
        assert!(
            (leak.nominal
                - sets::entropy(&results.values().map(|&count| (1, count)).collect::<Vec<_>>()))
            .abs()
                < 1e-9
        );
    }
}

#[test]
fn counts_are_exact_at_the_largest_size() {
    assert_eq!(sets::choose(64, 32), 1_832_624_140_942_590_534);
    assert_eq!(sets::choose(1000, 500), u64::MAX);
}

#[test]
fn the_number_of_queries_leaks_until_padded() {
    let counts = traffic::query_counts(&movie(|_| {}), 1).unwrap();
    assert_eq!((counts.sets_by_queries, counts.own), (vec![(1, 31), (2, 26), (3, 12), (4, 1)], 3));
    assert_eq!(format!("{:.4} {:.4}", counts.bits, counts.bits_after_result), "1.5748 1.0469");

    let padded = traffic::query_counts(&movie(|settings| settings.padded = true), 1).unwrap();
    assert_eq!((padded.sets_by_queries, padded.bits), (vec![(4, 70)], 0.0));
    assert_eq!(traffic::query_counts(&scenario(&[1; 30], &[0, 1, 2, 3, 4], &[], |_| {}), 1), None);
}

#[test]
fn histograms_are_flat_for_both_client_sets() {
    for field in [5, 17, 2_147_483_647] {
        let histogram =
            traffic::histogram(&movie(|settings| settings.field = Some(field)), 2, 0, 2000, 1)
                .unwrap();
        assert_eq!(histogram.client_sets, [CLIENT, [1, 4, 5, 7]]);
        for counts in histogram.counts {
            let total = counts.iter().sum::<u64>() as f64;
            for (count, (first, last)) in counts.into_iter().zip(&histogram.bins) {
                let expected = total * f64::from(last - first + 1) / f64::from(field);
                assert!((count as f64 - expected).abs() < 4.5 * expected.sqrt(), "q = {field}");
            }
        }
    }
}

#[test]
fn methods_side_by_side() {
    let summary = |method| {
        let cost = costs::method_cost(&movie(|settings| settings.field = Some(11)), method);
        (cost.order, cost.cost.download, cost.cost.rounds, cost.learned.len())
    };
    assert_eq!(
        Method::ALL.iter().copied().map(summary).collect::<Vec<_>>(),
        [(11, 6, 2, 3), (2, 8, 1, 4), (11, 8, 2, 4), (11, 2, 1, 3), (2, 12, 2, 3), (2, 16, 1, 3)]
    );
    assert_eq!(costs::downloads(&movie(|_| {}), Method::Sequential, &[2, 3, 4, 5]), [6, 5, 4, 4]);
}

#[test]
fn the_paper_s_claim_equals_real_runs_and_always_holds() {
    for (client, server) in every_pair_of_lists(5) {
        let lists = scenario(&[2, 3, 2, 1, 3], &client, &server, |settings| {
            settings.databases = 2 + server.len() % 3
        });
        let (best, all) = (Approach::best_first(&lists), Approach::asking_about_all(&lists));
        for (approach, method) in [(&best, Method::Sequential), (&all, Method::Naive)] {
            let run = costs::method_cost(&lists, method);
            assert_eq!(
                (approach.download, approach.bits_down, &approach.learned),
                (run.cost.download, run.bits_down, &run.learned)
            );
        }
        assert!(best.download <= all.download);
        assert!(best.learned.iter().all(|fact| all.learned.contains(fact)));
    }
}

#[test]
fn estimates_bracket_the_exact_odds() {
    for (common, scores) in [(1, 2), (1, 6), (3, 3)] {
        let (low, high) = Estimate::measure(5, common, scores, 4000, 1).interval();
        let exact = Odds::new(5, common, scores, 2).unwrap().p_eq().to_f64();
        assert!(low < exact && exact < high && high - low < 0.03, "{low} {exact} {high}");
    }
    let (low, high) = Estimate { common: 1, scores: 2, hits: 10, runs: 100 }.interval();
    assert_eq!(format!("{low:.4} {high:.4}"), "0.0552 0.1744");
}
