//! Four films, a friend who has two of them, and the dice for the questions about them.

use hushpick::{
    Catalog, CatalogBuilder, Database, Draft, Method, Randomness, Scenario, Secret, Slots,
};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::pages::walkthrough::exchange::Exchange;

pub const FILMS: [(&str, f64); 4] =
    [("Amélie", 9.0), ("Brazil", 8.0), ("Casablanca", 7.0), ("Dune", 6.0)];
pub const FRIEND: [usize; 2] = [1, 2];
/// The number at which sums wrap round.
pub const ORDER: u32 = 5;

pub type Noise = [u32; FILMS.len()];

pub fn catalog_of(films: impl IntoIterator<Item = (&'static str, f64)>) -> Catalog {
    let mut catalog = CatalogBuilder::default();
    films.into_iter().for_each(|(title, score)| catalog.push(title, score));
    catalog.build().expect("the titles differ")
}

pub fn scenario_of(catalog: Catalog, client: &[usize], server: &[usize]) -> Scenario {
    let mut draft = Draft::new(catalog, client.to_vec(), server.to_vec());
    draft.settings.databases = 2;
    draft.validate().expect("any lists of the lesson's films are valid")
}

/// The scenario with sums that wrap at `order`. The core refuses an order that a count could
/// reach, unless the method is the one that never counts.
pub fn wrapping_at(order: u32, scenario: &Scenario) -> Scenario {
    let mut draft = scenario.to_draft();
    (draft.settings.method, draft.settings.field) = (Method::Naive, Some(order));
    draft.validate().expect("the lesson's dials have a prime number of places")
}

struct GivenMask(u32);

impl Randomness for GivenMask {
    fn draw(&mut self, _: Secret, slots: Slots<'_>) {
        slots.fill_from_symbols(|| self.0);
    }
}

/// Asks how many of `films` are on the `friend`'s list, of databases that add `mask`.
pub fn count(order: u32, films: &[usize], noise: Noise, friend: &[usize], mask: u32) -> Exchange {
    let scenario = wrapping_at(order, &scenario_of(catalog_of(FILMS), &[0], friend));
    let mut databases = Database::replicate(&scenario, &mut GivenMask(mask));
    Exchange::new(&mut databases, scenario.field(), 1, &noise, films)
}

pub fn ask(film: usize, noise: Noise, mask: u32) -> Exchange {
    count(ORDER, &[film], noise, &FRIEND, mask)
}

/// What database 1 would answer to this noise, if it held `list` and added no mask.
pub fn sum(noise: Noise, list: &[usize]) -> u32 {
    count(ORDER, &[], noise, list, 0).answers[0]
}

/// How far that sum moves from the first noise to the second.
pub fn change([first, second]: [Noise; 2], list: &[usize]) -> u32 {
    (sum(second, list) + ORDER - sum(first, list)) % ORDER
}

/// The lists that agree with the friend's about `film`: all that the asker should be left with.
pub fn lists_like_the_friend_s(film: usize) -> Vec<Vec<usize>> {
    let list = |bits: usize| {
        Vec::from_iter((0..FILMS.len()).filter(|item| bits >> (FILMS.len() - 1 - item) & 1 == 1))
    };
    (0..1 << FILMS.len())
        .map(list)
        .filter(|list| list.contains(&film) == FRIEND.contains(&film))
        .collect()
}

/// The one noise under which a question about `film` reaches database 2 as `query`.
pub fn noise_behind(query: &[u32], film: usize) -> Noise {
    std::array::from_fn(|item| (query[item] + ORDER - u32::from(item == film)) % ORDER)
}

pub struct Dice(Xoshiro256PlusPlus);

impl Dice {
    pub fn new(seed: u32) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed.into()))
    }

    pub fn noise(&mut self) -> Noise {
        std::array::from_fn(|_| self.0.random_range(0..ORDER))
    }

    pub fn film(&mut self) -> usize {
        self.0.random_range(0..FILMS.len())
    }

    pub fn mask(&mut self) -> u32 {
        self.0.random_range(0..ORDER)
    }

    /// The first noise under which `clue` tells the friend's list from all the others.
    fn telling_noise(&mut self, film: usize, clue: impl Fn(Noise, &[usize]) -> u32) -> Noise {
        let lists = lists_like_the_friend_s(film);
        loop {
            let noise = self.noise();
            let seen = clue(noise, &FRIEND);
            if lists.iter().filter(|list| clue(noise, list) == seen).count() == 1 {
                return noise;
            }
        }
    }
}

/// The first chapter's rolls, picked so that each failure shows at its worst.
pub struct Roll {
    /// Noise under which the bare answers give the friend's whole list away.
    pub noise: Noise,
    /// Noise for a second question, which does the same if the mask is used again.
    pub second_noise: Noise,
    /// Two masks, neither 0, and far enough apart that no film's answer could explain it.
    pub masks: [u32; 2],
}

impl Roll {
    pub fn new(seed: u32, film: usize) -> Self {
        let mut dice = Dice::new(seed);
        let mask = 1 + dice.mask() % 2;
        let noise = dice.telling_noise(film, sum);
        let second_noise = dice.telling_noise(film, |second, list| change([noise, second], list));
        Self { noise, second_noise, masks: [mask, mask + 2] }
    }
}
