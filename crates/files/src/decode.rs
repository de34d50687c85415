//! From a file's bytes to its text.

use std::borrow::Cow;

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

pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Whether bytes that are not UTF-8 were replaced by U+FFFD.
    pub has_stray_bytes: bool,
    pub note: Option<String>,
}

impl<'a> Decoded<'a> {
    pub fn sound(text: impl Into<Cow<'a, str>>) -> Self {
        Self { text: text.into(), has_stray_bytes: false, note: None }
    }
}

pub fn decode(bytes: &[u8], unpack: Option<Unpack>) -> Result<Decoded<'_>, ReadError> {
    let decoded = match utf16(bytes) {
        Some((label, body)) => {
            Decoded::sound(platform::decode(label, body).ok_or_else(|| {
                ReadError::new("this looks like UTF-16, but is cut off or damaged")
            })?)
        }
        None => eight_bit(bytes, unpack),
    };
    let start = String::from_iter(decoded.text.trim_start().chars().take(200)).to_lowercase();
    let is_markup = start.starts_with('<') && (start.contains("</") || start.contains("xmlns"));
    let kind = NOT_TABLES.iter().find(|kind| start.starts_with(kind.0)).map(|kind| kind.1);
    let kind = kind.or(is_markup.then_some("XML or HTML"));
    match kind.or(decoded.text.as_bytes().contains(&0).then_some("not text")) {
        Some(kind) => Err(ReadError::new(format!(
            "this is {kind}; Hushpick reads CSV, TSV, plain text with a name on each line, xlsx, xls \
             and ods, so save or export it as one of those"
        ))),
        None => Ok(decoded),
    }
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

fn eight_bit(bytes: &[u8], unpack: Option<Unpack>) -> Decoded<'_> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Decoded::sound(text.trim_start_matches('\u{feff}'));
    }
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    let unmarked = bytes.strip_prefix(b"\xEF\xBB\xBF");
    let legacy = || {
        let label = unpack.map_or(WESTERN, |unpack| (unpack.encoding)(bytes));
        // Other scripts often form valid UTF-8 by chance. Western text does not, so there it is a mix.
        let text =
            platform::decode(label, bytes).filter(|_| label != WESTERN || valid * 10 <= invalid)?;
        let label = label.replace("windows", "Windows");
        let note = format!(
            "not UTF-8, so read as {label}; if letters or accents look wrong, save it as \"CSV UTF-8\""
        );
        Some(Decoded { note: Some(note), ..Decoded::sound(text) })
    };
    (unmarked.is_none() && valid < invalid).then(legacy).flatten().unwrap_or_else(|| Decoded {
        text: String::from_utf8_lossy(unmarked.unwrap_or(bytes)),
        has_stray_bytes: true,
        note: Some("some bytes are not UTF-8, but only in columns that are not used".into()),
    })
}
