//! One question about four films, put to the core's own client and databases.

use hushpick::{Catalog, CatalogBuilder, Draft, Method, Randomness, Secret, Slots};
use hushpick_recorder::{Delivery, Recording, Viewpoint};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

pub const FILMS: [&str; 4] = ["Amélie", "Brazil", "Casablanca", "Dune"];
pub const FRIEND: [usize; 2] = [1, 2];
pub const ORDER: u32 = 5;

pub type Noise = [u32; FILMS.len()];

pub fn catalog() -> Catalog {
    let mut films = CatalogBuilder::default();
    FILMS.iter().for_each(|title| films.push(title, 1.0));
    films.build().expect("the titles differ")
}

struct Given {
    noise: Noise,
    mask: u32,
}

impl Randomness for Given {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let mut noise = self.noise.into_iter();
        slots.fill_from_symbols(|| {
            if secret == Secret::Masks { self.mask } else { noise.next().unwrap_or(0) }
        });
    }
}

/// What one database got, and made of it.
#[derive(Clone, PartialEq)]
pub struct Exchange {
    pub query: Vec<u32>,
    pub sum: u64,
    pub mask: u32,
    pub answer: u32,
}

/// Asks about `film` under this noise, of a friend with this list whose databases add `mask`.
pub fn ask(film: usize, noise: Noise, friend: &[usize], mask: u32) -> [Exchange; 2] {
    let mut draft = Draft::new(catalog(), vec![film], friend.to_vec());
    (draft.settings.method, draft.settings.field) = (Method::Naive, Some(ORDER));
    let scenario = draft.validate().expect("any lists of these films are valid");
    let view =
        Recording::new(&scenario, &mut Given { noise, mask }).view(usize::MAX, Viewpoint::Everyone);
    let exchange = |message: &Delivery| Exchange {
        query: message.query.to_vec(),
        sum: message.product.unwrap_or_default(),
        mask,
        answer: message.answer.unwrap_or_default(),
    };
    [exchange(&view.messages[0]), exchange(&view.messages[1])]
}

pub fn difference([first, second]: &[Exchange; 2]) -> u32 {
    (second.answer + ORDER - first.answer) % ORDER
}

/// The lists that agree with the friend's about `film`: all that the asker should be left with.
pub fn lists_like_the_friend_s(film: usize) -> Vec<Vec<usize>> {
    let list = |bits: usize| Vec::from_iter((0..FILMS.len()).filter(|item| bits >> item & 1 == 1));
    (0..1 << FILMS.len())
        .map(list)
        .filter(|list| list.contains(&film) == FRIEND.contains(&film))
        .collect()
}

/// Those of them that would have given the answers seen, under one of these masks.
pub fn lists_that_fit(
    film: usize,
    noise: Noise,
    seen: &[Exchange; 2],
    masks: &[u32],
) -> Vec<Vec<usize>> {
    let answers = |exchanges: &[Exchange; 2]| [exchanges[0].answer, exchanges[1].answer];
    let fits = |list: &Vec<usize>| {
        masks.iter().any(|&mask| answers(&ask(film, noise, list, mask)) == answers(seen))
    };
    lists_like_the_friend_s(film).into_iter().filter(fits).collect()
}

/// The chapter's dice.
pub struct Roll {
    /// Noise under which the bare answers give the friend's whole list away.
    pub noise: Noise,
    /// Two masks, neither 0, and far enough apart that no film's answer could explain it.
    pub masks: [u32; 2],
    /// Somebody else's film, and their noise.
    pub stranger: (usize, Noise),
}

impl Roll {
    pub fn new(seed: u32, film: usize) -> Self {
        let mut dice = Xoshiro256PlusPlus::seed_from_u64(seed.into());
        let mask = dice.random_range(1..=2);
        let stranger =
            (dice.random_range(0..FILMS.len()), [(); 4].map(|()| dice.random_range(0..ORDER)));
        loop {
            let noise = [(); 4].map(|()| dice.random_range(0..ORDER));
            if lists_that_fit(film, noise, &ask(film, noise, &FRIEND, 0), &[0]).len() == 1 {
                return Self { noise, masks: [mask, mask + 2], stranger };
            }
        }
    }
}

/// The one noise under which a question about `film` reaches database 2 as `query`.
pub fn noise_behind(query: &[u32], film: usize) -> Noise {
    std::array::from_fn(|item| (query[item] + ORDER - u32::from(item == film)) % ORDER)
}
