//! A message is: a mark, a label (its version and kind), the body's length, the body, and a check.

use std::ops::RangeInclusive;

use sha2::{Digest, Sha256};

use super::WireError;
use super::values::{Reader, write_number};
use crate::{Catalog, Terms};

/// No UTF-8 text begins with this byte, so a login banner is told from a message at once.
const MARK: u8 = 0xb7;
const VERSIONS: RangeInclusive<u8> = 1..=2;
const CHECK_BYTES: usize = 4;
/// Room for the framing, and for any message whose size does not grow with K.
const SLACK: usize = 1024;
/// A replica at the widest q: a bit of the set and 31 of mask per item.
const LONGEST: usize = 4 * Catalog::MAX_ITEMS + SLACK;

/// The most bytes that a message of a run on these terms can take, a replica aside.
pub fn longest(terms: &Terms) -> usize {
    // An announcement takes at most a byte per item.
    terms.items() * terms.field().width().div_ceil(8) as usize + SLACK
}

/// The whole length of the message that begins with `start`, or `None` if more bytes are needed
/// to tell. Seven always suffice, and no message is shorter.
pub fn message_length(start: &[u8]) -> Result<Option<usize>, WireError> {
    match header(&mut Reader(start)) {
        Ok((_, length)) => Ok(Some(length)),
        Err(WireError::Truncated) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The label, and the whole message's length.
fn header(reader: &mut Reader<'_>) -> Result<(u8, usize), WireError> {
    let before = reader.0.len();
    if reader.byte()? != MARK {
        return Err(WireError::Foreign);
    }
    let label = reader.byte()?;
    if !VERSIONS.contains(&(label >> 4)) {
        return Err(WireError::Version { found: label >> 4 });
    }
    let body = reader.number()?;
    if body > LONGEST {
        return Err(WireError::Oversized);
    }
    Ok((label, before - reader.0.len() + body + CHECK_BYTES))
}

pub(super) fn wrap(label: u8, body: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(body.len() + 16);
    bytes.extend([MARK, label]);
    write_number(body.len(), &mut bytes);
    bytes.extend_from_slice(body);
    bytes.extend_from_slice(&Sha256::digest(&bytes)[..CHECK_BYTES]);
    bytes
}

/// The label and the body.
pub(super) fn open(bytes: &[u8]) -> Result<(u8, &[u8]), WireError> {
    let mut reader = Reader(bytes);
    let (label, length) = header(&mut reader)?;
    if bytes.len() < length {
        return Err(WireError::Truncated);
    }
    if bytes.len() > length {
        return Err(WireError::Malformed { reason: "other bytes follow it" });
    }
    let (checked, check) = bytes.split_at(length - CHECK_BYTES);
    if Sha256::digest(checked)[..CHECK_BYTES] != *check {
        return Err(WireError::Damaged);
    }
    Ok((label, &reader.0[..reader.0.len() - CHECK_BYTES]))
}
