//! The same broken assumptions under `sweep`, where everything is one bit per item.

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
    for round in view.shares.iter().flat_map(|sweep| &sweep.rounds) {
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
    read_under(client, databases, |_, _| Some(0))
}

/// The same with one mask bit per database, which any answer to a 0 shows.
pub fn read_with_one_mask(client: &View, databases: usize) -> Vec<Option<bool>> {
    read_under(client, databases, |query, answer| {
        answer[query.iter().position(|&bit| bit == Some(0))?]
    })
}

fn read_under(
    client: &View,
    databases: usize,
    mask_of: fn(&Column, &Column) -> Option<u32>,
) -> Vec<Option<bool>> {
    let mut read = Vec::new();
    for database in 1..=databases {
        let (query, answer) =
            (columns::queries(client, database), columns::answers(client, database));
        read.resize(query.len(), None);
        let Some(mask) = mask_of(&query, &answer) else { continue };
        for item in columns::ones(&query) {
            read[item] = answer[item].map(|bit| bit != mask);
        }
    }
    read
}

/// What a cheating client got.
#[derive(Clone, Debug, PartialEq)]
pub struct Haul {
    pub rounds: usize,
    /// Per database.
    pub answers: Vec<Column>,
    /// Per item aimed at, whether the server has it.
    pub read: Vec<Option<bool>>,
}

/// Asks for `targets`, whoever's they are, and does not stop at the first match. Each query is as
/// random as an honest one.
pub fn cheat(
    databases: &mut [Database],
    classes: &[Vec<usize>],
    targets: &[usize],
    random_bit: &mut dyn FnMut() -> u32,
) -> Result<Haul, Refusal> {
    let items = classes.iter().map(Vec::len).sum();
    let aimed = |item: &usize| targets.contains(item);
    let rounds = classes.iter().rposition(|class| class.iter().any(aimed)).map_or(0, |at| at + 1);
    let (last, mut answers) = (databases.len() - 1, vec![vec![None; items]; databases.len()]);
    for (round, class) in (1..).zip(&classes[..rounds]) {
        let mut remainder: Vec<u32> = class.iter().map(|item| aimed(item).into()).collect();
        for (place, database) in databases.iter_mut().enumerate() {
            let mut split_off = |rest: &mut u32| {
                let bit = if place == last { *rest } else { random_bit() };
                *rest ^= bit;
                bit
            };
            let query = Query::new(round, remainder.iter_mut().map(&mut split_off).collect());
            for (&item, bit) in class.iter().zip(database.respond(&query)?.0.symbols()) {
                answers[place][item] = Some(bit);
            }
        }
    }
    let sums = columns::xor(&answers).into_iter().enumerate();
    let read = sums.map(|(item, sum)| sum.filter(|_| aimed(&item)).map(|sum| sum == 1)).collect();
    Ok(Haul { rounds, answers, read })
}

/// Sets up the scenario's honest server and turns [`cheat`] on it.
pub fn stage_cheat(scenario: &Scenario, seed: u32, targets: &[usize]) -> Result<Haul, Refusal> {
    let mut databases = Database::replicate(scenario, &mut ChaCha::from_seed(seed));
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(seed.into());
    let classes = crate::public_classes(scenario);
    cheat(&mut databases, &classes, targets, &mut || generator.random::<bool>().into())
}
