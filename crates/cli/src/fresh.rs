//! Randomness from the operating system.

use hushpick::ChaCha;

use crate::failure::Failure;

pub fn secrets() -> Result<ChaCha, Failure> {
    bytes().map(ChaCha::from_key)
}

/// A public number that tells one deal, or one run, from another.
pub fn number() -> Result<u64, Failure> {
    bytes().map(u64::from_le_bytes)
}

fn bytes<const N: usize>() -> Result<[u8; N], Failure> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes)
        .map_err(|error| Failure::Broken(format!("no system randomness: {error}")))?;
    Ok(bytes)
}
