//! Counting and listing sets.

/// C(n, k), or `u64::MAX` where that is larger.
pub fn choose(n: usize, k: usize) -> u64 {
    if k > n {
        return 0;
    }
    (0..k.min(n - k))
        .try_fold(1u64, |ways, taken| {
            (u128::from(ways) * (n - taken) as u128 / (taken + 1) as u128).try_into().ok()
        })
        .unwrap_or(u64::MAX)
}

/// log₂ C(n, k): the bits that it takes to name one set of `k` among `n` items.
pub fn bits_to_name(n: usize, k: usize) -> f64 {
    (0..k.min(n - k))
        .fold(0.0, |bits, taken| bits + ((n - taken) as f64 / (taken + 1) as f64).log2())
}

/// Every set of `size` among `items`, in dictionary order.
pub fn subsets(items: usize, size: usize) -> impl Iterator<Item = Vec<usize>> {
    std::iter::successors((size <= items).then(|| (0..size).collect()), move |set: &Vec<usize>| {
        let place = (0..size).rfind(|&place| set[place] < items - size + place)?;
        Some(set[..place].iter().copied().chain(set[place] + 1..).take(size).collect())
    })
}

/// The entropy, in bits, of outcomes given as (how many such outcomes, cases that give each).
pub fn entropy(outcomes: &[(u64, u64)]) -> f64 {
    let cases = |&(outcomes, each): &(u64, u64)| outcomes as f64 * each as f64;
    let total: f64 = outcomes.iter().map(cases).sum();
    let possible = outcomes.iter().filter(|outcome| cases(outcome) > 0.0);
    possible
        .fold(0.0, |sum, outcome| sum + cases(outcome) / total * (total / outcome.1 as f64).log2())
}
