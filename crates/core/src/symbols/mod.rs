//! Vectors over F_q, stored in the narrowest words that hold a symbol.

mod sample;

use fearless_simd::{Level, dispatch};

use crate::Field;

#[derive(Clone)]
pub(crate) enum Symbols {
    Narrow(Vec<u16>),
    Wide(Vec<u32>),
}

/// Runs one expression on whichever width is in use.
macro_rules! with_words {
    ($symbols:expr, $words:ident => $body:expr) => {
        match $symbols {
            Symbols::Narrow($words) => $body,
            Symbols::Wide($words) => $body,
        }
    };
}

impl Symbols {
    pub fn zeros(field: Field, len: usize) -> Self {
        if u16::try_from(field.order()).is_ok() {
            Self::Narrow(vec![0; len])
        } else {
            Self::Wide(vec![0; len])
        }
    }

    pub fn len(&self) -> usize {
        with_words!(self, words => words.len())
    }

    pub fn get(&self, position: usize) -> u32 {
        match self {
            Self::Narrow(words) => words[position].into(),
            Self::Wide(words) => words[position],
        }
    }

    /// `symbol` must belong to the field that these symbols were made for.
    pub fn set(&mut self, position: usize, symbol: u32) {
        with_words!(self, words => words[position] = symbol as _);
    }

    pub fn largest(&self) -> u32 {
        match self {
            Self::Narrow(words) => largest(words).into(),
            Self::Wide(words) => largest(words),
        }
    }

    /// The dot product with a set's incidence vector, not yet reduced: the limit on items keeps
    /// it below 2⁵⁶.
    pub fn sum_at(&self, set: &[usize]) -> u64 {
        with_words!(self, words => set.iter().map(|&item| u64::from(words[item])).sum())
    }

    pub fn fill_uniform(&mut self, field: Field, random_bytes: &mut dyn FnMut(&mut [u8])) {
        match self {
            Self::Narrow(words) => sample::fill_narrow(words, field.order() as u16, random_bytes),
            Self::Wide(words) => sample::fill_wide(words, field.order(), random_bytes),
        }
    }
}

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
