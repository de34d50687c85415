use std::collections::BTreeMap;

use hushpick::{odds::Odds, theory};

use crate::*;

fn fraction(numerator: u64, denominator: u64) -> String {
    let (mut a, mut b) = (numerator, denominator);
    while b > 0 {
        (a, b) = (b, a % b);
    }
    format!("{}/{}", numerator / a, denominator / a)
}

#[test]
fn figure_three() {
    let numerators = [
        [6, 27, 100, 285, 666, 1351, 2472, 4185, 6670],
        [5, 18, 46, 95, 171, 280, 428, 621, 865],
        [4, 9, 16, 25, 36, 49, 64, 81, 100],
        [2, 3, 4, 5, 6, 7, 8, 9, 10],
    ];
    for (common, row) in (1..).zip(numerators) {
        for (scores, numerator) in (2u64..).zip(row) {
            let p_eq = Odds::new(5, common, scores as usize, 2).unwrap().p_eq();
            assert_eq!(p_eq.to_string(), fraction(numerator, scores.pow(5)));
        }
    }
}

#[test]
fn the_formulas_equal_real_runs_over_all_scorings() {
    for (size, levels, databases) in
        [(1, 3, 2), (2, 1, 2), (3, 5, 2), (4, 4, 3), (5, 5, 2), (6, 3, 4), (7, 2, 3)]
    {
        for common in 1..=size {
            let (client, total): (Vec<usize>, u64) =
                ((0..size).collect(), u64::from(levels).pow(size as u32));
            let mut counts = BTreeMap::new();
            for scores in all_digits(size as u32, levels) {
                let scenario = with(draft(&scores, &client, &client[..common]), |settings| {
                    settings.databases = databases
                });
                *counts.entry(run(&scenario).cost.download).or_insert(0) += 1;
            }
            let odds = Odds::new(size, common, levels.into(), databases).unwrap();
            let distribution = odds.distribution();
            let exact: Vec<_> = distribution
                .chances
                .iter()
                .map(|(download, chance)| (*download, chance.to_string()))
                .collect();
            let counted: Vec<_> = counts
                .iter()
                .map(|(&download, &count)| (download, fraction(count, total)))
                .collect();
            assert_eq!(exact, counted, "P₁ = {size}, M = {common}, T = {levels}");
            let sum = counts.iter().map(|(download, count)| download * count).sum();
            assert_eq!(distribution.mean.to_string(), fraction(sum, total));
            let worst = counts.get(&theory::download_for(size, databases)).copied().unwrap_or(0);
            assert_eq!(odds.p_eq().to_string(), fraction(worst, total));
        }
    }
}

#[test]
fn a_large_distribution_sums_to_one_and_ends_in_p_eq() {
    let odds = Odds::new(50, 3, 20, 3).unwrap();
    let chances = odds.distribution().chances;
    assert!((chances.iter().map(|chance| chance.1.to_f64()).sum::<f64>() - 1.0).abs() < 1e-12);
    assert_eq!(chances.last(), Some(&(75, odds.p_eq())));
    // Both parts of this fraction overflow a float.
    let tiny = Odds::new(160, 1, 100, 2).unwrap().p_eq().to_f64();
    assert!(tiny > 0.0 && tiny < 1e-100);
}

#[test]
fn sizes_past_the_limits_are_refused() {
    for (sizes, cause) in [
        ((201, 1, 5, 2), "(P₁) must be from 1 to 200"),
        ((5, 0, 5, 2), "(M) must be from 1 to 5"),
        ((5, 6, 5, 2), "(M) must be from 1 to 5"),
        ((5, 1, 101, 2), "(T) must be from 1 to 100"),
        ((5, 1, 5, 1), "(N₂) must be from 2 to 64"),
    ] {
        let message = Odds::new(sizes.0, sizes.1, sizes.2, sizes.3).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
