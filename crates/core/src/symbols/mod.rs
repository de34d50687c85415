//! Vectors over F_q, stored in the narrowest words that hold a symbol.

mod bits;
mod pack;
mod sample;

use std::borrow::Cow;

use fearless_simd::{Level, dispatch};

pub(crate) use bits::Bits;

use crate::Field;

#[derive(Clone)]
pub(crate) enum Symbols {
    Bits(Bits),
    Narrow(Vec<u16>),
    Wide(Vec<u32>),
}

impl Symbols {
    /// Never `Bits`, even for q = 2: seeded probes spend a word of randomness on each symbol.
    pub fn zeros(field: Field, len: usize) -> Self {
        if u16::try_from(field.order()).is_ok() {
            Self::Narrow(vec![0; len])
        } else {
            Self::Wide(vec![0; len])
        }
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Bits(bits) => bits.len(),
            Self::Narrow(words) => words.len(),
            Self::Wide(words) => words.len(),
        }
    }

    pub fn get(&self, position: usize) -> u32 {
        match self {
            Self::Bits(bits) => bits.get(position).into(),
            Self::Narrow(words) => words[position].into(),
            Self::Wide(words) => words[position],
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = u32> + '_ {
        (0..self.len()).map(|position| self.get(position))
    }

    /// `symbol` must belong to the field that these symbols were made for.
    pub fn set(&mut self, position: usize, symbol: u32) {
        match self {
            Self::Bits(bits) => bits.set(position, symbol == 1),
            Self::Narrow(words) => words[position] = symbol as u16,
            Self::Wide(words) => words[position] = symbol,
        }
    }

    pub fn largest(&self) -> u32 {
        match self {
            Self::Bits(bits) => bits.ones().next().is_some().into(),
            Self::Narrow(words) => largest(words).into(),
            Self::Wide(words) => largest(words),
        }
    }

    /// The dot product with a set's incidence vector, not yet reduced: the limit on items keeps
    /// it below 2⁵⁶.
    pub fn sum_at(&self, set: &[usize]) -> u64 {
        match self {
            Self::Bits(bits) => set.iter().map(|&item| u64::from(bits.get(item))).sum(),
            Self::Narrow(words) => set.iter().map(|&item| u64::from(words[item])).sum(),
            Self::Wide(words) => set.iter().map(|&item| u64::from(words[item])).sum(),
        }
    }

    /// The symbols must all be 0 or 1.
    pub fn as_bits(&self) -> Cow<'_, Bits> {
        if let Self::Bits(bits) = self {
            return Cow::Borrowed(bits);
        }
        let mut bits = Bits::zeros(self.len());
        self.iter().enumerate().for_each(|(position, symbol)| bits.set(position, symbol == 1));
        Cow::Owned(bits)
    }

    pub fn fill_uniform(&mut self, field: Field, random_bytes: &mut dyn FnMut(&mut [u8])) {
        match self {
            Self::Bits(bits) => bits.fill_uniform(random_bytes),
            Self::Narrow(words) => sample::fill_narrow(words, field.order() as u16, random_bytes),
            Self::Wide(words) => sample::fill_wide(words, field.order(), random_bytes),
        }
    }
}

impl PartialEq for Symbols {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Symbols {}

fn largest<W: Copy + Ord + Default>(words: &[W]) -> W {
    dispatch!(Level::new(), _ => largest_inlined(words))
}

// Inlined so that each instruction set's copy is vectorised for that set.
#[inline(always)]
fn largest_inlined<W: Copy + Ord + Default>(words: &[W]) -> W {
    let mut largest = W::default();
    for &word in words {
        largest = largest.max(word);
    }
    largest
}

#[cfg(test)]
mod tests;
