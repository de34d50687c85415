//! Scores as people write them. `1,234` is read only when the column, or the user, says how.

use serde::{Deserialize, Serialize};

use crate::sites::among;
use crate::text;

/// The mark before a number's fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    fn mark(self) -> char {
        ['.', ','][self as usize]
    }

    fn other(self) -> Self {
        [Self::Comma, Self::Point][self as usize]
    }
}

const MISSING: &str =
    "|-|--|–|—|?|na|n/a|#n/a|nan|null|none|\\N|tbd|tba|unrated|not rated|not ranked";
const SIGNS: &str = "%$€£¥₹₽₩₺₪₴฿₫₱￥円元";
/// Currencies that are written before the number.
const CURRENCY_CODES: &str = "USD EUR GBP CHF JPY CNY INR AUD CAD NZD SEK NOK DKK PLN CZK HUF BRL \
                              MXN ZAR RUB TRY KRW SGD HKD AED Fr SFr kr Rs Rp RM";

#[inline(always)]
pub fn is_missing(cell: &str) -> bool {
    !cell.as_bytes().first().is_some_and(u8::is_ascii_digit) && is_word_for_missing(cell)
}

fn is_word_for_missing(cell: &str) -> bool {
    MISSING.split('|').any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn is_score(cell: &str) -> bool {
    Scores::default().parse(cell, 0).is_ok()
}

/// `8/10` and `8½` are scores, but with no header to say so they may as well be a date and a title.
pub fn is_number(cell: &str) -> bool {
    is_score(cell) && (!cell.contains(['/', '½', '¼', '¾']) || cell.contains(' '))
}

/// Up to 18 digits and nothing else, as most scores are.
#[inline(always)]
fn short_whole(cell: &str) -> Option<f64> {
    let append =
        |whole: i64, byte: u8| byte.is_ascii_digit().then(|| 10 * whole + i64::from(byte - b'0'));
    let whole = (1..=18).contains(&cell.len()).then(|| cell.bytes().try_fold(0, append))??;
    Some(whole as f64)
}

/// A cell as its number and its unit, as in `$12`, `CHF 3`, `85%`, `90 min` or `8/10`. An
/// accountant's `(3)` is negative, and `$ -` is zero.
pub(super) fn without_unit(cell: &str) -> (String, String) {
    let cell =
        text::as_ascii(cell).replace(['\u{a0}', '\u{202f}', '\'', '’'], " ").replace('–', "-");
    let (mut unit, mut rest): (String, String) =
        cell.chars().partition(|&sign| SIGNS.contains(sign));
    let code = String::from_iter(
        rest.trim_start_matches(['-', '(', ' ']).chars().take_while(char::is_ascii_alphabetic),
    );
    if among(CURRENCY_CODES, &code)
        || (1..=3).contains(&code.len()) && cell.contains(&format!("{code}$"))
    {
        rest = rest.replacen(&format!("{code}. "), "", 1).replacen(&code, "", 1);
        unit += &code;
    }
    let bracketed = rest.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let inner = bracketed.unwrap_or(&rest).trim();
    let (inner, word) = inner
        .rsplit_once(' ')
        .filter(|(_, word)| word.chars().all(char::is_alphabetic))
        .unwrap_or((inner, ""));
    unit += word.trim_end_matches('s');
    let (is_negative, inner) =
        inner.strip_prefix('-').map_or((bracketed.is_some(), inner), |rest| (true, rest.trim()));
    // A place in a ranking may be written `#2`, `=2` or `2nd`.
    let place = ["st", "nd", "rd", "th"].iter().find_map(|end| inner.strip_suffix(end));
    let inner = place.or(inner.strip_prefix(['#', '='])).unwrap_or(inner);
    let number = match inner.split_once('/') {
        Some((mark, most)) if !mark.trim().contains(' ') && short_whole(most.trim()).is_some() => {
            unit += &format!("/{}", most.trim());
            mark
        }
        _ if inner.is_empty() && is_negative && word.is_empty() && !unit.is_empty() => "0",
        _ => inner,
    };
    let number = number.replace('½', " 1/2").replace('¼', " 1/4").replace('¾', " 3/4");
    (format!("{}{}", if is_negative { "-" } else { "" }, number.trim()), unit)
}

/// A number such as `3 1/2`.
fn with_fraction(number: &str) -> Option<f64> {
    let (sign, number) = number.strip_prefix('-').map_or((1.0, number), |rest| (-1.0, rest));
    let (rest, below) = number.split_once('/')?;
    let (whole, above) = rest.rsplit_once(' ').unwrap_or(("0", rest));
    let [whole, above, below] = [whole.trim(), above, below].map(short_whole);
    (above? < below?).then_some(sign * (whole? + above? / below?))
}

/// Reads one column of scores, and notes what it shows about the decimal mark.
#[derive(Default)]
pub struct Scores {
    settled: Option<Decimal>,
    /// The unit of the first score that is not zero.
    unit: Option<String>,
    /// By mark: whether some score can only have it as its decimal mark.
    proven: [bool; 2],
    /// By mark: the first score, with its offset, in which it could also group thousands.
    doubtful: [Option<(usize, String)>; 2],
}

/// What to do about the doubtful scores, which were all read as fractions.
pub enum Verdict {
    Keep,
    /// Keep them, though nothing shows that this one is a fraction.
    Doubt {
        offset: usize,
        cell: String,
    },
    ReadAgain(Decimal),
    Ask {
        offset: usize,
        cell: String,
    },
}

impl Scores {
    pub fn new(settled: Option<Decimal>, unit: Option<String>) -> Self {
        Self { settled, unit, ..Self::default() }
    }

    /// The score, or what is wrong with it.
    #[inline(always)]
    pub fn parse(&mut self, cell: &str, offset: usize) -> Result<f64, &'static str> {
        match (short_whole(cell), &self.unit) {
            (Some(whole), Some(unit)) if unit.is_empty() => Ok(whole),
            _ => self.parse_any(cell, offset),
        }
    }

    fn parse_any(&mut self, cell: &str, offset: usize) -> Result<f64, &'static str> {
        let parts;
        let (number, unit) = if cell.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
            (cell, "")
        } else {
            parts = without_unit(cell);
            (parts.0.as_str(), parts.1.as_str())
        };
        let value = self.value(number, offset).ok_or("which is not a number")?;
        if value != 0.0 && self.unit.get_or_insert_with(|| unit.into()) != unit {
            return Err("which is not in the same unit as the scores above it");
        }
        Ok(value)
    }

    fn value(&mut self, cell: &str, offset: usize) -> Option<f64> {
        if let Ok(whole) = cell.parse::<i32>() {
            return Some(whole.into());
        }
        match [Decimal::Point, Decimal::Comma].map(|decimal| read_as(cell, decimal)) {
            [Some(point), Some(comma)] if point != comma => {
                let mark = if cell.contains('.') { Decimal::Point } else { Decimal::Comma };
                self.doubtful[mark as usize].get_or_insert_with(|| (offset, cell.into()));
                Some([point, comma][self.settled.unwrap_or(mark) as usize])
            }
            [point, comma] => {
                self.proven[0] |= comma.is_none();
                self.proven[1] |= point.is_none();
                point.or(comma)
            }
        }
    }

    /// Tables with semicolons come from countries that write 1.234 for a thousand, so in those
    /// even a point is asked about, unless another score settles it.
    pub fn verdict(self, delimiter: u8) -> Verdict {
        let decimal = match self.proven {
            _ if self.settled.is_some() => return Verdict::Keep,
            [true, false] => Some(Decimal::Point),
            [false, true] => Some(Decimal::Comma),
            [false, false] if delimiter != b';' && self.doubtful[1].is_none() => {
                let [doubt, _] = self.doubtful;
                return doubt
                    .map_or(Verdict::Keep, |(offset, cell)| Verdict::Doubt { offset, cell });
            }
            _ => None,
        };
        match decimal {
            Some(decimal) if self.doubtful[decimal.other() as usize].is_some() => {
                Verdict::ReadAgain(decimal)
            }
            Some(_) => Verdict::Keep,
            None => self
                .doubtful
                .into_iter()
                .flatten()
                .min()
                .map_or(Verdict::Keep, |(offset, cell)| Verdict::Ask { offset, cell }),
        }
    }
}

/// The value if `decimal` is the decimal mark, and the other mark or spaces group thousands.
pub(super) fn read_as(cell: &str, decimal: Decimal) -> Option<f64> {
    if cell.contains('/') {
        return with_fraction(cell);
    }
    let grouping = [decimal.other().mark(), ' '];
    let (whole, fraction) = cell.split_once(decimal.mark()).unwrap_or((cell, ""));
    let value: f64 = if whole.contains(grouping) {
        let mut groups = whole.trim_start_matches(['-', '+']).split(grouping);
        let leads = groups
            .next()
            .is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
        let regular = leads
            && groups
                .all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
        regular.then(|| format!("{}.{fraction}", whole.replace(grouping, "")))?.parse().ok()?
    } else if decimal == Decimal::Comma {
        cell.replacen(',', ".", 1).parse().ok()?
    } else {
        cell.parse().ok()?
    };
    value.is_finite().then_some(value)
}
