//! Five bits a character, in Crockford's base 32, with a check character at the end of each line.

use hushpick_files::text::as_ascii;

use crate::Problem;

const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/// What may be typed for a character that looks the same, on a Latin or a Cyrillic keyboard.
const LOOK_ALIKES: [(&str, &str); 3] =
    [("OILU", "011V"), ("АВЕКМНОРСТУХ", "ABEKMH0PCTYX"), ("авекмнорстух", "ABEKMH0PCTYX")];
/// What may stand between characters, among them the unseen marks of right-to-left keyboards.
const GAPS: &str = "-–—ー.,。、،\u{200b}\u{200e}\u{200f}\u{61c}";
pub const BITS: usize = 5;
/// The characters in a full line, including its check character.
pub const LINE: usize = 12;

/// The digits as a polynomial over GF(32), at a root of x⁵ + x² + 1. Every place in a line has its
/// own weight, so any one wrong character, and any two that are swapped, leave a remainder.
fn remainder(digits: &[u8]) -> u8 {
    let times_root = |value: u8| if value < 16 { value << 1 } else { (value << 1) ^ 0b10_0101 };
    digits.iter().fold(0, |sum, digit| times_root(sum ^ digit))
}

/// The characters that this many digits take.
pub fn length(digits: usize) -> usize {
    digits + digits.div_ceil(LINE - 1)
}

pub fn spell(digits: &[u8]) -> String {
    let lines = digits.chunks(LINE - 1);
    let checked = lines.flat_map(|line| line.iter().copied().chain([remainder(line)]));
    checked.map(|digit| char::from(ALPHABET[usize::from(digit)])).collect()
}

/// What was typed, checks included.
pub fn characters(text: &str) -> Result<Vec<u8>, Problem> {
    let digit = |typed: char| {
        let upper = typed.to_ascii_uppercase();
        let mut pairs = LOOK_ALIKES.iter().flat_map(|(from, to)| from.chars().zip(to.chars()));
        let meant = pairs.find(|pair| pair.0 == upper).map_or(upper, |pair| pair.1);
        let place = ALPHABET.iter().position(|&letter| char::from(letter) == meant);
        place.map(|place| place as u8).ok_or(Problem::Character(typed))
    };
    let is_gap = |typed: &char| typed.is_whitespace() || GAPS.contains(*typed);
    as_ascii(text).chars().filter(|typed| !is_gap(typed)).map(digit).collect()
}

/// The digits without their checks, or the first line, from 1, that has a slip.
pub fn verify(characters: &[u8]) -> Result<Vec<u8>, usize> {
    let mut digits = Vec::new();
    for (number, line) in (1..).zip(characters.chunks(LINE)) {
        if remainder(line) != 0 {
            return Err(number);
        }
        digits.extend(&line[..line.len() - 1]);
    }
    Ok(digits)
}
