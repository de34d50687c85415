use hushpick_lab::audit::{self, Condition, Condition::*, Observer, Report};
use hushpick_lab::flaws::Flaw;

use crate::*;

pub fn report(scenario: &Scenario, flaw: Option<Flaw>) -> Report {
    audit::audit(scenario, flaw, &mut |_| {}).unwrap()
}

pub fn tiny(method: Method, databases: usize, padded: bool) -> Scenario {
    scenario(&[2, 2, 1], &[0, 1], &[0, 1], |settings| {
        (settings.method, settings.databases, settings.padded, settings.field) =
            (method, databases, padded, Some(3));
    })
}

pub fn failing(scenario: &Scenario, flaw: Option<Flaw>) -> Vec<Condition> {
    let verdicts = report(scenario, flaw).verdicts;
    for verdict in
        verdicts.iter().filter(|verdict| verdict.condition != ServerPrivateBeyondIntersection)
    {
        assert!(verdict.checks > 0, "{:?} compares nothing here", verdict.condition);
    }
    for example in verdicts.iter().filter_map(|verdict| verdict.counterexample.as_ref()) {
        assert_ne!(example.counts[0], example.counts[1]);
        assert_ne!(example.hidden_sets[0], example.hidden_sets[1]);
    }
    verdicts
        .iter()
        .filter(|verdict| verdict.failures > 0)
        .map(|verdict| verdict.condition)
        .collect()
}

#[test]
fn padded_methods_are_private_and_unpadded_traffic_leaks() {
    for method in [Method::Sequential, Method::Threshold, Method::Packed] {
        for databases in [2, 3] {
            let padded = tiny(method, databases, true);
            assert_eq!(failing(&padded, None), [], "{method:?}, N₂ = {databases}");
            // At t = 2 the threshold method never gets past its count, so its traffic is constant.
            let unpadded = hushpick_lab::variant(&padded, |settings| {
                (settings.padded, settings.threshold) = (false, Some(1))
            });
            let verdicts = report(&unpadded.unwrap(), None).verdicts;
            let failed: Vec<_> =
                verdicts.iter().map(|verdict| (verdict.condition, verdict.failures > 0)).collect();
            assert_eq!(
                failed[..3],
                [(Correct, false), (ServerPrivate, false), (ClientPrivate, true)]
            );
        }
    }
}

#[test]
fn the_audit_tries_every_choice_for_every_pair() {
    let full = report(&tiny(Method::Sequential, 2, true), None);
    assert_eq!((full.choices, full.runs), (6561, 59_049));
}

#[test]
fn naive_shows_the_intersection_and_no_more() {
    for databases in [2, 3] {
        assert_eq!(failing(&tiny(Method::Naive, databases, false), None), [ServerPrivate]);
        // With K = 4 two server sets can share an intersection, so the weaker promise is at stake.
        let wider = scenario(&[2, 2, 1, 1], &[0, 1], &[0, 1], |settings| {
            (settings.method, settings.databases) = (Method::Naive, databases)
        });
        assert_eq!(failing(&wider, None), [ServerPrivate]);
        assert_eq!(
            failing(&wider, Some(Flaw::NoMask)),
            [ServerPrivate, ServerPrivateBeyondIntersection]
        );
    }
}

fn assert_packs_privately(scores: &[u8], client: &[usize], databases: usize) {
    let packed = scenario(scores, client, &[0, 1], |settings| {
        (settings.method, settings.databases, settings.padded, settings.field) =
            (Method::Packed, databases, true, Some(5));
    });
    let readings = final_view(&packed, Viewpoint::Client).client.unwrap().readings;
    assert!(readings.iter().any(|reading| reading.probe.weights().any(|weight| weight.1 == 2)));
    assert_eq!(failing(&packed, None), []);
}

// These are the suite's two longest tests. Apart, they can run side by side.
#[test]
fn packed_is_private_with_two_databases() {
    assert_packs_privately(&[2, 2, 1], &[0, 1], 2);
}

#[test]
fn packed_is_private_with_more_databases() {
    assert_packs_privately(&[2, 2, 1], &[0, 1], 3);
    assert_packs_privately(&[1; 5], &[0, 1, 2], 4);
}

#[test]
fn each_broken_assumption_fails_its_own_condition() {
    for method in [Method::Sequential, Method::Threshold, Method::Packed] {
        for (flaw, condition) in [
            (Flaw::Collusion, ClientPrivate),
            (Flaw::ReusedBlinding, ClientPrivate),
            (Flaw::NoBlinding, ClientPrivate),
            (Flaw::ReusedMask, ServerPrivate),
            (Flaw::NoMask, ServerPrivate),
        ] {
            let mut failed = failing(&tiny(method, 2, true), Some(flaw));
            if condition == ClientPrivate && method != Method::Threshold {
                assert_eq!(failed.pop(), Some(ClientPrivateBeyondScore), "{method:?}, {flaw:?}");
            }
            assert_eq!(failed, [condition], "{method:?}, {flaw:?}");
        }
    }
}

#[test]
fn reuse_fails_with_three_databases_once_there_are_two_groups() {
    let naive = |client: &[usize], server: &[usize]| {
        scenario(&[4, 3, 2, 1, 0], client, server, |settings| {
            (settings.method, settings.databases) = (Method::Naive, 3)
        })
    };
    let scenario = naive(&[0, 1, 2], &[0]);
    assert_eq!(failing(&scenario, None), []);
    assert_eq!(
        failing(&scenario, Some(Flaw::ReusedBlinding)),
        [ClientPrivate, ClientPrivateBeyondScore]
    );
    assert_eq!(
        failing(&scenario, Some(Flaw::ReusedMask)),
        [ServerPrivate, ServerPrivateBeyondIntersection]
    );
}

#[test]
fn the_traffic_counterexample_is_a_database_s() {
    let example = report(&tiny(Method::Sequential, 2, false), None)
        .verdicts
        .pop()
        .unwrap()
        .counterexample
        .unwrap();
    assert_eq!(example.observer, Observer::Database(1));
    assert_eq!((example.view.masks.len(), example.counts.into_iter().min()), (2, Some(0)));
}

#[test]
fn a_scenario_past_the_limit_is_refused() {
    assert_eq!(audit::audit(&movie(|_| {}), None, &mut |_| {}), None);
    assert_eq!(
        audit::size(&scenario(&[2, 2, 1], &[0, 1], &[0, 1], |settings| settings.field = Some(7))),
        None
    );
}
