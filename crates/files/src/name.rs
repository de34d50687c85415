//! From a cell to an item's name.

use std::borrow::Cow;

use crate::{export, text};

/// The name that a cell stands for.
#[inline(always)]
pub fn name_in(cell: &str) -> Cow<'_, str> {
    if is_plain(cell.as_bytes()) { cell.into() } else { unusual_name_in(cell) }
}

/// Whether it is ASCII with no apostrophe, tested eight bytes at a time.
#[inline(always)]
fn is_plain(bytes: &[u8]) -> bool {
    let Some(last) = bytes.last_chunk() else {
        return bytes.iter().all(|&byte| byte.is_ascii() && byte != b'\'');
    };
    let each = |byte: u8| u64::from_ne_bytes([byte; 8]);
    // Among ASCII bytes, only an apostrophe becomes zero and so borrows.
    let top_bits = |word: u64| (word | (word ^ each(b'\'')).wrapping_sub(each(1))) & each(0x80);
    let is_clear = |word: &[u8; 8]| top_bits(u64::from_ne_bytes(*word)) == 0;
    is_clear(last) && bytes.as_chunks().0.iter().all(is_clear)
}

fn unusual_name_in(cell: &str) -> Cow<'_, str> {
    match export::unguarded(cell) {
        Cow::Borrowed(name) => text::composed(name),
        Cow::Owned(name) => text::composed(&name).into_owned().into(),
    }
}

#[cfg(test)]
mod tests {
    use super::is_plain;

    #[test]
    fn a_name_is_plain_unless_some_byte_is_an_apostrophe_or_not_ascii() {
        for (length, byte) in (1..20).flat_map(|length| (0..=255).map(move |byte| (length, byte))) {
            for place in 0..length {
                let mut name = vec![b'&'; length];
                name[place] = byte;
                assert_eq!(is_plain(&name), byte < 128 && byte != b'\'', "{name:?}");
            }
        }
    }
}
