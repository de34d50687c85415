//! The methods whose every answer is one number, and in which the client subtracts two of them.

use hushpick::{Catalog, Field, Settings};
use hushpick_files::text::as_ascii;

use super::Rules;
use crate::{Combination, Mistake, Sum};

pub fn rules(settings: &Settings, catalog: &Catalog) -> Rules {
    let masks = catalog.len().div_ceil(settings.databases - 1);
    let rows = vec![(0..catalog.len()).collect(); masks];
    Rules { rows, answer_length: 1, version: 1, mark_sum, mark_combination }
}

/// Gives `None` for the right number, and the remainder of a wrong one for the caller to explain.
fn compare(field: Field, attempt: &str, right: u32) -> Result<Option<u32>, Mistake> {
    let typed: i64 = as_ascii(attempt).trim().parse().map_err(|_| Mistake::NotANumber)?;
    match typed.rem_euclid(field.order().into()) as u32 {
        _ if typed == i64::from(right) => Ok(None),
        reduced if reduced != right => Ok(Some(reduced)),
        _ if typed < 0 => Err(Mistake::Negative(field.order())),
        _ => Err(Mistake::NotReduced(field.order())),
    }
}

fn mark_sum(sum: &Sum, field: Field, attempt: &str) -> Result<(), Mistake> {
    let (total, mask) = (sum.total(), u64::from(sum.mask[0]));
    let every_row: u64 = sum.query.iter().copied().map(u64::from).sum();
    match compare(field, attempt, field.reduce(total + mask))? {
        None => Ok(()),
        Some(wrong) if wrong == field.reduce(total) => Err(Mistake::NoMask),
        Some(wrong) if wrong == field.reduce(every_row + mask) => Err(Mistake::AllRows),
        Some(_) => Err(Mistake::Sum { total, order: field.order() }),
    }
}

fn mark_combination(pair: &Combination, field: Field, attempt: &str) -> Result<(), Mistake> {
    let [asked, noise] = [0, 1].map(|place| pair.answers[place].1[0]);
    match compare(field, attempt, pair.value[0])? {
        None => Ok(()),
        Some(wrong) if wrong == field.subtract(noise, asked) => Err(Mistake::Backwards),
        Some(wrong) if wrong == field.reduce(u64::from(asked) + u64::from(noise)) => {
            Err(Mistake::Added)
        }
        Some(_) => Err(Mistake::Difference { asked, noise, order: field.order() }),
    }
}
