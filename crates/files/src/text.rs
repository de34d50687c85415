//! Names and numbers as text, the same in the page and in a terminal.

use std::borrow::Cow;

use hushpick::Field;
pub use hushpick::text::{is_obeyed, printable, quoted};

use crate::platform;
pub use crate::typed::as_ascii;

/// Unicode form NFC, so that an accent is the same however it was typed.
pub fn composed(name: &str) -> Cow<'_, str> {
    // Nothing below the combining marks changes.
    if name.is_ascii() || name.chars().all(|character| character < '\u{300}') {
        name.into()
    } else {
        platform::compose(name).into()
    }
}

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// `1 row`, `2 rows`.
pub fn count(number: impl TryInto<u64>, noun: &str) -> String {
    let number = number.try_into().unwrap_or(u64::MAX);
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// A size in binary units, such as `256 MiB` or `2.3 GiB`.
pub fn bytes(mut size: f64) -> String {
    let mut units = ["bytes", "KiB", "MiB", "GiB", "TiB"].as_slice();
    while size >= 1024.0 && units.len() > 1 {
        (size, units) = (size / 1024.0, &units[1..]);
    }
    format!("{} {}", (size * 10.0).round() / 10.0, units[0])
}

/// The size of this many symbols, at log₂ q bits each.
pub fn symbols_in_bytes(symbols: u64, field: Field) -> String {
    bytes(symbols as f64 * field.bits_per_symbol() / 8.0)
}

/// A score, with an exponent only where plain digits would run on.
pub fn score(value: f64) -> String {
    if value == 0.0 || (1e-6..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

/// A title among others that commas part. It is put in quotes if it holds a comma itself.
pub fn listed(title: &str) -> String {
    if title.contains(',') { format!("\"{title}\"") } else { title.into() }
}

/// The first few of `total` things, with a sign if there are more.
pub fn examples(shown: &[String], total: usize) -> String {
    shown.join(", ") + if total > shown.len() { ", …" } else { "" }
}

pub fn spaced(symbols: &[u32]) -> String {
    Vec::from_iter(symbols.iter().map(u32::to_string)).join(" ")
}
