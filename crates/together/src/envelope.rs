//! Bytes in an address: a version, the body and a check, in unpadded base64url.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use sha2::{Digest, Sha256};

use crate::Problem;

const VERSIONS: std::ops::RangeInclusive<u8> = 1..=2;
/// Longer text is refused without being decoded. No invitation or message comes near this length.
const MOST_CHARACTERS: usize = 100_000;

/// The first four bytes of the parts' SHA-256.
pub fn digest(parts: &[&[u8]]) -> u32 {
    let whole = parts.iter().fold(Sha256::new(), Digest::chain_update).finalize();
    u32::from_le_bytes(std::array::from_fn(|place| whole[place]))
}

/// The check also covers `beside`, which travels in the same link.
pub fn wrap(version: u8, body: &[u8], beside: &str) -> String {
    let check = digest(&[&[version], body, beside.as_bytes()]);
    URL_SAFE_NO_PAD.encode([&[version], body, &check.to_le_bytes()].concat())
}

/// The version and the body.
pub fn open(text: &str, beside: &str) -> Result<(u8, Vec<u8>), Problem> {
    let decoded = (text.len() <= MOST_CHARACTERS).then(|| URL_SAFE_NO_PAD.decode(text).ok());
    let bytes = decoded.flatten().ok_or(Problem::DamagedLink)?;
    let (checked, check) = bytes.split_last_chunk().ok_or(Problem::DamagedLink)?;
    if digest(&[checked, beside.as_bytes()]) != u32::from_le_bytes(*check) {
        return Err(Problem::DamagedLink);
    }
    match checked.split_first() {
        Some((&version, body)) if VERSIONS.contains(&version) => Ok((version, body.to_vec())),
        _ => Err(Problem::OtherVersion),
    }
}
