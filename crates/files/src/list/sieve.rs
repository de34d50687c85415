//! Most of a catalogue is on no list. One bit, in a table small enough for the cache, tells so.

use std::hash::{BuildHasher, Hash};

pub fn hash(key: impl Hash) -> u64 {
    foldhash::quality::FixedState::default().hash_one(key)
}

/// A set of hashes that may also claim a few that it was never given.
pub struct Sieve(Vec<u64>);

impl Sieve {
    pub fn of(hashes: &[u64]) -> Self {
        let mut sieve = Self(vec![0; (hashes.len() / 4 + 1).next_power_of_two()]);
        for &hash in hashes {
            let word = sieve.word(hash);
            sieve.0[word] |= 1 << (hash % 64);
        }
        sieve
    }

    pub fn may_hold(&self, hash: u64) -> bool {
        self.0[self.word(hash)] & (1 << (hash % 64)) != 0
    }

    fn word(&self, hash: u64) -> usize {
        (hash / 64) as usize & (self.0.len() - 1)
    }
}
