use std::fmt;

use chacha20::ChaCha12;
use chacha20::cipher::{KeyIvInit, StreamCipher};

use crate::Field;
use crate::symbols::{Bits, Symbols};

/// A random value that a party needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Secret {
    /// All of the server's masks, S₁ … S_m.
    Masks,
    /// The client's blinding vector h_k, for this k.
    Blinding(usize),
    /// If the method splits, the mask of this database: K bits in rank order. The last
    /// database's is not drawn, but is the XOR of the others.
    SweepMask(usize),
    /// If the method splits, one of the client's queries: a bit per item of the round. The last
    /// database's is not drawn, but is w ⊕ the others.
    Share {
        /// The round, from 1.
        round: usize,
        /// The database, from 1 to N₂ − 1.
        database: usize,
    },
    /// The [coins](crate::Replica::coins) with which every database seals its answer.
    Coins,
}

/// Where the parties' secrets come from. Privacy is exactly as good as this source.
pub trait Randomness {
    /// Fills `slots` with uniform symbols, independent of every other secret.
    fn draw(&mut self, secret: Secret, slots: Slots<'_>);
}

impl<R: Randomness + ?Sized> Randomness for &mut R {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        (**self).draw(secret, slots);
    }
}

/// The symbols of one [`Secret`], waiting to be filled.
#[must_use = "a secret that is not filled is not random"]
pub struct Slots<'a> {
    pub(crate) field: Field,
    pub(crate) symbols: &'a mut Symbols,
}

impl Slots<'_> {
    /// Samples without bias from a stream of random bytes. `random_bytes` is asked for at most
    /// 65,536 bytes at a time.
    pub fn fill_from_bytes(self, mut random_bytes: impl FnMut(&mut [u8])) {
        self.symbols.fill_uniform(self.field, &mut random_bytes);
    }

    /// Takes the symbols one by one, in order, each reduced mod q.
    pub fn fill_from_symbols(self, mut next_symbol: impl FnMut() -> u32) {
        for position in 0..self.symbols.len() {
            self.symbols.set(position, next_symbol() % self.field.order());
        }
    }
}

pub(crate) fn draw_bits(randomness: &mut dyn Randomness, secret: Secret, len: usize) -> Bits {
    let mut symbols = Symbols::Bits(Bits::zeros(len));
    randomness.draw(secret, Slots { field: Field::BINARY, symbols: &mut symbols });
    let Symbols::Bits(bits) = symbols else { unreachable!("filling keeps the kind") };
    bits
}

pub(crate) fn draw_mask(randomness: &mut dyn Randomness, database: usize, len: usize) -> Bits {
    draw_bits(randomness, Secret::SweepMask(database), len)
}

/// Pseudo-random secrets: each is its own ChaCha12 keystream under one key.
#[derive(Clone)]
pub struct ChaCha {
    key: [u8; 32],
}

impl ChaCha {
    /// For repeatable runs: a seed gives one transcript on every platform and release. It hides
    /// nothing from anyone who can try 2³² seeds.
    pub fn from_seed(seed: u32) -> Self {
        let mut key = [0; 32];
        key[..4].copy_from_slice(&seed.to_le_bytes());
        Self { key }
    }

    /// For private runs: pass fresh bytes from the operating system, and use them for one run.
    pub fn from_key(key: [u8; 32]) -> Self {
        Self { key }
    }
}

impl Randomness for ChaCha {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let (stream, kind, database) = match secret {
            Secret::Masks => (0, 0, 0),
            Secret::Blinding(group) => (group, 0, 0),
            Secret::SweepMask(database) => (0, 1, database),
            Secret::Share { round, database } => (round, 2, database),
            Secret::Coins => (0, 3, 0),
        };
        let mut nonce = [0; 12];
        nonce[..8].copy_from_slice(&(stream as u64).to_le_bytes());
        (nonce[8], nonce[9]) = (kind, database as u8);
        let mut cipher = ChaCha12::new(&self.key.into(), &nonce.into());
        slots.fill_from_bytes(|bytes| cipher.write_keystream(bytes));
    }
}

impl fmt::Debug for ChaCha {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("ChaCha").finish_non_exhaustive()
    }
}
