//! What each method costs on a scenario.

use hushpick::{CatalogBuilder, ChaCha, Cost, Draft, Method, Run, Scenario, theory};
use rand::distr::{Distribution, Uniform};
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus};
use serde::{Deserialize, Serialize};

use crate::{family, leak, sets, variant};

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
    let (cost, learned) = family::of(&scenario).cost(&scenario);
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

/// The download for each number of databases.
pub fn downloads(scenario: &Scenario, method: Method, databases: &[usize]) -> Vec<u64> {
    let scenario = under_method(scenario, method);
    let download = |scenario: Scenario| family::of(&scenario).download(&scenario);
    let with = |&count: &usize| variant(&scenario, |settings| settings.databases = count);
    databases.iter().filter_map(with).map(download).collect()
}

/// One side of the paper's claim. It comes from closed forms, so it is known at any size.
#[derive(Clone, Debug, PartialEq)]
pub struct Approach {
    pub download: u64,
    pub bits_down: f64,
    /// (item, the server has it), for each item of the client's that it settles, in item order.
    pub learned: Vec<(usize, bool)>,
}

impl Approach {
    /// The paper's `sequential`.
    pub fn best_first(scenario: &Scenario) -> Self {
        let scenario = under_method(scenario, Method::Sequential);
        Self::new(&scenario, leak::settled_by_result(&scenario))
    }

    /// `naive`.
    pub fn asking_about_all(scenario: &Scenario) -> Self {
        let has = |item: &usize| (*item, scenario.server().binary_search(item).is_ok());
        let learned = scenario.client().iter().map(has).collect();
        Self::new(&under_method(scenario, Method::Naive), learned)
    }

    fn new(scenario: &Scenario, learned: Vec<(usize, bool)>) -> Self {
        let download = theory::download(scenario);
        let bits_down = download as f64 * scenario.field().bits_per_symbol();
        Self { download, bits_down, learned }
    }
}

/// What a method that sends shares gains and gives up against the paper's `sequential`, at any size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trade {
    /// Bits that the method sends each way.
    pub bits: u64,
    /// The items that its queries cover.
    pub covered: usize,
    pub rounds: usize,
    /// Distinct scores.
    pub scores: usize,
    pub paper_up: f64,
    pub paper_down: f64,
    pub paper_rounds: usize,
    /// The most that a cheating client can learn before the masks of `sequential` run out, in bits.
    pub paper_budget: f64,
    /// The information in the server's list, given its size, in bits.
    pub list_bits: f64,
}

impl Trade {
    pub fn of(scenario: &Scenario, method: Method) -> Self {
        let (paper, ours) =
            (under_method(scenario, Method::Sequential), under_method(scenario, method));
        let (items, databases) = (scenario.catalog().len(), scenario.settings().databases);
        let (bits, per_symbol) = (theory::download(&ours), paper.field().bits_per_symbol());
        let paper_down = theory::download(&paper) as f64 * per_symbol;
        Self {
            bits,
            covered: (bits / databases as u64) as usize,
            rounds: theory::rounds(&ours),
            scores: crate::public_classes(scenario).len(),
            paper_up: paper_down * items as f64,
            paper_down,
            paper_rounds: theory::rounds(&paper),
            paper_budget: (paper.mask_count() * (databases - 1)) as f64 * per_symbol,
            list_bits: sets::bits_to_name(items, scenario.server().len()),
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
