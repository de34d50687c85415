use hushpick::theory;
use hushpick_lab::attacks::shares::*;
use hushpick_lab::audit::{Condition::*, Observer, size};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_lab::{attacks, columns, costs, traffic};

use crate::audit::{failing, report, tiny};
use crate::*;

fn swept_movie(databases: usize) -> Scenario {
    movie(|settings| (settings.method, settings.databases) = (Method::Sweep, databases))
}

#[test]
fn the_three_scorings_cost_what_the_manual_says() {
    for (scores, (rounds, bits)) in SCORINGS.iter().zip([(2, 12.0), (3, 14.0), (1, 2.0)]) {
        let cost = costs::method_cost(&scenario(scores, &CLIENT, &SERVER, |_| {}), Method::Sweep);
        assert_eq!((cost.cost.rounds, cost.bits_down, cost.bits_up), (rounds, bits, bits));
    }
    let paper = costs::method_cost(&movie(|_| {}), Method::Sequential);
    assert_eq!(format!("{:.1} {:.1}", paper.bits_down, paper.bits_up), "13.9 111.5");
    assert_eq!(costs::downloads(&movie(|_| {}), Method::Sweep, &[2, 3, 4]), [12, 18, 24]);
}

#[test]
fn the_closed_forms_equal_real_runs() {
    let methods = Method::ALL.iter().filter(|method| method.family().splits());
    for (&method, (client, server)) in
        methods.flat_map(|method| std::iter::repeat(method).zip(every_pair_of_lists(5)))
    {
        let swept = scenario(&[2, 3, 2, 1, 3], &client, &server, |settings| {
            (settings.method, settings.databases) = (method, 3)
        });
        let run = Recording::new(&swept, &mut ChaCha::from_seed(1));
        let known = run.view(usize::MAX, Viewpoint::Client).client.unwrap().known;
        let learned: Vec<_> = (0..).zip(known).filter_map(|(at, is)| Some((at, is?))).collect();
        let formula = costs::method_cost(&swept, method);
        assert_eq!((formula.cost, formula.learned), (run.outcome().cost, learned));
    }
}

#[test]
fn the_trade_is_stated_in_real_figures() {
    let trade = costs::Trade::of(&movie(|_| {}), Method::Sweep);
    assert_eq!((trade.bits, trade.covered, trade.rounds, trade.scores), (12, 6, 2, 4));
    assert_eq!(format!("{:.1} {:.1}", trade.paper_down, trade.paper_up), "13.9 111.5");
    assert!((trade.list_bits - 56f64.log2()).abs() < 1e-9);
    let everything = Vec::from_iter(0..30);
    for databases in [2, 3, 5] {
        let wide = scenario(&[1; 30], &[0, 1, 2], &[1], |settings| settings.databases = databases);
        let thefts = attacks::stage_cheat(&wide, 1, &everything).unwrap();
        let read: usize = thefts.iter().map(|theft| theft.read.len()).sum();
        assert!(read < 30);
        let sums = thefts.len() as f64 * wide.field().bits_per_symbol();
        assert_eq!(costs::Trade::of(&wide, Method::Sweep).paper_budget, sums);
    }
}

#[test]
fn the_rounds_show_nothing_that_the_result_does_not() {
    let counts = traffic::query_counts(&swept_movie(2), 1).unwrap();
    assert_eq!((counts.sets_by_queries, counts.own), (vec![(1, 55), (2, 14), (3, 1)], 2));
    assert!(counts.bits > 0.5 && counts.bits_after_result < 1e-12);
}

#[test]
fn the_last_query_is_a_fair_coin_under_both_lists() {
    let histogram = traffic::histogram(&swept_movie(3), 3, 7, 2000, 1).unwrap();
    for counts in histogram.counts {
        assert_eq!(counts.iter().sum::<u64>(), 2000);
        assert!(counts.len() == 2 && counts[0].abs_diff(1000) < 100, "{counts:?}");
    }
    let never_reached = traffic::histogram(&swept_movie(3), 3, 5, 10, 1).unwrap();
    assert_eq!(never_reached.counts[0], [0, 0]);
}

#[test]
fn only_all_databases_together_read_the_question() {
    let pooled = |seed, coalition: &[usize]| {
        let run = Recording::new(&swept_movie(3), &mut ChaCha::from_seed(seed));
        let own =
            |&db: &usize| columns::queries(&run.view(usize::MAX, Viewpoint::Database(db)), db);
        columns::ones(&columns::xor(&coalition.iter().map(own).collect::<Vec<_>>()))
    };
    assert!((0..20).all(|seed| pooled(seed, &[1, 2, 3]) == [0, 2, 6]));
    let guesses: std::collections::HashSet<_> =
        (0..999).map(|seed| pooled(seed, &[2, 3])).collect();
    assert_eq!(guesses.len(), 1 << 6);
}

