//! Release 87561c4 wrote `released.txt`, so its seeded runs and the steps that links count hold.

use std::fmt::Write;

use hushpick::{Exchange, Goal};
use hushpick_recorder::{Recording, Viewpoint};

use crate::spelling::Spelt;
use crate::*;

const METHODS: [Method; 4] = [Method::Sequential, Method::Naive, Method::Threshold, Method::Packed];

/// Every event with the cost so far, the outcome, and the steps that links count.
fn story(scenario: &Scenario, seed: u32) -> String {
    let (mut run, mut text) = (Run::new(scenario, ChaCha::from_seed(seed)), String::new());
    while let Some(event) = run.step() {
        match event {
            Event::Exchanged(Exchange { round, database, query, answer, probe, .. }) => {
                let (mask, symbols) = (query.mask(), query.symbols().collect::<Vec<_>>());
                write!(text, "{round}/{database}/{mask} {:?} {symbols:?} {answer}", probe.items)
            }
            Event::Decoded(reading) => {
                write!(text, "{:?} {}", reading.probe.purpose, reading.value)
            }
            Event::Decided(decision) => write!(text, "Decided({})", decision.spelt()),
            other => panic!("probes have no {other:?}"),
        }
        .unwrap();
        let cost = run.cost();
        writeln!(text, " ({} {} {})", cost.download, cost.upload, cost.rounds).unwrap();
    }
    let recording = Recording::new(scenario, &mut ChaCha::from_seed(seed));
    let steps = recording.timeline(Viewpoint::Database(2)).into_iter().map(|step| step.0);
    let Outcome { solution, rank, overlap, .. } = run.finish();
    text + &format!("{solution:?} {rank:?} {overlap:?} {:?}\n", steps.collect::<Vec<_>>())
}

fn views(scenario: &Scenario, seed: u32) -> String {
    let recording = Recording::new(scenario, &mut ChaCha::from_seed(seed));
    let view = |step| {
        let view = recording.view(step, Viewpoint::Everyone);
        view.spelt()
    };
    (0..=recording.last_step()).map(view).collect()
}

fn varied(seed: u32) -> Scenario {
    let mut state = u64::from(seed);
    let mut below = |bound: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ((state >> 33) % bound) as usize
    };
    let mut row = |bound| (0..seed % 12).map(|_| below(bound) as u8).collect::<Vec<_>>();
    with(draft(&row(4), &members(&row(2)), &members(&row(2))), |settings| {
        (settings.method, settings.threshold) = (METHODS[below(4)], Some(1 + below(3)));
        (settings.databases, settings.padded) = (2 + below(4), below(3) == 0);
        settings.goal = [Goal::Max, Goal::Min][below(2)];
        settings.field = [None, Some(13), Some(65_537)][below(3)];
    })
}

fn everything() -> String {
    let mut text = String::new();
    for method in METHODS {
        for (databases, padded) in [(2, false), (3, true)] {
            let scenario = movie(0, |settings| {
                (settings.method, settings.threshold) = (method, Some(2));
                (settings.databases, settings.padded) = (databases, padded);
            });
            text += &format!("# {method:?} {databases} {padded}\n{}", story(&scenario, 7));
        }
    }
    let others = (0..600).map(|seed| story(&varied(seed), seed) + &views(&varied(seed), seed));
    let fnv = others.flat_map(String::into_bytes).fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    text + &format!("# 600 more: {fnv:016x}\n")
}

#[test]
fn seeded_runs_are_those_of_the_first_release() {
    assert_eq!(everything(), include_str!("released.txt"));
}
