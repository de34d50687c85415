//! The methods in which every database answers with a bit for each row, and the client takes the XOR.

use hushpick::{Catalog, Settings};
use hushpick_files::text::as_ascii;

use super::Rules;
use crate::Mistake;

pub fn rules(settings: &Settings, catalog: &Catalog, version: u8) -> Rules {
    let rows = settings.public_rounds(catalog);
    Rules {
        answer_length: rows.iter().map(Vec::len).max().unwrap_or(0),
        rows,
        version,
        mark_sum: |sum, _, attempt| mark_bits(&Vec::from_iter(sum.answer.symbols()), attempt),
        mark_combination: |combination, _, attempt| mark_bits(&combination.value, attempt),
    }
}

fn mark_bits(right: &[u32], attempt: &str) -> Result<(), Mistake> {
    let attempt = as_ascii(attempt);
    let typed = attempt.chars().filter(|typed| !typed.is_whitespace() && *typed != ',');
    let bits: Option<Vec<u32>> = typed.map(|typed| typed.to_digit(2)).collect();
    let bits = bits.filter(|bits| bits.len() == right.len());
    let bits = bits.ok_or(Mistake::NotBits(right.len()))?;
    let wrong = right.iter().zip(bits).position(|(&right, typed)| right != typed);
    wrong.map_or(Ok(()), |row| Err(Mistake::Row(row + 1)))
}
