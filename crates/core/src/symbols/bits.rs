//! Vectors over F₂, 64 entries to a word.

use std::ops::Range;

use super::sample::BATCH_BYTES;

/// The bits past `len` in the last word are always zero.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Bits {
    words: Vec<u64>,
    len: usize,
}

impl Bits {
    pub fn zeros(len: usize) -> Self {
        Self { words: vec![0; len.div_ceil(64)], len }
    }

    /// The incidence vector of a set.
    pub fn marking(set: &[usize], len: usize) -> Self {
        let mut bits = Self::zeros(len);
        set.iter().for_each(|&position| bits.set(position, true));
        bits
    }

    /// The first `len` bits of `bytes`, lowest bit first.
    pub fn from_bytes(bytes: &[u8], len: usize) -> Self {
        let mut bits = Self::zeros(len);
        copy_words(bytes, &mut bits.words);
        bits.trimmed()
    }

    pub fn write_bytes(&self, out: &mut Vec<u8>) {
        let end = out.len() + self.len.div_ceil(8);
        out.extend(self.words.iter().flat_map(|word| word.to_le_bytes()));
        out.truncate(end);
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn words(&self) -> &[u64] {
        &self.words
    }

    /// The caller must leave the bits past `len` at zero.
    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.words
    }

    /// The bits of a range, each as 0 or 1.
    pub fn symbols(&self, range: Range<usize>) -> Vec<u32> {
        range.map(|position| self.get(position).into()).collect()
    }

    pub fn get(&self, position: usize) -> bool {
        assert!(position < self.len, "there is no bit {position}");
        self.words[position / 64] >> (position % 64) & 1 == 1
    }

    pub fn set(&mut self, position: usize, bit: bool) {
        let word = &mut self.words[position / 64];
        *word = *word & !(1 << (position % 64)) | u64::from(bit) << (position % 64);
    }

    /// The positions of the ones, in order.
    pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        self.words.iter().enumerate().flat_map(|(place, &word)| {
            let unless_zero = |word: u64| (word != 0).then_some(word);
            std::iter::successors(unless_zero(word), move |word| unless_zero(word & (word - 1)))
                .map(move |word| place * 64 + word.trailing_zeros() as usize)
        })
    }

    pub fn xor(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(word, other)| *word ^= other);
    }

    pub fn and(&mut self, other: &Self) {
        self.words.iter_mut().zip(&other.words).for_each(|(word, other)| *word &= other);
    }

    pub fn is_within(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(word, other)| word & !other == 0)
    }

    pub fn slice(&self, range: Range<usize>) -> Self {
        let (first, shift) = (range.start / 64, range.start % 64);
        let word = |place: usize| u128::from(self.words.get(place).copied().unwrap_or(0));
        let words = (first..first + range.len().div_ceil(64))
            .map(|place| ((word(place + 1) << 64 | word(place)) >> shift) as u64);
        Self { words: words.collect(), len: range.len() }.trimmed()
    }

    /// The bits at `positions`, in that order.
    pub fn gather(&self, positions: &[u32]) -> Self {
        let bit = |position: u32| self.words[position as usize / 64] >> (position % 64) & 1;
        let word = |chunk: &[u32]| chunk.iter().rfold(0, |word, &at| 2 * word + bit(at));
        Self { words: positions.chunks(64).map(word).collect(), len: positions.len() }
    }

    /// Takes the stream's bits as they come, lowest first. Seeded transcripts depend on this.
    pub fn fill_uniform(&mut self, random_bytes: &mut dyn FnMut(&mut [u8])) {
        let mut left = self.len.div_ceil(8);
        let mut buffer = vec![0; left.min(BATCH_BYTES)];
        for words in self.words.chunks_mut(BATCH_BYTES / 8) {
            let bytes = &mut buffer[..left.min(BATCH_BYTES)];
            random_bytes(bytes);
            copy_words(bytes, words);
            left -= bytes.len();
        }
        *self = std::mem::take(self).trimmed();
    }

    fn trimmed(mut self) -> Self {
        if let (Some(last), used @ 1..) = (self.words.last_mut(), self.len % 64) {
            *last &= (1 << used) - 1;
        }
        self
    }
}

fn copy_words(bytes: &[u8], words: &mut [u64]) {
    let (whole, tail) = bytes.as_chunks();
    words.iter_mut().zip(whole).for_each(|(word, &bytes)| *word = u64::from_le_bytes(bytes));
    if let Some(word) = words.get_mut(whole.len()) {
        *word = tail.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
    }
}
