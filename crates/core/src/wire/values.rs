//! Numbers and rows of symbols. Each value has one encoding, and no other is read.

use super::WireError;
use crate::symbols::{Bits, Symbols};

/// LEB128: seven bits a byte, lowest first, with the top bit set on all bytes but the last.
pub(super) fn write_number(number: usize, out: &mut Vec<u8>) {
    let mut rest = u32::try_from(number).unwrap_or(u32::MAX);
    while rest >= 0x80 {
        out.push(rest as u8 | 0x80);
        rest >>= 7;
    }
    out.push(rest as u8);
}

pub(super) fn require(holds: bool, reason: &'static str) -> Result<(), WireError> {
    if holds { Ok(()) } else { Err(WireError::Malformed { reason }) }
}

/// Nothing is allocated for a value until its bytes are known to be there.
pub(super) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8], WireError> {
        self.0.split_off(..count).ok_or(WireError::Truncated)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], WireError> {
        self.bytes(N)?.try_into().map_err(|_| WireError::Truncated)
    }

    pub fn byte(&mut self) -> Result<u8, WireError> {
        Ok(self.bytes(1)?[0])
    }

    pub fn number(&mut self) -> Result<usize, WireError> {
        let mut number = 0u64;
        for shift in [0, 7, 14, 21, 28] {
            let byte = self.byte()?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                require(byte != 0 || shift == 0, "a number has a needless byte")?;
                let number = u32::try_from(number).map_err(|_| WireError::Oversized)?;
                return Ok(number as usize);
            }
        }
        Err(WireError::Oversized)
    }

    pub fn bits(&mut self, len: usize) -> Result<Bits, WireError> {
        Ok(Bits::from_bytes(self.packed(len, 1)?, len))
    }

    pub fn symbols(&mut self, len: usize, width: u32) -> Result<Symbols, WireError> {
        Ok(Symbols::unpack(self.packed(len, width)?, len, width))
    }

    fn packed(&mut self, len: usize, width: u32) -> Result<&'a [u8], WireError> {
        let bits = len as u64 * u64::from(width);
        let count = usize::try_from(bits.div_ceil(8)).map_err(|_| WireError::Oversized)?;
        let bytes = self.bytes(count)?;
        let spare = bytes.last().filter(|_| !bits.is_multiple_of(8)).map(|last| last >> (bits % 8));
        require(spare.unwrap_or(0) == 0, "its spare bits are not zero")?;
        Ok(bytes)
    }
}
