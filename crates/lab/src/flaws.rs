//! Bad randomness, handed to the protocol like any other.

use hushpick::{ChaCha, Database, Randomness, Scenario, Secret, Slots};
use hushpick_recorder::Recording;
use serde::{Deserialize, Serialize};

use crate::family;

/// An assumption that does not hold. Under a collusion the randomness is sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Flaw {
    /// Databases 1 and 2 pool what they see.
    Collusion,
    /// All databases but one pool what they see.
    AllButOneCollude,
    /// All databases pool what they see.
    AllCollude,
    /// The client hides every question behind the noise of its first one.
    ReusedBlinding,
    /// The client's noise is all zeros.
    NoBlinding,
    /// Each database masks every answer with its first mask.
    ReusedMask,
    /// Every mask is zero.
    NoMask,
    /// The seal's coins are all zeros, so it scrambles nothing. This holds up to 64 items, where
    /// the coins are drawn one by one.
    NoSeal,
}

impl Flaw {
    /// Whether the scenario's method relies on the assumption that this breaks.
    pub fn applies_to(self, scenario: &Scenario) -> bool {
        family::of(scenario).can_have(self)
    }
}

/// What a flaw puts in the place of a secret.
pub(crate) enum Spoilt {
    Zero,
    SameAs(Secret),
    /// The first symbol of this database's sound masks, repeated.
    FirstMaskOf(usize),
}

pub(crate) struct Flawed<R> {
    /// Must give the same symbols whenever it is asked for the same secret.
    pub source: R,
    flaw: Option<Flaw>,
    /// Per database, the first symbol of its sound masks.
    first_masks: Vec<u32>,
}

impl<R: Randomness> Flawed<R> {
    pub fn new(mut source: R, flaw: Option<Flaw>, scenario: &Scenario) -> Self {
        let first = |database: &Database| database.replica().mask(1).map_or(0, |mask| mask[0]);
        let first_masks = Database::replicate(scenario, &mut source).iter().map(first).collect();
        Self { source, flaw, first_masks }
    }
}

impl<R: Randomness> Randomness for Flawed<R> {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        match self.flaw.and_then(|flaw| family::spoil(flaw, secret)) {
            None => self.source.draw(secret, slots),
            Some(Spoilt::Zero) => slots.fill_from_symbols(|| 0),
            Some(Spoilt::SameAs(earlier)) => self.source.draw(earlier, slots),
            Some(Spoilt::FirstMaskOf(database)) => {
                slots.fill_from_symbols(|| self.first_masks[database - 1])
            }
        }
    }
}

/// The seeded run, with one flaw in its randomness.
pub fn record(scenario: &Scenario, seed: u32, flaw: Flaw) -> Recording {
    Recording::new(scenario, &mut Flawed::new(ChaCha::from_seed(seed), Some(flaw), scenario))
}
