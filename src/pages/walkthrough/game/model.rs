//! The game's lists, and the real databases that answer for the hidden one.

use hushpick::{ChaCha, Database, Scenario};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};

use super::knowledge::Count;
use crate::pages::walkthrough::exchange::Exchange;
use crate::pages::walkthrough::invent::model::{catalog_of, scenario_of, wrapping_at};
use crate::pages::walkthrough::staged::Staged;

pub const FILMS: usize = 7;
/// The first prime that a count of all the films cannot reach.
const ORDER: u32 = 11;
const TITLES: [&str; 12] = [
    "Tokyo Story",
    "Stalker",
    "Spirited Away",
    "Alien",
    "Vertigo",
    "Rocky",
    "Up",
    "Metropolis",
    "Roma",
    "Psycho",
    "Moonlight",
    "Rashomon",
];
/// Each group has two films or more, so that the paper's method never skips one.
const SCORINGS: [[u8; FILMS]; 4] =
    [[9, 9, 8, 8, 8, 6, 6], [9, 9, 9, 7, 7, 5, 5], [8, 8, 7, 7, 4, 4, 4], [9, 9, 9, 9, 6, 6, 6]];

/// Every film is on the student's list. The friend's list is the scenario's server set.
pub struct Game {
    pub scenario: Scenario,
    seed: u32,
}

impl Game {
    /// In deal 0 the best group holds no match, and only part of the second group is shared.
    pub fn deal(seed: u32, deal: u32) -> Self {
        let mut dice = Xoshiro256PlusPlus::seed_from_u64(u64::from(deal) << 32 | u64::from(seed));
        let (mut titles, mut scores) = (TITLES, &SCORINGS[0]);
        if deal > 0 {
            titles.shuffle(&mut dice);
            scores = SCORINGS.choose(&mut dice).unwrap_or(scores);
        }
        let catalog = catalog_of(titles.into_iter().zip(scores.map(f64::from)));
        let everything = Vec::from_iter(0..FILMS);
        loop {
            let friend = Vec::from_iter((0..FILMS).filter(|_| dice.random_ratio(1, 3)));
            let scenario = scenario_of(catalog.clone(), &everything, &friend);
            let groups = scenario.classes();
            let shared =
                |group: usize| friend.iter().filter(|it| groups[group].contains(it)).count();
            if deal > 0 || shared(0) == 0 && (1..groups[1].len()).contains(&shared(1)) {
                return Self::new(scenario, dice.random());
            }
        }
    }

    pub fn new(scenario: Scenario, seed: u32) -> Self {
        Self { scenario, seed }
    }

    /// The databases hold a mask for each of the client's films, and a question spends one.
    pub fn most_questions(&self) -> usize {
        self.scenario.mask_count()
    }

    pub fn answer(&self, questions: &[Vec<usize>]) -> Vec<Count> {
        let scenario = wrapping_at(ORDER, &self.scenario);
        let mut databases = Database::replicate(&scenario, &mut ChaCha::from_seed(self.seed));
        let mut dice = Xoshiro256PlusPlus::seed_from_u64(self.seed.into());
        let ask = |(mask, films): (usize, &Vec<usize>)| {
            let noise = [(); FILMS].map(|()| dice.random_range(0..ORDER));
            let exchange = Exchange::new(&mut databases, scenario.field(), mask, &noise, films);
            Count { films: films.clone(), shared: exchange.difference() }
        };
        (1..).zip(questions).map(ask).collect()
    }

    /// What the paper's method asks of the same lists, and what it is told.
    pub fn paper_counts(&self) -> Vec<Count> {
        let readings = Staged::new(&self.scenario, self.seed).readings().into_iter();
        readings
            .map(|reading| Count { films: reading.probe.items, shared: reading.value })
            .collect()
    }
}
