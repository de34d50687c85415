//! Bad randomness, handed to the protocol like any other.

use hushpick::{ChaCha, Database, Randomness, Scenario, Secret, Slots};
use hushpick_recorder::Recording;
use serde::{Deserialize, Serialize};

/// An assumption that does not hold. Under a collusion the randomness is sound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Flaw {
    /// Databases 1 and 2 pool what they see.
    Collusion,
    /// Any N₂ − 1 databases do.
    AllButOneCollude,
    /// All N₂ do.
    AllCollude,
    /// Every h_k is h₁. Under `sweep`, every round draws the first round's bits.
    ReusedBlinding,
    /// Every h_k is zero. Under `sweep`, every query but the last is.
    NoBlinding,
    /// Every S_k is S₁. Under `sweep`, a database masks every item with its first bit.
    ReusedMask,
    /// Every mask is zero.
    NoMask,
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
        match (self.flaw, secret) {
            (Some(Flaw::ReusedBlinding), Secret::Blinding(_)) => {
                self.source.draw(Secret::Blinding(1), slots)
            }
            (Some(Flaw::ReusedBlinding), Secret::Share { database, .. }) => {
                self.source.draw(Secret::Share { round: 1, database }, slots)
            }
            (Some(Flaw::NoBlinding), Secret::Blinding(_) | Secret::Share { .. })
            | (Some(Flaw::NoMask), Secret::Masks | Secret::SweepMask(_)) => {
                slots.fill_from_symbols(|| 0)
            }
            (Some(Flaw::ReusedMask), Secret::Masks) => {
                slots.fill_from_symbols(|| self.first_masks[0])
            }
            (Some(Flaw::ReusedMask), Secret::SweepMask(database)) => {
                slots.fill_from_symbols(|| self.first_masks[database - 1])
            }
            _ => self.source.draw(secret, slots),
        }
    }
}

/// The seeded run, with one flaw in its randomness.
pub fn record(scenario: &Scenario, seed: u32, flaw: Flaw) -> Recording {
    Recording::new(scenario, &mut Flawed::new(ChaCha::from_seed(seed), Some(flaw), scenario))
}
