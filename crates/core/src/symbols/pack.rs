//! Symbols of `width` bits each, end to end, lowest bit first.

use super::{Bits, Symbols};

impl Symbols {
    /// Every symbol must fit in `width` bits, which is from 1 to 32.
    pub fn pack(&self, width: u32, out: &mut Vec<u8>) {
        match self {
            Self::Bits(bits) if width == 1 => bits.write_bytes(out),
            Self::Bits(_) => pack(self.iter(), width, out),
            Self::Narrow(words) => pack(words.iter().map(|&word| word.into()), width, out),
            Self::Wide(words) => pack(words.iter().copied(), width, out),
        }
    }

    /// `bytes` must hold `len` symbols.
    pub fn unpack(bytes: &[u8], len: usize, width: u32) -> Self {
        let symbols = (0..len as u64).map(|position| {
            let bit = position * u64::from(width);
            let rest = &bytes[(bit / 8) as usize..];
            let window = match rest.first_chunk() {
                Some(&window) => u64::from_le_bytes(window),
                None => rest.iter().rfold(0, |window, &byte| window << 8 | u64::from(byte)),
            };
            (window >> (bit % 8) & ((1 << width) - 1)) as u32
        });
        match width {
            1 => Self::Bits(Bits::from_bytes(bytes, len)),
            ..=16 => Self::Narrow(symbols.map(|symbol| symbol as u16).collect()),
            _ => Self::Wide(symbols.collect()),
        }
    }
}

fn pack(symbols: impl ExactSizeIterator<Item = u32>, width: u32, out: &mut Vec<u8>) {
    out.reserve((symbols.len() / 8 + 2) * width as usize);
    let (mut window, mut filled) = (0u64, 0);
    for symbol in symbols {
        window |= u64::from(symbol) << filled;
        filled += width;
        if filled >= 32 {
            out.extend((window as u32).to_le_bytes());
            (window, filled) = (window >> 32, filled - 32);
        }
    }
    out.extend(&window.to_le_bytes()[..filled.div_ceil(8) as usize]);
}
