//! The movie example, against values computed by a separate program.

use hushpick::{Method, theory};

use crate::*;

fn downloads(scoring: usize, method: Method) -> Vec<u64> {
    let scenario = |databases| {
        movie(scoring, |settings| (settings.method, settings.databases) = (method, databases))
    };
    (2..=5).map(|databases| run(&scenario(databases)).cost.download).collect()
}

#[test]
fn three_scorings_give_the_published_values() {
    for (scoring, alpha, rank, solution, sequential, packed) in [
        (0, [3, 1], 1, "CG", [6, 5, 4, 4], [4, 3, 3, 3]),
        (1, [1, 3], 2, "CDG", [4, 3, 3, 3], [4, 3, 3, 3]),
        (2, [1, 3], 1, "G", [2, 2, 2, 2], [2, 2, 2, 2]),
    ] {
        let scenario = movie(scoring, |_| {});
        let outcome = run(&scenario);
        assert_eq!(scenario.field().order(), 5);
        assert_eq!(scenario.classes().iter().map(Vec::len).collect::<Vec<_>>(), alpha);
        assert_eq!((outcome.rank, letters(&outcome.solution).as_str()), (Some(rank), solution));
        assert_eq!(downloads(scoring, Method::Sequential), sequential);
        assert_eq!(downloads(scoring, Method::Packed), packed);
        assert_eq!(downloads(scoring, Method::Naive), [8, 6, 6, 5]);
    }
}

#[test]
fn packed_reads_the_best_class_whole_in_a_larger_field() {
    let outcome =
        run(&movie(0, |settings| (settings.method, settings.field) = (Method::Packed, Some(11))));
    assert_eq!((outcome.cost.download, letters(&outcome.solution).as_str()), (2, "CG"));
}

#[test]
fn threshold_costs() {
    for (threshold, costs, solution) in [(3, [8, 6, 6], "CDG"), (4, [2, 2, 2], "")] {
        for (databases, cost) in (2..).zip(costs) {
            let outcome = run(&movie(0, |settings| {
                (settings.method, settings.threshold, settings.databases) =
                    (Method::Threshold, Some(threshold), databases);
            }));
            assert_eq!((outcome.cost.download, outcome.overlap), (cost, Some(3)));
            assert_eq!(letters(&outcome.solution), solution);
        }
    }
}

#[test]
fn naive_wins_in_bits() {
    let bits = |method| {
        let scenario = movie(0, |settings| settings.method = method);
        run(&scenario).cost.download as f64 * scenario.field().bits_per_symbol()
    };
    assert_eq!(format!("{:.1} {:.1}", bits(Method::Sequential), bits(Method::Naive)), "13.9 8.0");
}

/// FindPSI's queries per database, with each w recovered from the messages themselves.
fn find_queries(databases: usize) -> Vec<String> {
    let rows = transcript(&movie(0, |settings| settings.databases = databases), 9);
    let describe = |(_, _, mask, query, _): &Row| {
        let blinding = &rows.iter().find(|row| row.1 == 1 && row.2 == *mask).unwrap().3;
        let units: String = (0..8)
            .filter(|&item| query[item] != blinding[item])
            .inspect(|&item| assert_eq!(query[item], (blinding[item] + 1) % 5))
            .map(|item| format!("+e{}", item + 1))
            .collect();
        format!("h{mask}{units}")
    };
    let column = |database| {
        rows.iter()
            .filter(|row| row.0 == 2 && row.1 == database)
            .map(describe)
            .collect::<Vec<_>>()
            .join(" ")
    };
    (1..=databases).map(column).collect()
}

#[test]
fn table_one() {
    assert_eq!(find_queries(2), ["h2 h3", "h2+e1 h3+e3"]);
    assert_eq!(find_queries(3), ["h2", "h2+e3", "h1+e1"]);
    assert_eq!(find_queries(4), ["", "", "h1+e1", "h1+e3"]);
}

#[test]
fn padding_sends_one_probe_a_round_up_to_the_naive_cost() {
    let scenario = movie(0, |settings| (settings.padded, settings.databases) = (true, 3));
    let traffic: Vec<_> = transcript(&scenario, 1).iter().map(|row| (row.0, row.1)).collect();
    assert_eq!(traffic, [(1, 1), (1, 2), (2, 3), (3, 1), (3, 2), (4, 3)]);
    assert_eq!(traffic.len() as u64, theory::naive_download(&scenario));

    let naive = |padded| {
        transcript(
            &movie(0, |settings| (settings.method, settings.padded) = (Method::Naive, padded)),
            1,
        )
    };
    assert_eq!(naive(true), naive(false));
    assert!(naive(true).iter().all(|row| row.0 == 1));
}

/// The expected symbols come from an independent ChaCha12 and the rule in docs/protocol.md.
#[test]
fn a_seed_keeps_its_transcript() {
    let first_exchange = |field| {
        let row = transcript(&movie(0, |settings| settings.field = Some(field)), 42).remove(0);
        (row.3, row.4)
    };
    assert_eq!(first_exchange(5), (vec![4, 1, 0, 2, 0, 4, 1, 4], 0));
    assert_eq!(
        first_exchange(2_147_483_647),
        (
            vec![
                852754291, 1239155326, 2054032065, 1873977907, 1333775793, 1960863578, 1792241501,
                1204921659
            ],
            1157102787
        )
    );
}
