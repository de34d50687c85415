//! From a file's bytes to its text.

use std::borrow::Cow;

use crate::document::Document;
use crate::error::ReadError;
use crate::parts::Unpack;
use crate::platform;

const SAMPLE: usize = 4096;
const WESTERN: &str = "windows-1252";
/// How other kinds of document start, in lower case.
const NOT_TABLES: [(&str, &str); 6] = [
    ("[{\"", "a list in JSON"),
    ("<?xml", "XML"),
    ("<!doctype", "a web page"),
    ("<html", "a web page"),
    ("%pdf-", "a PDF"),
    ("{\\rtf", "rich text (RTF)"),
];

pub fn decode<'a>(
    bytes: &'a [u8],
    unpack: Option<Unpack>,
    notes: &mut Vec<String>,
) -> Result<Document<'a>, ReadError> {
    let damaged = || ReadError::new("this looks like UTF-16, but is cut off or damaged");
    let (text, has_stray_bytes) = match utf16(bytes) {
        Some((label, body)) => (platform::decode(label, body).ok_or_else(damaged)?.into(), false),
        None => eight_bit(bytes, unpack, notes),
    };
    let start = String::from_iter(text.trim_start().chars().take(200)).to_lowercase();
    let is_markup = start.starts_with('<') && (start.contains("</") || start.contains("xmlns"));
    let kind = NOT_TABLES.iter().find(|kind| start.starts_with(kind.0)).map(|kind| kind.1);
    let kind = kind.or(is_markup.then_some("XML or HTML"));
    if let Some(kind) = kind.or(text.as_bytes().contains(&0).then_some("not text")) {
        return Err(ReadError::new(format!(
            "this is {kind}; Hushpick reads CSV, TSV, plain text with a name on each line, xlsx, xls \
             and ods, so save or export it as one of those"
        )));
    }
    // MovieLens's older files part their cells with two colons.
    let after_id = text.trim_start_matches(|character: char| character.is_ascii_digit());
    let has_colons = after_id.len() < text.len() && after_id.starts_with("::");
    let text = if has_colons { text.replace("::", "\t").into() } else { text };
    Ok(Document { text, sheet: None, has_stray_bytes })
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

/// The text, and whether any stray bytes had to be replaced.
fn eight_bit<'a>(
    bytes: &'a [u8],
    unpack: Option<Unpack>,
    notes: &mut Vec<String>,
) -> (Cow<'a, str>, bool) {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return (text.trim_start_matches('\u{feff}').into(), false);
    }
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    let unmarked = bytes.strip_prefix(b"\xEF\xBB\xBF");
    if unmarked.is_none() && valid < invalid {
        let label = unpack.map_or(WESTERN, |unpack| (unpack.encoding)(bytes));
        // Other scripts often form valid UTF-8 by chance. Western text does not, so there it is a mix.
        let is_mixed = label == WESTERN && valid * 10 > invalid;
        if let Some(text) = platform::decode(label, bytes).filter(|_| !is_mixed) {
            let label = label.replace("windows", "Windows");
            notes.push(format!(
                "not UTF-8, so read as {label}; if letters or accents look wrong, save it as \"CSV UTF-8\""
            ));
            return (text.into(), false);
        }
    }
    notes.push("some bytes are not UTF-8, but only in columns that are not used".into());
    (String::from_utf8_lossy(unmarked.unwrap_or(bytes)), true)
}
