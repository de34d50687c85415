//! Bad randomness, handed to the protocol like any other.

use hushpick::recording::{Recording, Viewpoint};
use hushpick::{ChaCha, Randomness, Scenario, Secret, Slots};
use serde::{Deserialize, Serialize};

/// An assumption that does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Flaw {
    /// Databases 1 and 2 pool what they see. The randomness is sound.
    Collusion,
    /// Every h_k is h₁.
    ReusedBlinding,
    /// Every h_k is zero.
    NoBlinding,
    /// Every S_k is S₁.
    ReusedMask,
    /// Every S_k is zero.
    NoMask,
}

pub(crate) struct Flawed<R> {
    /// Must give the same symbols whenever it is asked for the same secret.
    pub source: R,
    pub flaw: Option<Flaw>,
    pub first_mask: u32,
}

impl<R: Randomness> Randomness for Flawed<R> {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        match (self.flaw, secret) {
            (Some(Flaw::ReusedBlinding), Secret::Blinding(_)) => {
                self.source.draw(Secret::Blinding(1), slots)
            }
            (Some(Flaw::NoBlinding), Secret::Blinding(_)) | (Some(Flaw::NoMask), Secret::Masks) => {
                slots.fill_from_symbols(|| 0)
            }
            (Some(Flaw::ReusedMask), Secret::Masks) => slots.fill_from_symbols(|| self.first_mask),
            _ => self.source.draw(secret, slots),
        }
    }
}

/// The seeded run, with one flaw in its randomness.
pub fn record(scenario: &Scenario, seed: u32, flaw: Flaw) -> Recording {
    let mut source = ChaCha::from_seed(seed);
    let server = Recording::new(scenario, &mut source).view(0, Viewpoint::Database(1)).server;
    let first_mask = server.and_then(|server| server.masks.first().copied()).unwrap_or(0);
    Recording::new(scenario, &mut Flawed { source, flaw: Some(flaw), first_mask })
}
