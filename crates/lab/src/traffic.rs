//! What one database sees: how many queries, and what is in them.

use std::collections::BTreeMap;

use hushpick::{ChaCha, Event, Outcome, Query, Run, Scenario};
use serde::{Deserialize, Serialize};

use crate::sets::{choose, entropy, subsets};
use crate::with_sets;

/// Runs the protocol, and shows `see` each query that one database gets, with its round.
fn watch(
    scenario: &Scenario,
    seed: u32,
    watched: usize,
    mut see: impl FnMut(usize, &Query),
) -> Outcome {
    let mut run = Run::new(scenario, ChaCha::from_seed(seed));
    while let Some(event) = run.step() {
        match event {
            Event::Exchanged(sent) if sent.database == watched => see(sent.round, sent.query),
            Event::Swept(sent) if sent.database == watched => see(sent.round, sent.query),
            _ => {}
        }
    }
    run.finish()
}

/// The most client sets that [`query_counts`] tries.
pub const MAX_CLIENT_SETS: u64 = 20_000;

/// How many queries a database gets, over all client sets of size P₁, taken as equally likely.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QueryCounts {
    /// (queries, client sets that cause that many), ascending.
    pub sets_by_queries: Vec<(usize, u64)>,
    /// The number for the scenario's own client set.
    pub own: usize,
    /// What the number tells the database, in bits.
    pub bits: f64,
    /// What it tells beyond the announced result.
    pub bits_after_result: f64,
    /// The client sets that the number and the result together give away whole, though the result
    /// alone would not.
    pub given_away: u64,
}

/// Runs the protocol for every client set, or gives `None` past [`MAX_CLIENT_SETS`].
pub fn query_counts(scenario: &Scenario, database: usize) -> Option<QueryCounts> {
    let (items, size) = (scenario.catalog().len(), scenario.client().len());
    if choose(items, size) > MAX_CLIENT_SETS {
        return None;
    }
    let observe = |scenario: &Scenario| {
        let mut queries = 0;
        let outcome = watch(scenario, 0, database, |_, _| queries += 1);
        (queries, outcome.solution)
    };
    let seen: Vec<(usize, Vec<usize>)> = subsets(items, size)
        .filter_map(|client| with_sets(scenario, &client, scenario.server()))
        .map(|other| observe(&other))
        .collect();
    type QueriesAndResult = (usize, Vec<usize>);
    let tally = |key: &dyn Fn(&QueriesAndResult) -> Vec<usize>| {
        let mut sets = BTreeMap::new();
        seen.iter().for_each(|one| *sets.entry(key(one)).or_insert(0) += 1);
        sets
    };
    let bits = |sets: &BTreeMap<Vec<usize>, u64>| {
        entropy(&sets.values().map(|&count| (1, count)).collect::<Vec<_>>())
    };
    let by_queries = tally(&|one| vec![one.0]);
    let (by_result, by_both) =
        (tally(&|one| one.1.clone()), tally(&|one| [&one.1[..], &[one.0]].concat()));
    let alone =
        |sets: &BTreeMap<Vec<usize>, u64>| sets.values().filter(|&&n| n == 1).count() as u64;
    Some(QueryCounts {
        sets_by_queries: by_queries.iter().map(|(queries, &sets)| (queries[0], sets)).collect(),
        own: observe(scenario).0,
        bits: bits(&by_queries),
        bits_after_result: (bits(&by_both) - bits(&by_result)).max(0.0),
        given_away: alone(&by_both) - alone(&by_result),
    })
}

/// The most bars in a [`Histogram`]; a larger field is cut into ranges.
pub const MAX_BINS: u32 = 16;

/// The symbols that one database received at one item, for two client sets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Histogram {
    pub client_sets: [Vec<usize>; 2],
    /// Each bin's first and last symbol.
    pub bins: Vec<(u32, u32)>,
    /// Per client set, per bin.
    pub counts: [Vec<u64>; 2],
}

/// Runs the protocol `runs` times with the scenario's client set and with a very different one.
/// Gives `None` if there is no other set of that size.
pub fn histogram(
    scenario: &Scenario,
    database: usize,
    item: usize,
    runs: u32,
    seed: u32,
) -> Option<Histogram> {
    let other = contrasting(scenario, item)?;
    let order = u64::from(scenario.field().order());
    let bin_count = order.min(MAX_BINS.into());
    let first_of = |bin: u64| (bin * order).div_ceil(bin_count) as u32;
    // Every probe has a symbol for the item. Shares have one in a single round, in rank order.
    let mut rounds = (1..).zip(scenario.settings().public_rounds(scenario.catalog()));
    let (round, place) = rounds
        .find_map(|(round, items)| Some((Some(round), items.iter().position(|&at| at == item)?)))
        .unwrap_or((None, item));
    let count = |scenario: &Scenario, first_seed: u32| {
        let mut counts = vec![0; bin_count as usize];
        for run in 0..runs {
            watch(scenario, first_seed.wrapping_add(run), database, |sent_in, query| {
                if round.is_none_or(|own| own == sent_in) {
                    counts[(u64::from(query.symbol(place)) * bin_count / order) as usize] += 1;
                }
            });
        }
        counts
    };
    Some(Histogram {
        client_sets: [scenario.client().to_vec(), other.client().to_vec()],
        bins: (0..bin_count).map(|bin| (first_of(bin), first_of(bin + 1) - 1)).collect(),
        counts: [count(scenario, seed), count(&other, seed.wrapping_add(runs))],
    })
}

/// A client set of the same size that differs at `item`, and in as many other places as it may.
fn contrasting(scenario: &Scenario, item: usize) -> Option<Scenario> {
    let own = scenario.client();
    let (mut inside, mut outside): (Vec<usize>, Vec<usize>) =
        (0..scenario.catalog().len()).partition(|other| own.contains(other));
    for side in [&mut inside, &mut outside] {
        let place = side.iter().position(|&other| other == item).unwrap_or(0);
        side.rotate_left(place);
    }
    (1..=inside.len().min(outside.len())).rev().find_map(|swaps| {
        with_sets(scenario, &[&outside[..swaps], &inside[swaps..]].concat(), scenario.server())
    })
}
