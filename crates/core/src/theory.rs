//! Closed forms, worked out in the clear from both sets. A run never uses them; the tests check
//! them against the messages that runs send.

pub use crate::method::sweep::{sweep_rounds, swept_items};
use crate::method::{ClientLearns, Family};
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
    match scenario.settings().method.family() {
        Family::Probes => download_for(probes(scenario), databases),
        Family::Sweep => databases as u64 * swept_items(scenario) as u64,
        Family::Sealed => databases as u64 * scenario.catalog().len() as u64,
    }
}

/// The upload of the scenario's own method, in symbols: K·D, or just D if the method splits.
pub fn upload(scenario: &Scenario) -> u64 {
    let splits = scenario.settings().method.family().splits();
    download(scenario) * if splits { 1 } else { scenario.catalog().len() as u64 }
}

/// The number of rounds that the scenario's own method takes.
pub fn rounds(scenario: &Scenario) -> usize {
    match scenario.settings().method.family() {
        Family::Probes => probes_and_rounds(scenario).1,
        Family::Sweep => sweep_rounds(scenario),
        Family::Sealed => scenario.catalog().len().min(1),
    }
}

/// The number of queries that the scenario's own method sends, to all databases together.
pub fn queries(scenario: &Scenario) -> u64 {
    let settings = scenario.settings();
    if settings.method.family().splits() {
        rounds(scenario) as u64 * settings.databases as u64
    } else {
        download(scenario)
    }
}

/// The number of probes p: Theorems 1, 2 and 3, with the skipped last class, packing and padding.
/// A method that splits sends none.
pub fn probes(scenario: &Scenario) -> usize {
    if scenario.settings().method.family().splits() { 0 } else { probes_and_rounds(scenario).0 }
}

fn probes_and_rounds(scenario: &Scenario) -> (usize, usize) {
    let (settings, size) = (scenario.settings(), scenario.client().len());
    match settings.method.facts().client_learns {
        _ if settings.pads() || size == 0 => (size, size),
        ClientLearns::Intersection => (size, 1),
        ClientLearns::CountThenIntersection => {
            let overlap = common(scenario, scenario.client()).len();
            if Some(overlap) < settings.threshold || overlap == size { (1, 1) } else { (size, 2) }
        }
        ClientLearns::Best => {
            let (classes, reads) = classes_and_reads(scenario);
            (classes + reads, classes + reads.min(1))
        }
    }
}

/// The classes that take a probe each, and the probes of the FindPSI that follows.
fn classes_and_reads(scenario: &Scenario) -> (usize, usize) {
    let packs = scenario.settings().method == Method::Packed;
    let items_per_read = if packs { scenario.field().packing() } else { 1 };
    let classes = scenario.classes();
    let Some(before) = classes.iter().position(|class| !common(scenario, class).is_empty()) else {
        return (classes.len(), 0);
    };
    let (rank, size) = (before + 1, classes[before].len());
    if rank == classes.len() && size == 1 && scenario.overlap_is_certain() {
        (rank - 1, 0)
    } else if size <= items_per_read || common(scenario, &classes[before]).len() == size {
        (rank, 0)
    } else {
        (rank, (size - 1).div_ceil(items_per_read))
    }
}

/// The items that both parties hold, in item order.
pub fn intersection(scenario: &Scenario) -> Vec<usize> {
    common(scenario, scenario.client())
}

/// The result that a run must reach, found by comparing the sets openly.
pub fn solution(scenario: &Scenario) -> Vec<usize> {
    let (settings, mut items) = (scenario.settings(), intersection(scenario));
    if settings.method.facts().uses.threshold {
        return if Some(items.len()) < settings.threshold { Vec::new() } else { items };
    }
    let best = best_score(scenario, &items);
    items.retain(|&item| Some(scenario.catalog().score(item)) == best);
    items
}

pub(crate) fn best_score(scenario: &Scenario, items: &[usize]) -> Option<f64> {
    let scores = items.iter().map(|&item| scenario.catalog().score(item));
    scores.reduce(match scenario.settings().goal {
        Goal::Max => f64::max,
        Goal::Min => f64::min,
    })
}

fn common(scenario: &Scenario, items: &[usize]) -> Vec<usize> {
    items.iter().copied().filter(|item| scenario.server().binary_search(item).is_ok()).collect()
}
