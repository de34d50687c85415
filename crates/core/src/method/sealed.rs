//! `sealed`: one round, in which a match turns every worse row into noise.
//!
//! The items stand in rank order, one to a row. Each row has two secret words, a lock and a key.
//! Sealing a row flips it by the parity of its lock AND the keys of the ones in better classes.
//! That is linear, so the databases can seal their shares apart and the client gets the seal of
//! their XOR. Down to the first class with a one, no key has been collected and nothing is flipped.

use chacha20::ChaCha12;
use chacha20::cipher::{KeyIvInit, StreamCipher};

use super::{CheatLearns, ClientLearns, Collusion, Counts, DatabasesLearn, Facts, Family, Uses};
use crate::symbols::Bits;

pub(super) const FACTS: Facts = Facts {
    name: "sealed",
    tag: "our extension",
    is_extension: true,
    summary: "Asks about every item in one round. The databases scramble all that lies below the \
        first match, so even a cheating client gets only one result.",
    price: "every item costs each database a bit each way, and a client can still claim a list \
        that is not its own, and so read the server's items at one score",
    family: Family::Sealed,
    client_learns: ClientLearns::Best,
    cheat_learns: CheatLearns::OneResult,
    databases_learn: DatabasesLearn::Nothing,
    collusion: Collusion::All,
    uses: Uses::GOAL_ALONE,
    counts: Counts::OneItem,
    encoding: 2,
};

/// Up to this many rows, the coins are a strip and the guarantee is exact.
const STRIP_ROWS: usize = 64;
/// With more rows, the coins are a ChaCha12 key from which the locks and keys are made.
const CIPHER_KEY_BITS: usize = 256;
/// Rows whose locks and keys are made at once: enough for the cipher's widest instructions, and
/// few enough to stay in the nearest cache.
const BATCH_ROWS: usize = 1024;

/// A row's lock and then its key, each as 8 little-endian bytes.
type LockAndKey = [[u8; 8]; 2];

pub(super) fn coin_count(rows: usize) -> usize {
    if rows <= STRIP_ROWS { rows.saturating_sub(1) } else { CIPHER_KEY_BITS }
}

/// What every database of one deal scrambles its answer with.
#[derive(PartialEq, Eq)]
pub(crate) struct Seal {
    /// Marks the first row of each class.
    pub starts: Bits,
    pub coins: Bits,
}

impl Seal {
    pub fn apply(&self, rows: &mut Bits) {
        if rows.len() <= STRIP_ROWS {
            let strip = self.coins.words().first().copied().unwrap_or(0);
            self.scramble(rows, |batch| fill_from_strip(strip, batch));
        } else {
            let mut key = Vec::new();
            self.coins.write_bytes(&mut key);
            let mut cipher =
                ChaCha12::new_from_slices(&key, &[0; 12]).expect("256 coins are a key");
            self.scramble(rows, |batch| {
                cipher.write_keystream(batch.as_flattened_mut().as_flattened_mut())
            });
        }
    }

    /// One pass, with no branch on a secret. `fill` gives the next rows' locks and keys.
    fn scramble(&self, rows: &mut Bits, mut fill: impl FnMut(&mut [LockAndKey])) {
        let mut left = rows.len();
        let mut batch = vec![LockAndKey::default(); left.min(BATCH_ROWS)];
        // Each is an XOR of the keys of rows that hold a 1: all so far, and those of better classes.
        let (mut so_far, mut better) = (0, 0);
        let starts = self.starts.words().chunks(BATCH_ROWS / 64);
        for (words, starts) in rows.words_mut().chunks_mut(BATCH_ROWS / 64).zip(starts) {
            let batch = &mut batch[..left.min(BATCH_ROWS)];
            fill(batch);
            left -= batch.len();
            for ((word, starts), secrets) in words.iter_mut().zip(starts).zip(batch.chunks(64)) {
                let mut flips = 0;
                for (row, secret) in secrets.iter().enumerate() {
                    let [lock, key] = secret.map(u64::from_le_bytes);
                    if starts >> row & 1 == 1 {
                        better = so_far;
                    }
                    flips |= u64::from((lock & better).count_ones() % 2) << row;
                    so_far ^= key & (*word >> row & 1).wrapping_neg();
                }
                *word ^= flips;
            }
        }
    }
}

/// Row j's key is bit j alone, and bit j of row i's lock is coin i − j, counted from 1. So each
/// row below the first match takes in a coin that no row above it has used.
fn fill_from_strip(strip: u64, rows: &mut [LockAndKey]) {
    let mut lock = 0u64;
    for (row, secret) in rows.iter_mut().enumerate() {
        *secret = [lock, 1 << row].map(u64::to_le_bytes);
        lock = lock << 1 | strip >> row & 1;
    }
}
