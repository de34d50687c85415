//! Exactly uniform symbols from random bytes, by multiply-and-reject.
//!
//! A little-endian word x of n bits gives the symbol ⌊x·q / 2ⁿ⌋, and is skipped when
//! x·q mod 2ⁿ < 2ⁿ mod q. That leaves ⌊2ⁿ/q⌋ words for each symbol. Seeded transcripts depend on
//! this rule, so it must never change.

use fearless_simd::{Level, Simd, dispatch, prelude::*, u8x16, u16x8};

/// The most that a browser's generator gives in one call, and small enough to stay in cache.
pub(super) const BATCH_BYTES: usize = 65_536;

/// Feeds `accept` batches of random words until `symbols` is full. No batch holds more words than
/// there are symbols left, so the result does not depend on the batch size.
fn fill<W>(
    symbols: &mut [W],
    random_bytes: &mut dyn FnMut(&mut [u8]),
    accept: impl Fn(&[u8], &mut [W]) -> usize,
) {
    let mut buffer = vec![0; size_of_val(symbols).min(BATCH_BYTES)];
    let mut filled = 0;
    while filled < symbols.len() {
        let rest = &mut symbols[filled..];
        let bytes = &mut buffer[..size_of_val(rest).min(BATCH_BYTES)];
        random_bytes(bytes);
        filled += accept(bytes, rest);
    }
}

pub fn fill_narrow(symbols: &mut [u16], order: u16, random_bytes: &mut dyn FnMut(&mut [u8])) {
    fill(
        symbols,
        random_bytes,
        |bytes, out| dispatch!(Level::new(), simd => accept_narrow(simd, bytes, order, out)),
    );
}

pub fn fill_wide(symbols: &mut [u32], order: u32, random_bytes: &mut dyn FnMut(&mut [u8])) {
    fill(
        symbols,
        random_bytes,
        |bytes, out| dispatch!(Level::new(), _ => accept_wide(bytes, order, out)),
    );
}

#[inline(always)]
fn accept_narrow<S: Simd>(simd: S, bytes: &[u8], order: u16, out: &mut [u16]) -> usize {
    let cutoff = order.wrapping_neg() % order;
    let (orders, cutoffs) = (u16x8::splat(simd, order), u16x8::splat(simd, cutoff));
    let (vectors, tail) = bytes.as_chunks::<16>();
    // Lanes are read in the machine's byte order, so a big-endian one takes the scalar path.
    let (vectors, tail) =
        if cfg!(target_endian = "little") { (vectors, tail) } else { (&[][..], bytes) };
    let mut kept = 0;
    for vector in vectors {
        let words: u16x8<S> = u8x16::from_slice(simd, vector).bitcast();
        let (first, second) = words.widening_mul(orders);
        let symbols = (first >> 16).relaxed_narrow(second >> 16);
        let keep = (words * orders).simd_ge(cutoffs);
        symbols.compress(keep).store_slice(&mut out[kept..kept + 8]);
        kept += keep.to_bitmask().count_ones() as usize;
    }
    for &word in tail.as_chunks().0 {
        let product = u32::from(u16::from_le_bytes(word)) * u32::from(order);
        out[kept] = (product >> 16) as u16;
        kept += usize::from(product as u16 >= cutoff);
    }
    kept
}

#[inline(always)]
fn accept_wide(bytes: &[u8], order: u32, out: &mut [u32]) -> usize {
    let cutoff = order.wrapping_neg() % order;
    let words = bytes.as_chunks().0;
    let multiply = |word| u64::from(u32::from_le_bytes(word)) * u64::from(order);

    // At 2³¹ − 1 a word is skipped once in 2³¹, so first try a loop that the compiler vectorises.
    let mut lowest = u32::MAX;
    for (symbol, &word) in out.iter_mut().zip(words) {
        *symbol = (multiply(word) >> 32) as u32;
        lowest = lowest.min(u32::from_le_bytes(word).wrapping_mul(order));
    }
    if lowest >= cutoff {
        return words.len();
    }
    let mut kept = 0;
    for &word in words {
        let product = multiply(word);
        out[kept] = (product >> 32) as u32;
        kept += usize::from(product as u32 >= cutoff);
    }
    kept
}
