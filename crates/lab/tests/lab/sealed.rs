use std::collections::HashSet;

use hushpick::theory;
use hushpick_lab::attacks::shares::{self, Haul};
use hushpick_lab::audit::{Condition::*, Counterexample, Observer};
use hushpick_lab::columns::{self, Column};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_lab::{costs, traffic};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

use crate::audit::{failing, report, tiny};
use crate::*;

fn sealed_movie(databases: usize) -> Scenario {
    movie(|settings| (settings.method, settings.databases) = (Method::Sealed, databases))
}

fn present(haul: &Haul) -> Vec<usize> {
    (0..haul.read.len()).filter(|&item| haul.read[item] == Some(true)).collect()
}

#[test]
fn it_takes_one_round_whose_queries_say_nothing() {
    let trade = costs::Trade::of(&movie(|_| {}), Method::Sealed);
    assert_eq!((trade.bits, trade.covered, trade.rounds, trade.paper_rounds), (16, 8, 1, 2));
    let counts = traffic::query_counts(&sealed_movie(2), 1).unwrap();
    assert_eq!((counts.sets_by_queries, counts.bits, counts.given_away), (vec![(1, 70)], 0.0, 0));
    for counts in traffic::histogram(&sealed_movie(3), 3, 0, 2000, 1).unwrap().counts {
        assert!(counts.iter().all(|count| count.abs_diff(1000) < 100), "{counts:?}");
    }
}

#[test]
fn a_client_that_claims_every_film_gets_two_of_them_and_five_random_bits() {
    let mut noise = HashSet::new();
    for seed in 0..400 {
        let haul = shares::stage_cheat(&sealed_movie(2), seed, &Vec::from_iter(0..8)).unwrap();
        assert_eq!((haul.rounds, present(&haul)), (1, vec![1, 7]));
        assert_eq!(haul.scrambled, [0, 2, 6, 3, 5]);
        noise.insert(Vec::from_iter(haul.scrambled.iter().map(|&item| haul.sum[item])));
    }
    assert_eq!(noise.len(), 1 << 5);
}

#[test]
fn any_queries_get_one_result_where_sweep_gives_every_claimed_item() {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(1);
    for seed in 0..200 {
        let databases = 2 + seed as usize % 3;
        let query = |_| Column::from_iter((0..8).map(|_| Some(generator.random_range(0..2))));
        let queries = Vec::from_iter((0..databases).map(query));
        let claim = columns::ones(&columns::xor(&queries));
        let under = |method| costs::under_method(&sealed_movie(databases), method);
        let read = |method| present(&shares::cheat(&under(method), seed, &queries).unwrap());
        let claimed = scenario(&SCORINGS[0], &claim, &SERVER, |_| {});
        assert_eq!(read(Method::Sealed), theory::solution(&claimed));
        assert_eq!(read(Method::Sweep), theory::intersection(&claimed));
    }
}

#[test]
fn a_cheat_still_reads_one_class_of_its_choice_which_may_be_everything() {
    assert_eq!(present(&shares::stage_cheat(&sealed_movie(2), 1, &[3]).unwrap()), [3]);
    let level = scenario(&[1; 8], &CLIENT, &SERVER, |settings| settings.method = Method::Sealed);
    assert_eq!(present(&shares::stage_cheat(&level, 1, &Vec::from_iter(0..8)).unwrap()), SERVER);
}

#[test]
fn without_its_masks_or_its_seal_it_shows_more_than_the_result() {
    let view = |seed, flaw| {
        flaws::record(&sealed_movie(3), seed, flaw).view(usize::MAX, Viewpoint::Client)
    };
    let reads =
        |flaw| (0..40).map(move |seed| shares::read_sealed_without_mask(&view(seed, flaw), 3));
    let is_true = |read: Vec<Option<bool>>| {
        (0..8).all(|item| read[item].is_none_or(|has| has == SERVER.contains(&item)))
    };
    assert!(reads(Flaw::NoMask).all(is_true));
    assert!(reads(Flaw::NoMask).filter(|read| read[1].is_some()).count() > 20);
    assert!(!reads(Flaw::Collusion).all(is_true), "sound masks");
    for seed in 0..20 {
        let sum = columns::gather(&view(seed, Flaw::NoSeal), |round| &round.sum);
        assert_eq!(columns::ones(&sum), [2, 3, 6]);
    }
}

#[test]
fn it_holds_every_condition_without_padding() {
    let full = report(&tiny(Method::Sealed, 2, false), None);
    assert_eq!((full.choices, full.runs), (256, 256 * 64));
    let conditions = Vec::from_iter(full.verdicts.iter().map(|verdict| verdict.condition));
    assert_eq!(conditions, [Correct, ServerPrivate, ClientPrivate, ServerPrivateFromCheats]);
    for scores in [[2, 2, 1], [3, 2, 1], [1, 2, 1]] {
        let sealed = scenario(&scores, &[], &[], |settings| settings.method = Method::Sealed);
        assert_eq!(failing(&sealed, None), [], "{scores:?}");
    }
}

#[test]
fn it_survives_all_but_one_database_and_no_more() {
    let three = scenario(&[2, 1], &[0], &[0], |settings| {
        (settings.method, settings.databases, settings.assume_overlap) = (Method::Sealed, 3, true)
    });
    assert_eq!(failing(&three, Some(Flaw::AllButOneCollude)), []);
    assert_eq!(failing(&three, Some(Flaw::AllCollude)), [ClientPrivate, ClientPrivateBeyondScore]);
}

#[test]
fn a_cheat_beats_sweep_and_sealed_without_its_seal_or_its_masks() {
    for (method, flaw) in [
        (Method::Sweep, None),
        (Method::Sealed, Some(Flaw::NoSeal)),
        (Method::Sealed, Some(Flaw::NoMask)),
        (Method::Sealed, Some(Flaw::ReusedMask)),
    ] {
        let verdict = report(&tiny(method, 2, false), flaw).verdicts.pop().unwrap();
        assert_eq!(verdict.condition, ServerPrivateFromCheats);
        assert_eq!(verdict.condition.is_waived_by(method), flaw.is_none());
        let Counterexample { observer, own_set, hidden_sets, view, counts, .. } =
            verdict.counterexample.unwrap();
        assert!(observer == Observer::Cheat && counts[0] != counts[1], "{method:?}, {flaw:?}");
        let [first, second] = hidden_sets
            .map(|server| theory::solution(&scenario(&[2, 2, 1], &own_set, &server, |_| {})));
        assert_eq!(first, second);
        // These three items are in rank order already.
        let sent = |database| {
            let own = view.messages.iter().filter(|seen| seen.database == database);
            Column::from_iter(own.flat_map(|seen| &seen.query).map(|&bit| Some(bit.into())))
        };
        assert_eq!(columns::ones(&columns::xor(&[sent(1), sent(2)])), own_set);
    }
}
