//! From a file's bytes to its text.

use std::borrow::Cow;

use crate::error::{ReadError, line_at};
use crate::platform;

const SAMPLE: usize = 4096;

pub fn decode<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>, ReadError> {
    let text: Cow<'a, str> = match utf16(bytes) {
        Some((label, body)) => platform::decode(label, body)
            .ok_or_else(|| ReadError::new("this looks like UTF-16, but is cut off or damaged"))?
            .into(),
        None => eight_bit(bytes, notes)?,
    };
    if text.as_bytes().contains(&0) {
        return Err(ReadError::new(
            "this is not text in UTF-8, UTF-16 or Windows-1252; save it as \"CSV UTF-8\"",
        ));
    }
    Ok(text)
}

/// The byte order and body of UTF-16, told by its mark or by the zero halves of ASCII characters.
fn utf16(bytes: &[u8]) -> Option<(&'static str, &[u8])> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly = |parity| zeros(parity) > sample.len() / 16 + 4 * zeros(1 - parity);
    match bytes {
        [0xFF, 0xFE, body @ ..] => Some(("utf-16le", body)),
        [0xFE, 0xFF, body @ ..] => Some(("utf-16be", body)),
        _ if mostly(1) => Some(("utf-16le", bytes)),
        _ if mostly(0) => Some(("utf-16be", bytes)),
        _ => None,
    }
}

fn eight_bit<'a>(bytes: &'a [u8], notes: &mut Vec<String>) -> Result<Cow<'a, str>, ReadError> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok(text.trim_start_matches('\u{feff}').into());
    }
    // Windows-1252 forms a valid UTF-8 sequence only by rare chance, so many of them mean a mix.
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        invalid += chunk.invalid().len();
    }
    if (bytes.starts_with(b"\xEF\xBB\xBF") || valid * 10 > invalid) && !bytes.contains(&0) {
        let before = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        return Err(ReadError::new(format!(
            "row {}: this row is not UTF-8, though other text in the file is; save the whole file as \"CSV UTF-8\"",
            line_at(before, before.len())
        )));
    }
    notes.push("not UTF-8, so read as Windows-1252; check that accents look right".into());
    let text = platform::decode("windows-1252", bytes)
        .ok_or_else(|| ReadError::new("the text cannot be decoded"))?;
    Ok(text.into())
}
