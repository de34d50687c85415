//! The tuned vector code against plain definitions.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;

fn byte_stream(mut state: u64) -> impl Iterator<Item = u8> {
    std::iter::repeat_with(move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 56) as u8
    })
}

fn tuned(order: u32, len: usize, mut stream: impl Iterator<Item = u8>) -> Symbols {
    let field = Field::new(order).unwrap();
    let mut symbols = Symbols::zeros(field, len);
    symbols.fill_uniform(field, &mut |bytes| bytes.fill_with(|| stream.next().unwrap()));
    symbols
}

fn plain(order: u32, len: usize, mut stream: impl Iterator<Item = u8>) -> Vec<u32> {
    let width = if order < 65_536 { 2 } else { 4 };
    let (order, words) = (u64::from(order), 1u64 << (8 * width));
    let mut symbols = Vec::new();
    while symbols.len() < len {
        let word: u64 =
            (0..width).map(|byte| u64::from(stream.next().unwrap()) << (8 * byte)).sum();
        if word * order % words >= words % order {
            symbols.push((word * order / words) as u32);
        }
    }
    symbols
}

fn orders() -> impl Strategy<Value = u32> {
    prop::sample::select(vec![
        2,
        3,
        5,
        251,
        10_007,
        32_771,
        65_521,
        65_537,
        1_431_655_777,
        Field::MAX_ORDER,
    ])
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(200) })]

    #[test]
    fn sampling_follows_the_plain_rule(order in orders(), len in prop_oneof![0..70usize, 16_000..70_000usize], seed: u64) {
        let symbols = tuned(order, len, byte_stream(seed));
        let symbols: Vec<u32> = (0..len).map(|position| symbols.get(position)).collect();
        prop_assert!(symbols == plain(order, len, byte_stream(seed)));
    }

    #[test]
    fn sum_and_maximum_follow_the_textbook(order in orders(), held in prop::collection::vec(any::<bool>(), 1..400), seed: u64) {
        let symbols = tuned(order, held.len(), byte_stream(seed));
        let set: Vec<usize> = (0..held.len()).filter(|&item| held[item]).collect();
        let order = u64::from(order);
        let dot = (0..held.len()).fold(0, |sum, item| (sum + u64::from(symbols.get(item)) * u64::from(held[item])) % order);
        prop_assert_eq!(symbols.sum_at(&set) % order, dot);
        prop_assert_eq!(Some(symbols.largest()), (0..held.len()).map(|item| symbols.get(item)).max());
    }
}

#[test]
fn every_symbol_comes_from_equally_many_words() {
    for order in [2, 3, 5, 10_007, 32_771, 65_521] {
        let each = 65_536 / order as usize;
        let every_word = (0..=u16::MAX).flat_map(u16::to_le_bytes);
        let symbols = tuned(order, each * order as usize, every_word);
        let mut counts = vec![0; order as usize];
        for position in 0..symbols.len() {
            counts[symbols.get(position) as usize] += 1;
        }
        assert!(counts.iter().all(|&count| count == each), "q = {order}");
    }
}
