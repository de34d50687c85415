//! Finds a repeated name. A hash table of millions of names would miss the cache several times on
//! each, so a Bloom filter of a byte per name sifts out nearly all, and the rest are sorted.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

pub fn hash(name: &str) -> u32 {
    foldhash::quality::FixedState::default().hash_one(name) as u32
}

/// The earliest repeat, and the item that it repeats.
pub fn first<'a>(hashes: &[u32], name: impl Fn(usize) -> &'a str) -> Option<(usize, usize)> {
    // Taken by their top bits, the hashes visit the filter one cached stretch at a time.
    let mut stretches: [_; 32] = std::array::from_fn(|_| Vec::with_capacity(hashes.len() / 30));
    hashes.iter().for_each(|&hash| stretches[hash as usize >> 27].push(hash));
    let (mut seen, mut doubtful) = (Filter::with_words(hashes.len() / 8), Vec::new());
    for stretch in stretches {
        doubtful.extend(stretch.into_iter().filter(|&hash| seen.insert(hash)));
    }
    let mut suspects = Filter::with_words(doubtful.len());
    doubtful.into_iter().for_each(|hash| _ = suspects.insert(hash));

    let alike = (0..).zip(hashes).filter(|&(_, &hash)| suspects.may_hold(hash));
    let mut keys: Vec<u64> = alike.map(|(item, &hash)| u64::from(hash) << 32 | item).collect();
    keys.sort_unstable();
    keys.chunk_by(|a, b| a >> 32 == b >> 32)
        .filter(|alike| alike.len() > 1)
        .filter_map(|alike| {
            let mut firsts = BTreeMap::new();
            let mut items = alike.iter().map(|&key| key as u32 as usize);
            items.find_map(|item| firsts.insert(name(item), item).map(|first| (item, first)))
        })
        .min()
}

/// Three bits for each hash, all in one word.
struct Filter(Vec<u64>);

impl Filter {
    fn with_words(words: usize) -> Self {
        Self(vec![0; words + 1])
    }

    fn place(&self, hash: u32) -> (usize, u64) {
        let word = (u64::from(hash) * self.0.len() as u64) >> 32;
        let mixed = hash.wrapping_mul(0x9e37_79b9);
        (word as usize, 1 << (mixed >> 26) | 1 << (mixed >> 20 & 63) | 1 << (hash & 63))
    }

    fn may_hold(&self, hash: u32) -> bool {
        let (word, bits) = self.place(hash);
        self.0[word] & bits == bits
    }

    /// Whether it may have held this already.
    fn insert(&mut self, hash: u32) -> bool {
        let (word, bits) = self.place(hash);
        let before = self.0[word];
        self.0[word] = before | bits;
        before & bits == bits
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_earliest_repeat_however_the_hashes_collide() {
        let mut names = Vec::from_iter((0..5000).map(|item| format!("item {item}")));
        let found = |names: &[String], kept_bits: u32| {
            let hashes = Vec::from_iter(names.iter().map(|name| hash(name) & kept_bits));
            first(&hashes, |item| &names[item])
        };
        let masks = [u32::MAX, 0xff00_0000, 0xff, 0];
        assert_eq!(masks.map(|bits| found(&names, bits)), [None; 4]);
        for (repeat, original) in [(4999, 0), (4096, 4095), (64, 63), (1, 0)] {
            names[repeat] = names[original].clone();
            assert_eq!(masks.map(|bits| found(&names, bits)), [Some((repeat, original)); 4]);
        }
    }
}
