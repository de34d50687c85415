//! The same broken assumptions where the client sends shares, and everything is one bit per item.

use hushpick::{ChaCha, Database, Query, Refusal, Scenario};
use hushpick_recorder::View;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

use crate::columns::{self, Column};

/// Two items whose queries hide behind the same noise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Twins {
    pub earlier: usize,
    pub later: usize,
    /// Whether the client has exactly one of the two.
    pub differ: bool,
}

/// With the same noise in every round, the last database compares its bits place by place.
pub fn compare_own_rounds(view: &View, database: usize) -> Vec<Twins> {
    let (received, mut first_at, mut twins) = (columns::queries(view, database), vec![], vec![]);
    for round in view.shares.iter().flat_map(|shares| &shares.rounds) {
        for (place, &later) in round.items.iter().enumerate() {
            match first_at.get(place) {
                None => first_at.push(later),
                Some(&earlier) => {
                    let differ = received[earlier] != received[later];
                    twins.push(Twins { earlier, later, differ });
                }
            }
        }
    }
    twins
}

/// Per item, whether the server has it, where some query has a 1: with no mask, that is the answer.
pub fn read_without_mask(client: &View, databases: usize) -> Vec<Option<bool>> {
    read_under(client, databases, |_, answer| Some(answer))
}

/// The same with one mask bit per database, which any answer to a 0 shows.
pub fn read_with_one_mask(client: &View, databases: usize) -> Vec<Option<bool>> {
    read_under(client, databases, |query, answer| {
        let mask = answer[query.iter().position(|&bit| bit == Some(0))?]?;
        Some(answer.iter().map(|bit| bit.map(|bit| bit ^ mask)).collect())
    })
}

/// The same with a seal and no mask. Each answer is then readable down to its own first match.
pub fn read_sealed_without_mask(client: &View, databases: usize) -> Vec<Option<bool>> {
    let classes = client.shares.as_ref().map_or(&[][..], |shares| &shares.classes);
    read_under(client, databases, |_, mut answer| {
        below_first_match(classes, &answer).into_iter().for_each(|item| answer[item] = None);
        Some(answer)
    })
}

/// `unmask` takes a query and its answer, and gives as much of Q ∧ X₂ as can be read.
fn read_under(
    client: &View,
    databases: usize,
    unmask: impl Fn(&Column, Column) -> Option<Column>,
) -> Vec<Option<bool>> {
    let mut read = Vec::new();
    for database in 1..=databases {
        let query = columns::queries(client, database);
        read.resize(query.len(), None);
        let Some(product) = unmask(&query, columns::answers(client, database)) else { continue };
        for item in columns::ones(&query) {
            read[item] = product[item].map(|bit| bit == 1).or(read[item]);
        }
    }
    read
}

/// The items that a seal scrambles: those of every class after the first that holds a 1.
fn below_first_match(classes: &[Vec<usize>], bits: &Column) -> Vec<usize> {
    let is_empty = |class: &&Vec<usize>| class.iter().all(|&item| bits[item] != Some(1));
    classes.iter().skip_while(is_empty).skip(1).flatten().copied().collect()
}

/// What a cheating client got.
#[derive(Clone, Debug, PartialEq)]
pub struct Haul {
    pub rounds: usize,
    /// Per database.
    pub answers: Vec<Column>,
    /// The XOR of the answers.
    pub sum: Column,
    /// The items at which a seal has turned that XOR into noise.
    pub scrambled: Vec<usize>,
    /// Per item claimed and not scrambled, whether the server has it.
    pub read: Vec<Option<bool>>,
}

/// One query for each database, as random as honest ones, that add up to `claimed`.
pub fn split(scenario: &Scenario, seed: u32, claimed: &[usize]) -> Vec<Column> {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed.into());
    let items = 0..scenario.catalog().len();
    let noise = |_| Column::from_iter(items.clone().map(|_| Some(generator.random_range(0..2))));
    let mut queries = Vec::from_iter((1..scenario.settings().databases).map(noise));
    let claim = items.map(|item| Some(claimed.contains(&item).into())).collect();
    queries.push(columns::xor(&[&queries[..], &[claim]].concat()));
    queries
}

/// Sends any queries at all to the scenario's honest server, one for each database. It does not
/// stop at a match, but goes on to the last round in which the queries claim an item.
pub fn cheat(scenario: &Scenario, seed: u32, queries: &[Column]) -> Result<Haul, Refusal> {
    let mut databases = Database::replicate(scenario, &mut ChaCha::from_seed(seed));
    let claim = columns::xor(queries);
    let is_claimed = |item: &usize| claim[*item] == Some(1);
    let mut rounds = scenario.settings().public_rounds(scenario.catalog());
    let last = rounds.iter().rposition(|items| items.iter().any(is_claimed));
    rounds.truncate(last.map_or(0, |last| last + 1));

    let mut answers = vec![vec![None; claim.len()]; databases.len()];
    for (round, items) in (1..).zip(&rounds) {
        for ((database, query), answer) in databases.iter_mut().zip(queries).zip(&mut answers) {
            let query = Query::new(round, items.iter().filter_map(|&item| query[item]).collect());
            for (&item, bit) in items.iter().zip(database.respond(&query)?.0.symbols()) {
                answer[item] = Some(bit);
            }
        }
    }
    let sum = columns::xor(&answers);
    let scrambled = if scenario.settings().method.family().seals() {
        below_first_match(&crate::public_classes(scenario), &sum)
    } else {
        Vec::new()
    };
    let read = |item: usize| {
        sum[item].filter(|_| is_claimed(&item) && !scrambled.contains(&item)).map(|bit| bit == 1)
    };
    let read = (0..sum.len()).map(read).collect();
    Ok(Haul { rounds: rounds.len(), answers, sum, scrambled, read })
}

/// Claims `targets`, whoever's they are.
pub fn stage_cheat(scenario: &Scenario, seed: u32, targets: &[usize]) -> Result<Haul, Refusal> {
    cheat(scenario, seed, &split(scenario, seed, targets))
}
