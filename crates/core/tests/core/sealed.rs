//! `sealed`: the worked example, fixed answers, and its privacy against any queries at all.

use std::collections::{BTreeMap, BTreeSet};

use hushpick::{AnswerError, Database, Query, Randomness, Secret, Slots, theory};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sha2::{Digest, Sha256};

use crate::*;

fn sealing(draft: Draft, databases: usize) -> Scenario {
    with(draft, |settings| (settings.method, settings.databases) = (Method::Sealed, databases))
}

/// Each kind of secret hands out the bits of its own number, lowest first.
#[derive(Default)]
struct Chosen {
    masks: u32,
    coins: u32,
    shares: u32,
}

impl Randomness for Chosen {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let bits = match secret {
            Secret::Coins => &mut self.coins,
            Secret::Share { .. } => &mut self.shares,
            _ => &mut self.masks,
        };
        slots.fill_from_symbols(|| std::mem::replace(bits, *bits >> 1) & 1);
    }
}

// A row of bits is a number here, with the first row in its lowest bit.
fn number(bits: impl Iterator<Item = u32>) -> u128 {
    bits.enumerate().map(|(row, bit)| u128::from(bit) << row).sum()
}

fn written(row: &str) -> u128 {
    number(row.bytes().map(|digit| (digit - b'0').into()))
}

fn ones(bits: u128) -> Vec<usize> {
    (0..128).filter(|row| bits >> row & 1 == 1).collect()
}

/// What real databases answer to these queries.
fn answers(scenario: &Scenario, queries: &[u128], mut secrets: impl Randomness) -> Vec<u128> {
    let ask = |(mut database, query): (Database, &u128)| {
        let bits = (0..scenario.catalog().len()).map(|row| (query >> row & 1) as u32);
        number(database.respond(&Query::new(1, bits.collect())).unwrap().0.symbols())
    };
    Database::replicate(scenario, &mut secrets).into_iter().zip(queries).map(ask).collect()
}

fn xor(rows: &[u128]) -> u128 {
    rows.iter().fold(0, |sum, row| sum ^ row)
}

/// The queries and the answers of an honest run.
fn exchanges(scenario: &Scenario, secrets: impl Randomness) -> Vec<[Vec<u32>; 2]> {
    let (mut run, mut sent) = (Run::new(scenario, secrets), Vec::new());
    while let Some(event) = run.step() {
        if let Event::Swept(one) = event {
            sent.push([one.query.symbols().collect(), one.answer.symbols().collect()]);
        }
    }
    sent
}

#[test]
fn the_movie_example_is_as_worked_out_by_hand() {
    let scenario = sealing(movie(0, |_| {}).to_draft(), 2);
    let order = scenario.settings().public_rounds(scenario.catalog());
    assert_eq!(Vec::from_iter(order.iter().map(|round| letters(round))), ["BEHACGDF"]);
    let [masks, coins, shares] = ["01101001", "1011001", "10110101"].map(|row| written(row) as u32);
    let sent = exchanges(&scenario, Chosen { masks, coins, shares });
    let rows = Vec::from_iter(sent.concat().into_iter().map(|row| number(row.into_iter())));
    assert_eq!(rows, ["10110101", "11000000", "10101011", "11001100"].map(written));
    let Outcome { solution, cost, .. } =
        Run::new(&scenario, Chosen { masks, coins, shares }).finish();
    assert_eq!(letters(&solution), "CG");
    assert_eq!((cost.rounds, cost.download, cost.upload), (1, 16, 16));

    // Over all 128 strips: the honest client, and one that claims all eight films.
    for (claim, clear, noise) in [("00011110", "000011", 4), ("11111111", "101", 32)] {
        let mut counts = BTreeMap::<u128, u32>::new();
        for coins in 0..128 {
            let secrets = Chosen { coins, ..Chosen::default() };
            *counts.entry(xor(&answers(&scenario, &[0, written(claim)], secrets))).or_default() +=
                1;
        }
        let uniform =
            (0..noise).map(|rest| (written(clear) | rest << clear.len(), 128 / noise as u32));
        assert_eq!(counts, uniform.collect());
    }
}

/// A separate program worked these out from the definition, one pair of rows at a time.
#[test]
fn seeded_answers_are_fixed_with_a_strip_and_with_locks_and_keys() {
    for (items, digest) in
        [(64, 0x33dc_724d_cfba_4800), (65, 0xc33c_5b91_63e7_73b5), (1100, 0xe75f_89cc_e739_9885)]
    {
        let scores = Vec::from_iter((0..items).map(|item| (item * 7 % 23) as u8));
        let every = |step| Vec::from_iter((0..items).step_by(step));
        let sent =
            exchanges(&sealing(draft(&scores, &every(3), &every(2)), 2), ChaCha::from_seed(7));
        let bits = Vec::from_iter(sent.iter().flat_map(|one| &one[1]).map(|&bit| bit as u8));
        assert_eq!(u64::from_be_bytes(Sha256::digest(bits)[..8].try_into().unwrap()), digest);
    }
}

/// For falling scores, so that rows are items: how many rows are clear if `common` is w ∧ X₂.
fn clear_rows(scores: &[u8], common: u128) -> usize {
    let best = scores.get(common.trailing_zeros() as usize).unwrap_or(&0);
    scores.partition_point(|score| score >= best)
}

fn first(rows: usize, bits: u128) -> u128 {
    bits & ((1 << rows) - 1)
}

