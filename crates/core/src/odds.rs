//! What `sequential` costs when each score is drawn uniformly from T values and the sets are
//! certain to meet. Everything is exact; `docs/costs.md` has the derivation.

use std::{fmt, ops::RangeInclusive};

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::{One, ToPrimitive, Zero};

use crate::{Settings, theory::download_for};

/// An exact fraction in lowest terms. It prints as `667/10000`, always with its denominator.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction(Ratio<BigUint>);

impl Fraction {
    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        // Divide with 64 bits to spare: either part alone can overflow a float.
        let shift = (64 + self.0.denom().bits()).saturating_sub(self.0.numer().bits());
        let scaled = (self.0.numer() << shift) / self.0.denom();
        let half = shift as i32 / 2;
        scaled.to_f64().unwrap_or(0.0) * 0.5f64.powi(half) * 0.5f64.powi(shift as i32 - half)
    }
}

impl fmt::Display for Fraction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.0.numer(), self.0.denom())
    }
}

/// A size outside its limits.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{what} must be from {} to {}, not {found}", allowed.start(), allowed.end())]
pub struct OddsError {
    what: &'static str,
    allowed: RangeInclusive<usize>,
    found: usize,
}

/// The sizes that the cost depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Odds {
    client: usize,
    common: usize,
    scores: usize,
    databases: usize,
}

/// The distribution of the download D.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Distribution {
    /// Each download that can occur, ascending, with its probability.
    pub chances: Vec<(u64, Fraction)>,
    /// The mean download.
    pub mean: Fraction,
}

impl Odds {
    /// The largest P₁.
    pub const MAX_CLIENT: usize = 200;
    /// The largest T.
    pub const MAX_SCORES: usize = 100;

    /// For P₁ `client` items of which M are `common`, T possible `scores` and N₂ `databases`.
    pub fn new(
        client: usize,
        common: usize,
        scores: usize,
        databases: usize,
    ) -> Result<Self, OddsError> {
        for (what, allowed, found) in [
            ("the number of client items (P₁)", 1..=Self::MAX_CLIENT, client),
            ("the number of common items (M)", 1..=client, common),
            ("the number of scores (T)", 1..=Self::MAX_SCORES, scores),
            ("the number of databases (N₂)", Settings::DATABASES, databases),
        ] {
            if !allowed.contains(&found) {
                return Err(OddsError { what, allowed, found });
            }
        }
        Ok(Self { client, common, scores, databases })
    }

    /// P_eq: the chance that `sequential` downloads as much as `naive`.
    pub fn p_eq(&self) -> Fraction {
        let others = self.client - self.common;
        let (mut arrangements, mut scorings) = (BigUint::one(), BigUint::zero());
        for (rank, levels) in binomials(self.scores).iter().enumerate().skip(1).take(others) {
            scorings += &arrangements * levels;
            arrangements *= others + 1 - rank;
        }
        self.share(scorings)
    }

    /// The whole distribution of D, in O(T·P₁²) big-integer steps.
    pub fn distribution(&self) -> Distribution {
        let mut total = BigUint::zero();
        let mut chances = Vec::new();
        for (probes, scorings) in self.scorings_by_probes().into_iter().enumerate() {
            if !scorings.is_zero() {
                let download = download_for(probes, self.databases);
                total += &scorings * download;
                chances.push((download, self.share(scorings)));
            }
        }
        Distribution { chances, mean: self.share(total) }
    }

    fn share(&self, scorings: BigUint) -> Fraction {
        Fraction(Ratio::new(scorings, BigUint::from(self.scores).pow(self.client as u32)))
    }

    /// How many of the T^P₁ scorings take each number of probes.
    fn scorings_by_probes(&self) -> Vec<BigUint> {
        let mut scorings = vec![BigUint::zero(); self.client + 1];
        for better in 0..self.scores {
            self.add_scorings(better, &mut scorings);
        }
        scorings
    }

    /// Adds the scorings in which `better` score values beat the best common item's.
    fn add_scorings(&self, better: usize, scorings: &mut [BigUint]) {
        let (others, worse) = (self.client - self.common, self.scores - 1 - better);
        // Ways for m = 1, 2, … common items to take the best common score, and the rest a worse one.
        let winners: Vec<BigUint> = (binomials(self.common).into_iter().enumerate().skip(1))
            .map(|(top, ways)| ways * BigUint::from(worse).pow((self.common - top) as u32))
            .collect();
        let any_winners: BigUint = winners.iter().sum();
        let level_choices = binomials(better);
        let tie_choices = binomials(others);

        // covers[c]: ways for `untied` other items to use each of c given better scores, or worse ones.
        let mut covers = vec![BigUint::zero(); better.min(others) + 1];
        covers[0] = BigUint::one();
        // with_ties[c + b]: c classes come before J_R, and b > 0 other items lie inside it.
        let mut with_ties = vec![BigUint::zero(); others + 1];
        for untied in 0..others {
            let tied = others - untied;
            for classes in 0..covers.len().min(untied + 1) {
                with_ties[classes + tied] +=
                    &covers[classes] * &level_choices[classes] * &tie_choices[tied];
            }
            cover_one_more(&mut covers, worse);
        }
        for (probes, ways) in with_ties.iter().enumerate() {
            for (extra, winner_ways) in winners.iter().enumerate() {
                scorings[probes + extra + 1] += ways * winner_ways;
            }
        }

        // With no ties the count of J_R ends the run, or is skipped if J_R is one item, and last.
        let mut all_better = vec![BigUint::zero(); covers.len()];
        if self.common == 1 {
            all_better[0] = BigUint::one();
            (0..others).for_each(|_| cover_one_more(&mut all_better, 0));
        }
        for (classes, (ways, skipped)) in covers.iter().zip(&all_better).enumerate() {
            scorings[classes] += skipped * &level_choices[classes];
            scorings[classes + 1] += (ways - skipped) * &level_choices[classes] * &any_winners;
        }
    }
}

/// One more item either joins a score that is in use or worse, or is alone on one of the c.
fn cover_one_more(covers: &mut [BigUint], worse: usize) {
    for classes in (1..covers.len()).rev() {
        covers[classes] = &covers[classes] * (classes + worse) + &covers[classes - 1] * classes;
    }
    covers[0] *= worse;
}

/// C(n, 0) … C(n, n).
fn binomials(n: usize) -> Vec<BigUint> {
    let mut row = vec![BigUint::one()];
    for k in 1..=n {
        row.push(&row[k - 1] * (n + 1 - k) / k);
    }
    row
}
