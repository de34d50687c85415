//! Closed forms, worked out in the clear from both sets. A run never uses them; the tests check
//! them against the messages that runs send.

use std::collections::BTreeSet;

use crate::{Goal, Method, Scenario};

/// D for `probes` probes: p + ⌈p/(N₂−1)⌉, which equals the paper's ⌈p·N₂/(N₂−1)⌉.
///
/// # Panics
/// If `databases` is below 2.
pub fn download_for(probes: usize, databases: usize) -> u64 {
    probes as u64 + probes.div_ceil(databases - 1) as u64
}

/// Theorem 1: D_PSI, the download of the naive method.
pub fn naive_download(scenario: &Scenario) -> u64 {
    download_for(scenario.client().len(), scenario.settings().databases)
}

/// The download of the scenario's own method, in symbols.
pub fn download(scenario: &Scenario) -> u64 {
    let databases = scenario.settings().databases;
    match scenario.settings().method {
        Method::Sweep => databases as u64 * swept_items(scenario) as u64,
        _ => download_for(probes(scenario), databases),
    }
}

/// The upload of the scenario's own method, in symbols: K·D, or under `sweep` just D.
pub fn upload(scenario: &Scenario) -> u64 {
    match scenario.settings().method {
        Method::Sweep => download(scenario),
        _ => download(scenario) * scenario.catalog().len() as u64,
    }
}

/// The items that `sweep` covers: those that score at least as well as the best common item, or
/// all K if there is none. Each costs N₂ bits each way.
pub fn swept_items(scenario: &Scenario) -> usize {
    swept_scores(scenario).count()
}

/// The rounds of `sweep`: the public rank of the winning score, or of the worst if nothing wins.
pub fn sweep_rounds(scenario: &Scenario) -> usize {
    swept_scores(scenario).map(f64::to_bits).collect::<BTreeSet<u64>>().len()
}

fn swept_scores(scenario: &Scenario) -> impl Iterator<Item = f64> {
    let best = best_score(scenario, &intersection(scenario));
    let reached = move |score: &f64| match scenario.settings().goal {
        Goal::Max => best.is_none_or(|best| *score >= best),
        Goal::Min => best.is_none_or(|best| *score <= best),
    };
    scenario.catalog().scores().iter().copied().filter(reached)
}

/// The number of probes p: Theorems 1, 2 and 3, with the skipped last class, packing and padding.
/// `sweep` sends none.
pub fn probes(scenario: &Scenario) -> usize {
    let (settings, size) = (scenario.settings(), scenario.client().len());
    match settings.method {
        Method::Sweep => 0,
        _ if settings.padded || size == 0 => size,
        Method::Naive => size,
        Method::Threshold => {
            let overlap = common(scenario, scenario.client()).len();
            if Some(overlap) < settings.threshold || overlap == size { 1 } else { size }
        }
        Method::Sequential => class_probes(scenario, 1),
        Method::Packed => class_probes(scenario, scenario.field().packing()),
    }
}

fn class_probes(scenario: &Scenario, items_per_read: usize) -> usize {
    let classes = scenario.classes();
    let Some(before) = classes.iter().position(|class| !common(scenario, class).is_empty()) else {
        return classes.len();
    };
    let (rank, size) = (before + 1, classes[before].len());
    if rank == classes.len() && size == 1 && scenario.overlap_is_certain() {
        rank - 1
    } else if size <= items_per_read || common(scenario, &classes[before]).len() == size {
        rank
    } else {
        rank + (size - 1).div_ceil(items_per_read)
    }
}

/// The items that both parties hold, in item order.
pub fn intersection(scenario: &Scenario) -> Vec<usize> {
    common(scenario, scenario.client())
}

/// The result that a run must reach, found by comparing the sets openly.
pub fn solution(scenario: &Scenario) -> Vec<usize> {
    let (settings, mut items) = (scenario.settings(), intersection(scenario));
    if settings.method == Method::Threshold {
        return if Some(items.len()) < settings.threshold { Vec::new() } else { items };
    }
    let best = best_score(scenario, &items);
    items.retain(|&item| Some(scenario.catalog().score(item)) == best);
    items
}

fn best_score(scenario: &Scenario, items: &[usize]) -> Option<f64> {
    let scores = items.iter().map(|&item| scenario.catalog().score(item));
    scores.reduce(match scenario.settings().goal {
        Goal::Max => f64::max,
        Goal::Min => f64::min,
    })
}

fn common(scenario: &Scenario, items: &[usize]) -> Vec<usize> {
    items.iter().copied().filter(|item| scenario.server().binary_search(item).is_ok()).collect()
}