#[test]
fn under_every_ranking_of_up_to_six_items_all_below_the_match_is_uniform() {
    for items in 1..=6 {
        for drops in all_digits(items as u32 - 1, 2) {
            let scores = Vec::from_iter((0..items).map(|row| 9 - drops[..row].iter().sum::<u8>()));
            let scenario = sealing(draft(&scores, &[], &ones((1 << items) - 1)), 2);
            for common in 0..1 << items {
                let (clear, mut counts) = (clear_rows(&scores, common), BTreeMap::<_, u32>::new());
                for coins in 0..1 << (items - 1) {
                    let secrets = Chosen { coins, ..Chosen::default() };
                    *counts
                        .entry(xor(&answers(&scenario, &[5, common ^ 5], secrets)))
                        .or_default() += 1;
                }
                let each = |noise: u128| (first(clear, common) | noise << clear, 1 << (clear - 1));
                assert_eq!(counts, (0..1 << (items - clear)).map(each).collect(), "{scores:?}");
            }
        }
    }
}

/// Whether, for any queries, all the answers depend on the server's set only through one result.
fn holds_against_a_cheat(scores: &[u8], databases: usize, masked: bool, sealed: bool) -> bool {
    let items = scores.len();
    let choices = |used: bool, bits: usize| 0..if used { 1 << bits } else { 1 };
    all_digits(databases as u32, 1 << items).all(|queries| {
        let queries = Vec::from_iter(queries.into_iter().map(u128::from));
        let mut by_result = BTreeMap::<_, BTreeSet<_>>::new();
        for server in 0..1 << items {
            let scenario = sealing(draft(scores, &ones(xor(&queries)), &ones(server)), databases);
            let mut views = Vec::new();
            for masks in choices(masked, items * (databases - 1)) {
                for coins in choices(sealed, items - 1) {
                    views.push(answers(&scenario, &queries, Chosen { masks, coins, shares: 0 }));
                }
            }
            views.sort();
            by_result.entry(theory::solution(&scenario)).or_default().insert(views);
        }
        by_result.values().all(|views| views.len() == 1)
    })
}

#[test]
fn any_queries_get_one_result_unless_the_masks_or_the_seal_are_left_out() {
    for (scores, databases) in [(&[2, 2, 1][..], 2), (&[2, 1, 1], 2), (&[3, 2, 1], 2), (&[2, 1], 3)]
    {
        assert!(holds_against_a_cheat(scores, databases, true, true));
        assert!(!holds_against_a_cheat(scores, databases, false, true));
        assert!(!holds_against_a_cheat(scores, databases, true, false));
    }
}

#[test]
fn all_databases_but_one_see_the_same_whatever_the_client_holds() {
    let distinct_views = |watchers: &[usize]| {
        let views = |client| {
            let scenario = sealing(draft(&[2, 2, 1], &ones(client), &[0, 2]), 3);
            let seen = |shares| {
                let sent = exchanges(&scenario, Chosen { masks: 0b101_011, coins: 1, shares });
                Vec::from_iter(watchers.iter().map(|&database| sent[database - 1].clone()))
            };
            let mut views = Vec::from_iter((0..64).map(seen));
            views.sort();
            views
        };
        BTreeSet::from_iter((0..8).map(views)).len()
    };
    assert_eq!([&[1, 2][..], &[1, 3], &[2, 3], &[1, 2, 3]].map(distinct_views), [1, 1, 1, 8]);
}

#[test]
fn a_match_that_the_client_did_not_ask_about_is_refused_but_noise_is_not() {
    // The rows are B E H, A C G, D, F. The client holds neither B nor F.
    for (row, result) in [(0, Err(AnswerError::Impossible { round: 1 })), (7, Ok(vec![2, 6]))] {
        let outcome = apart::converse(&sealing(movie(0, |_| {}).to_draft(), 2), |answers| {
            let mut bits = Vec::from_iter(answers[0].1.symbols());
            bits[row] ^= 1;
            answers[0].1 = hushpick::Answer::new(1, bits);
        });
        assert_eq!(outcome.map(|outcome| outcome.0.solution), result);
    }
}

/// The dimension of the space that these rows span.
fn dimension(rows: impl Iterator<Item = u128>) -> usize {
    let mut basis = Vec::<u128>::new();
    for row in rows {
        let rest = basis.iter().fold(row, |row, known| row.min(row ^ known));
        basis.extend((rest != 0).then_some(rest));
    }
    basis.len()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::with_cases(150) })]

    #[test]
    fn dishonest_queries_get_the_result_of_their_sum_and_then_noise(
        items in prop_oneof![1..=64usize, 63..=66usize, 65..=127usize],
        class_size in 1..40usize,
        queries in prop::collection::vec(any::<u128>(), 2..5),
        server in any::<[u128; 3]>(),
    ) {
        let scores = Vec::from_iter((0..items).map(|row| (200 - row / class_size) as u8));
        let (claim, server) = (first(items, xor(&queries)), first(items, server[0] & server[1] & server[2]));
        let scenario = sealing(draft(&scores, &ones(claim), &ones(server)), queries.len());
        let clear = clear_rows(&scores, claim & server);
        let sum = |seed| xor(&answers(&scenario, &queries, ChaCha::from_seed(seed)));
        let sums = Vec::from_iter((0..items as u32 + 40).map(sum));
        for &sum in &sums {
            prop_assert_eq!(ones(first(clear, sum)), theory::solution(&scenario));
        }
        // No row below the match, and no XOR of such rows, keeps its value from deal to deal.
        prop_assert_eq!(dimension(sums.iter().map(|sum| sum ^ sums[0])), items - clear);
    }
}
