//! Costs from real runs. Those of `sweep`, whose run grows with K·N₂ whatever P₁ is, come from its
//! closed forms.

use hushpick::{CatalogBuilder, ChaCha, Cost, Draft, Method, Run, Scenario, theory};
use hushpick_recorder::{Recording, Viewpoint};
use rand::distr::{Distribution, Uniform};
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
use serde::{Deserialize, Serialize};

use crate::variant;

/// The largest K·P₁ for which methods are compared: each comparison keeps K·D symbols.
pub const MAX_WORK: u64 = 250_000;

pub fn is_comparable(scenario: &Scenario) -> bool {
    scenario.catalog().len() as u64 * scenario.client().len() as u64 <= MAX_WORK
}

/// The scenario under another method, with t = 1 unless it gives one. A chosen q is kept where
/// it is allowed, except by `naive`, which gains nothing from it.
pub fn under_method(scenario: &Scenario, method: Method) -> Scenario {
    let with_field = |field| {
        variant(scenario, |settings| {
            (settings.method, settings.field) = (method, field);
            settings.threshold.get_or_insert(1);
        })
    };
    let keeps_field = method != Method::Naive || scenario.settings().method == method;
    let chosen = with_field(scenario.settings().field.filter(|_| keeps_field));
    chosen.or_else(|| with_field(None)).expect("every method accepts its default field")
}

/// One method's run on a scenario.
#[derive(Clone, Debug, PartialEq)]
pub struct MethodCost {
    pub method: Method,
    pub order: u32,
    pub cost: Cost,
    pub bits_down: f64,
    pub bits_up: f64,
    /// (item, the server has it), for each item that the client read or concluded.
    pub learned: Vec<(usize, bool)>,
}

pub fn method_cost(scenario: &Scenario, method: Method) -> MethodCost {
    let scenario = under_method(scenario, method);
    let (cost, learned) =
        if method == Method::Sweep { swept(&scenario) } else { probed(&scenario) };
    let field = scenario.field();
    MethodCost {
        method,
        order: field.order(),
        cost,
        bits_down: cost.download as f64 * field.bits_per_symbol(),
        bits_up: cost.upload as f64 * field.bits_per_symbol(),
        learned,
    }
}

fn probed(scenario: &Scenario) -> (Cost, Vec<(usize, bool)>) {
    let recording = Recording::new(scenario, &mut ChaCha::from_seed(0));
    let client = recording.view(usize::MAX, Viewpoint::Client).client;
    let known = (0..).zip(client.map(|client| client.known).unwrap_or_default());
    (recording.outcome().cost, known.filter_map(|(item, known)| Some((item, known?))).collect())
}

fn swept(scenario: &Scenario) -> (Cost, Vec<(usize, bool)>) {
    let mut cost = Cost::default();
    (cost.download, cost.upload) = (theory::download(scenario), theory::upload(scenario));
    cost.rounds = theory::sweep_rounds(scenario);
    let (winners, mut learned) = (theory::solution(scenario), Vec::new());
    for class in scenario.classes() {
        learned.extend(class.iter().map(|item| (*item, winners.contains(item))));
        if winners.first().is_some_and(|winner| class.contains(winner)) {
            break;
        }
    }
    learned.sort_unstable();
    (cost, learned)
}

/// The download for each number of databases.
pub fn downloads(scenario: &Scenario, method: Method, databases: &[usize]) -> Vec<u64> {
    let scenario = under_method(scenario, method);
    let download = |scenario: Scenario| match method {
        Method::Sweep => theory::download(&scenario),
        _ => Run::new(&scenario, ChaCha::from_seed(0)).finish().cost.download,
    };
    let with = |&count: &usize| variant(&scenario, |settings| settings.databases = count);
    databases.iter().filter_map(with).map(download).collect()
}

/// What `sweep` gains and gives up against the paper's `sequential`, at any size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trade {
    /// Bits that `sweep` sends each way.
    pub bits: u64,
    /// The items that score at least as well as the result.
    pub swept: usize,
    pub rounds: usize,
    /// Distinct scores, which is the most rounds that any lists could take.
    pub scores: usize,
    pub paper_up: f64,
    pub paper_down: f64,
    /// The items that [`cheat`](crate::attacks::cheat) reads before the masks of `sequential` run out.
    pub paper_stolen: usize,
}

impl Trade {
    pub fn of(scenario: &Scenario) -> Self {
        let (paper, sweep) =
            (under_method(scenario, Method::Sequential), under_method(scenario, Method::Sweep));
        let (field, items) = (paper.field(), scenario.catalog().len());
        let paper_down = theory::download(&paper) as f64 * field.bits_per_symbol();
        let probes = paper.mask_count() * (paper.settings().databases - 1);
        Self {
            bits: theory::download(&sweep),
            swept: theory::swept_items(&sweep),
            rounds: theory::sweep_rounds(&sweep),
            scores: crate::public_classes(scenario).len(),
            paper_up: paper_down * items as f64,
            paper_down,
            paper_stolen: items.min(probes * field.packing()),
        }
    }
}

/// How often `sequential` cost as much as `naive` on random scorings.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub common: usize,
    pub scores: usize,
    pub hits: u32,
    pub runs: u32,
}

impl Estimate {
    /// Runs the protocol on `runs` uniform scorings of `client` items, `common` of them shared.
    pub fn measure(client: usize, common: usize, scores: usize, runs: u32, seed: u32) -> Self {
        let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed.into());
        let score = Uniform::new(0, scores as u32).expect("there is at least one score");
        let names: Vec<String> = (0..client).map(|item| item.to_string()).collect();
        let mut costs_as_naive = |run: &u32| {
            let mut catalog = CatalogBuilder::default();
            names.iter().for_each(|name| catalog.push(name, score.sample(&mut generator).into()));
            let scenario = (catalog.build())
                .and_then(|catalog| {
                    Draft::new(catalog, (0..client).collect(), (0..common).collect()).validate()
                })
                .expect("the common items are among the client's");
            Run::new(&scenario, ChaCha::from_seed(*run)).finish().cost.download
                == theory::naive_download(&scenario)
        };
        Self { common, scores, runs, hits: (0..runs).filter(&mut costs_as_naive).count() as u32 }
    }

    pub fn share(self) -> f64 {
        f64::from(self.hits) / f64::from(self.runs)
    }

    /// Wilson's 95% interval, which stays sound when hits are few or none.
    pub fn interval(self) -> (f64, f64) {
        const Z: f64 = 1.959_963_984_540_054;
        let (hits, runs) = (f64::from(self.hits), f64::from(self.runs));
        let spread = Z * (hits * (runs - hits) / runs + Z * Z / 4.0).sqrt();
        let bound = |offset: f64| ((hits + Z * Z / 2.0 + offset) / (runs + Z * Z)).clamp(0.0, 1.0);
        (if self.hits == 0 { 0.0 } else { bound(-spread) }, bound(spread))
    }
}