#[test]
fn reused_noise_tells_the_last_database_which_items_differ() {
    for seed in 0..20 {
        let run = flaws::record(&swept_movie(3), seed, Flaw::ReusedBlinding);
        let twins = compare_own_rounds(&run.view(usize::MAX, Viewpoint::Database(3)), 3);
        let found: Vec<_> = twins.iter().map(|two| (two.earlier, two.later, two.differ)).collect();
        assert_eq!(found, [(1, 0, true), (4, 2, true), (7, 6, true)]);
    }
}

#[test]
fn bad_masks_show_items_that_the_client_never_asked_about() {
    let is_true = |read: &[Option<bool>]| {
        (0..8).all(|item| read[item].is_none_or(|has| has == SERVER.contains(&item)))
    };
    for (flaw, attack) in [
        (Flaw::NoMask, read_without_mask as fn(&View, usize) -> _),
        (Flaw::ReusedMask, read_with_one_mask),
    ] {
        let reads = |flaw| -> Vec<Vec<Option<bool>>> {
            let run = |seed| flaws::record(&swept_movie(3), seed, flaw);
            (0..40).map(|seed| attack(&run(seed).view(usize::MAX, Viewpoint::Client), 3)).collect()
        };
        assert!(reads(flaw).iter().all(|read| is_true(read)), "{flaw:?}");
        assert!(reads(flaw).iter().filter(|read| read[1].is_some()).count() > 20, "{flaw:?}");
        assert!(!reads(Flaw::Collusion).iter().all(|read| is_true(read)), "sound masks");
    }
}

#[test]
fn a_cheating_client_reads_the_whole_list() {
    for databases in [2, 3, 64] {
        let haul = stage_cheat(&swept_movie(databases), 1, &Vec::from_iter(0..8)).unwrap();
        assert_eq!(haul.read, Vec::from_iter((0..8).map(|item| Some(SERVER.contains(&item)))));
        assert_eq!(haul.rounds, 4);
    }
    let haul = stage_cheat(&swept_movie(2), 1, &[4]).unwrap();
    assert_eq!(
        (haul.rounds, haul.read.iter().flatten().count(), haul.read[4]),
        (1, 1, Some(false))
    );
}

#[test]
fn sweep_passes_unpadded_where_sequential_fails() {
    for databases in [2, 3] {
        let [sweep, sequential] =
            [Method::Sweep, Method::Sequential].map(|method| tiny(method, databases, false));
        assert_eq!(failing(&sequential, None), [ClientPrivate, ClientPrivateBeyondScore]);
        assert_eq!(failing(&sweep, None), [ClientPrivate, ServerPrivateFromCheats]);
    }
}

#[test]
fn what_a_database_does_learn_is_the_winning_score() {
    let report = report(&tiny(Method::Sweep, 2, false), None);
    assert_eq!((report.choices, report.runs), (64, 64 * 64));
    let conditions: Vec<_> = report.verdicts.iter().map(|verdict| verdict.condition).collect();
    assert_eq!(
        conditions,
        [Correct, ServerPrivate, ClientPrivate, ClientPrivateBeyondScore, ServerPrivateFromCheats]
    );
    let example = report.verdicts[2].counterexample.as_ref().unwrap();
    let rounds = example.hidden_sets.each_ref().map(|client| {
        theory::sweep_rounds(&scenario(&[2, 2, 1], client, &example.own_set, |_| {}))
    });
    assert_ne!(rounds[0], rounds[1]);
    assert!(example.view.messages.iter().all(|seen| seen.query.len() == seen.answer.len()));
}

#[test]
fn sweep_survives_all_but_one_database_and_no_more() {
    let broken = [ClientPrivate, ClientPrivateBeyondScore];
    let three = tiny(Method::Sweep, 3, false);
    assert_eq!(
        failing(&three, Some(Flaw::AllButOneCollude)),
        [ClientPrivate, ServerPrivateFromCheats]
    );
    let all = report(&three, Some(Flaw::AllCollude)).verdicts.remove(3);
    assert_eq!(all.condition, ClientPrivateBeyondScore);
    assert_eq!(all.counterexample.unwrap().observer, Observer::All);
    assert_eq!(
        failing(&tiny(Method::Sweep, 2, false), Some(Flaw::Collusion)),
        [&broken[..], &[ServerPrivateFromCheats]].concat()
    );
    assert_eq!(failing(&tiny(Method::Sequential, 3, true), Some(Flaw::AllButOneCollude)), broken);
}

#[test]
fn each_flaw_in_a_sweep_s_randomness_fails_its_own_condition() {
    for (flaw, conditions) in [
        (Flaw::NoMask, [ServerPrivate, ClientPrivate]),
        (Flaw::ReusedMask, [ServerPrivate, ClientPrivate]),
        (Flaw::NoBlinding, [ClientPrivate, ClientPrivateBeyondScore]),
        (Flaw::ReusedBlinding, [ClientPrivate, ClientPrivateBeyondScore]),
    ] {
        let conditions = [&conditions[..], &[ServerPrivateFromCheats]].concat();
        assert_eq!(failing(&tiny(Method::Sweep, 2, false), Some(flaw)), conditions, "{flaw:?}");
    }
    assert_eq!(size(&tiny(Method::Sweep, 64, false)), None);
}
