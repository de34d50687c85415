//! The worst that each leak can be, as the page and the manual state it.

use hushpick::{Database, Query, Replica, Terms};
use hushpick_lab::leak::Evidence;
use hushpick_lab::{sets, traffic};

use crate::*;

fn evidence(scenario: &Scenario) -> Evidence {
    Evidence::prior(scenario).after(&final_view(scenario, Viewpoint::Client).client.unwrap())
}

/// The prime that a bound of 101 items leads to. No number squares to −1 modulo it.
const Q: u32 = 103;

/// a + b·i modulo `Q`. These form a field with enough members to name 10,000 items.
type Pair = [u32; 2];

fn times([a, b]: Pair, [c, d]: Pair) -> Pair {
    [(a * c + (Q - b) * d) % Q, (a * d + b * c) % Q]
}

fn plus([a, b]: Pair, [c, d]: Pair) -> Pair {
    [(a + c) % Q, (b + d) % Q]
}

#[test]
fn a_bound_of_101_lets_power_sums_read_a_list_of_50_among_10_000() {
    let server = Vec::from_iter((0..50).map(|place| place * 199 + 7));
    let catalog = scenario(&[1; 10_000], &[], &[], |_| {}).catalog().clone();
    let terms = Terms::new(&catalog, &Settings::default(), 101).unwrap();
    assert_eq!(terms.field().order(), Q);
    assert_eq!(format!("{:.0}", 101.0 * terms.field().bits_per_symbol()), "675");
    assert_eq!(format!("{:.0}", sets::bits_to_name(10_000, 50)), "450");
    let replicas = Replica::deal(&terms, &catalog, &server, 1, &mut ChaCha::from_seed(1)).unwrap();
    let (mut databases, mut mask) = (Vec::from_iter(replicas.into_iter().map(Database::new)), 0);
    let mut sum_of = |weights: Vec<u32>| {
        mask += 1;
        let reference = databases[0].answer(&Query::new(mask, vec![0; weights.len()])).unwrap();
        (databases[1].answer(&Query::new(mask, weights)).unwrap() + Q - reference) % Q
    };

    let names = Vec::from_iter((0..10_000).map(|item| [item % Q, item / Q]));
    let size = sum_of(vec![1; names.len()]);
    // Newton's identities turn the sums of powers into the polynomial whose roots are the list.
    let (mut powers, mut sums, mut polynomial) = (names.clone(), Vec::new(), vec![[1, 0]]);
    for degree in 1..=size {
        sums.push([0, 1].map(|part| sum_of(powers.iter().map(|power| power[part]).collect())));
        powers.iter_mut().zip(&names).for_each(|(power, &name)| *power = times(*power, name));
        let terms = polynomial.iter().rev().zip(&sums).map(|(&a, &b)| times(a, b));
        let minus_inverse = (1..Q).find(|other| other * degree % Q == Q - 1).unwrap();
        polynomial.push(times(terms.fold([0, 0], plus), [minus_inverse, 0]));
    }
    let value_at = |name| polynomial.iter().fold([0, 0], |sum, &next| plus(times(sum, name), next));
    let roots = Vec::from_iter((0..names.len()).filter(|&item| value_at(names[item]) == [0, 0]));
    assert_eq!((roots, mask), (server, 101));
}

#[test]
fn threshold_s_count_gives_away_a_list_that_is_all_shared() {
    let below = scenario(&SCORINGS[0], &[2, 3], &SERVER, |settings| {
        (settings.method, settings.threshold) = (Method::Threshold, Some(3))
    });
    assert!(hushpick::theory::solution(&below).is_empty());
    assert_eq!(evidence(&below).statuses()[2..4], [Some(true); 2]);
    assert!(evidence(&below).settled_by_size().is_empty());
}

#[test]
fn the_number_of_queries_can_give_away_the_client_s_whole_list() {
    // Three queries before item 2 wins mean that the client has both better items.
    let distinct = |padded| {
        scenario(&[6, 5, 4, 3, 2, 1], &[0, 1, 2], &[2], |settings| settings.padded = padded)
    };
    let counts = traffic::query_counts(&distinct(false), 2).unwrap();
    assert_eq!((counts.own, counts.given_away), (3, 1));
    assert_eq!(traffic::query_counts(&distinct(true), 2).unwrap().given_away, 0);
}

#[test]
fn unpadded_threshold_shows_the_list_or_its_size_with_every_result() {
    let (mut lists_shown, mut sizes_shown) = (0, 0);
    for (client, server) in every_pair_of_lists(4) {
        let lists =
            scenario(&[1; 4], &client, &server, |settings| settings.method = Method::Threshold);
        let view = final_view(&lists, Viewpoint::Database(2));
        match (view.messages.len(), view.solution.unwrap()) {
            (_, result) if result.is_empty() => {}
            (1, result) => {
                assert_eq!(result, client);
                lists_shown += 1;
            }
            (queries, _) => {
                assert_eq!(queries, client.len());
                sizes_shown += 1;
            }
        }
    }
    assert!(lists_shown > 0 && sizes_shown > 0);
}

#[test]
fn the_public_size_settles_what_no_answer_did() {
    assert!(evidence(&movie(|_| {})).settled_by_size().is_empty());
    for &method in Method::ALL {
        let full = scenario(&[2, 2, 1, 1], &[0, 1], &[0, 1], |settings| settings.method = method);
        assert_eq!(
            (evidence(&full).possible(), evidence(&full).settled_by_size()),
            (1, vec![2, 3])
        );
    }
}
