//! What comes out when an assumption breaks. Each function is given only what its attacker saw.
//! The attacks here are on probes, and those on shares are in [`shares`].

pub mod shares;

use hushpick::{Database, Field, Query, Refusal};
use hushpick_recorder::{Delivery, View};

use crate::leak::Evidence;
use crate::sets::{choose, subsets};

/// Two queries that hide behind the same h, and what is left when one is taken from the other.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub first: Delivery,
    pub second: Delivery,
    pub symbols: Vec<u32>,
}

impl Difference {
    fn between(first: &Delivery, second: &Delivery, field: Field) -> Self {
        let symbols = second
            .query
            .iter()
            .zip(first.query.iter())
            .map(|(&b, &a)| field.subtract(b, a))
            .collect();
        Self { first: first.clone(), second: second.clone(), symbols }
    }
}

/// Weights lie only on the client's items, so every item where a difference is not zero is one.
pub fn exposed_items(differences: &[Difference]) -> Vec<usize> {
    let items = differences.first().map_or(0, |difference| difference.symbols.len());
    (0..items)
        .filter(|&item| differences.iter().any(|difference| difference.symbols[item] != 0))
        .collect()
}

/// Database 1 and another pair up the queries that name the same mask.
pub fn collude(reference: &View, other: &View, field: Field) -> Vec<Difference> {
    let pair = |second: &Delivery| {
        let first = reference.messages.iter().find(|first| first.mask == second.mask)?;
        Some(Difference::between(first, second, field))
    };
    other.messages.iter().filter_map(pair).collect()
}

/// One database takes its first query from each later one.
pub fn compare_own_queries(database: &View, field: Field) -> Vec<Difference> {
    let later = database.messages.iter().skip(1);
    later.map(|second| Difference::between(&database.messages[0], second, field)).collect()
}

/// `coefficients`·X₂ = `value`, got from database 1's answer in group `mask`.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub mask: usize,
    pub coefficients: Vec<u32>,
    pub value: u32,
}

fn reference_answers(client: &View) -> impl Iterator<Item = (&Delivery, u32)> {
    client
        .messages
        .iter()
        .filter(|message| message.database == 1)
        .filter_map(|message| Some((message, message.answer?)))
}

/// With no mask, A₁ is h_k·X₂ itself.
pub fn equations_without_mask(client: &View) -> Vec<Equation> {
    let equation = |(message, value): (&Delivery, u32)| Equation {
        mask: message.mask,
        coefficients: message.query.to_vec(),
        value,
    };
    reference_answers(client).map(equation).collect()
}

/// With one mask throughout, it cancels between groups too, which leaves (h_k − h₁)·X₂.
pub fn equations_with_one_mask(client: &View, field: Field) -> Vec<Equation> {
    let mut answers = reference_answers(client);
    let Some((first, first_answer)) = answers.next() else { return Vec::new() };
    let equation = |(message, answer): (&Delivery, u32)| Equation {
        mask: message.mask,
        coefficients: Difference::between(first, message, field).symbols,
        value: field.subtract(answer, first_answer),
    };
    answers.map(equation).collect()
}

/// The most server sets that [`sets_that_fit`] tries.
pub const MAX_SERVER_SETS: u64 = 100_000;

/// The server sets that fit both the honest evidence and the equations, or `None` past the limit.
pub fn sets_that_fit(
    evidence: &Evidence,
    equations: &[Equation],
    field: Field,
) -> Option<Vec<Vec<usize>>> {
    let solves = |set: &[usize], equation: &Equation| {
        field.reduce(set.iter().map(|&item| u64::from(equation.coefficients[item])).sum())
            == equation.value
    };
    let fits = |set: &Vec<usize>| {
        evidence.allows(set) && equations.iter().all(|equation| solves(set, equation))
    };
    let (items, size) = (evidence.known.len(), evidence.size);
    (choose(items, size) <= MAX_SERVER_SETS).then(|| subsets(items, size).filter(fits).collect())
}

/// One probe of a cheating client.
#[derive(Clone, Debug, PartialEq)]
pub struct Theft {
    pub database: usize,
    pub weights: Vec<u32>,
    pub value: u32,
    /// (item, the server has it)
    pub read: Vec<(usize, bool)>,
}

/// Reads `targets`, whoever's they are, with weights 1, 2, 4, … until the masks run out.
/// `blinding` gives h_k, of which there is one per mask.
pub fn cheat(
    databases: &mut [Database],
    field: Field,
    blinding: &[Vec<u32>],
    targets: &[usize],
) -> Result<Vec<Theft>, Refusal> {
    let (mut batches, mut thefts) = (targets.chunks(field.packing()).peekable(), Vec::new());
    for (mask, blinding) in (1..).zip(blinding) {
        if batches.peek().is_none() {
            break;
        }
        let reference = databases[0].answer(&Query::new(mask, blinding.clone()))?;
        for (database, batch) in (2..=databases.len()).zip(batches.by_ref()) {
            let mut weights = vec![0; blinding.len()];
            batch.iter().enumerate().for_each(|(place, &item)| weights[item] = 1 << place);
            let query = blinding
                .iter()
                .zip(&weights)
                .map(|(&symbol, &weight)| field.add(symbol, weight))
                .collect();
            let value = field
                .subtract(databases[database - 1].answer(&Query::new(mask, query))?, reference);
            let read = batch.iter().map(|&item| (item, value & weights[item] != 0)).collect();
            thefts.push(Theft { database, weights, value, read });
        }
    }
    Ok(thefts)
}

/// Sets up the scenario's honest server and turns [`cheat`] on it.
pub fn stage_cheat(
    scenario: &hushpick::Scenario,
    seed: u32,
    targets: &[usize],
) -> Result<Vec<Theft>, Refusal> {
    use rand::{SeedableRng, distr::Distribution};

    let mut databases = Database::replicate(scenario, &mut hushpick::ChaCha::from_seed(seed));
    let (field, items) = (scenario.field(), scenario.catalog().len());
    let mut generator = rand::rngs::Xoshiro256PlusPlus::seed_from_u64(seed.into());
    let symbols = rand::distr::Uniform::new(0, field.order()).expect("a field is not empty");
    let masks = scenario.mask_count();
    let blinding: Vec<Vec<u32>> =
        (0..masks).map(|_| symbols.sample_iter(&mut generator).take(items).collect()).collect();
    cheat(&mut databases, field, &blinding, targets)
}
