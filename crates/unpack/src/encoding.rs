//! The encoding of text that is not Unicode.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{ISO_8859_2, WINDOWS_1250, WINDOWS_1252};

const LINES_JUDGED: usize = 1000;
const BYTES_JUDGED: usize = 1 << 16;

/// Its name in the Encoding Standard.
pub fn encoding(bytes: &[u8]) -> &'static str {
    let lines =
        bytes.split_inclusive(|byte| b"\n\r".contains(byte)).filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.take(LINES_JUDGED).flatten().take(BYTES_JUDGED).copied().collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, false);
    let guess = detector.guess(None, Utf8Detection::Deny);
    // On a few titles the detector can take French or Italian for Czech or Lithuanian.
    let is_latin = guess.is_single_byte() && !guess.encode("ÄÖÜ").2;
    if is_latin && could_be_western(&WINDOWS_1252.decode_without_bom_handling(&sample).0) {
        return WINDOWS_1252.name();
    }
    // Polish has ł but no š, which is what ISO-8859-2 makes of Windows-1250's ą.
    let text = guess.decode_without_bom_handling(&sample).0;
    let is_polish = guess == ISO_8859_2 && text.contains('ł') && !text.contains(['ą', 'ś']);
    if is_polish { WINDOWS_1250 } else { guess }.name()
}

/// Whether this text has none of the spellings that other Latin alphabets take on in Windows-1252.
fn could_be_western(text: &str) -> bool {
    let is_odd_pair = |(first, second): (char, char)| {
        let is_misplaced = "³¹±¶¼¾£¯¥ìù".contains(first)
            || first == 'œ' && !"ui".contains(second)
            || first == 'õ' && second != 'e';
        is_misplaced && second.is_lowercase() || first.is_lowercase() && "¹¿±¶Ÿ".contains(second)
    };
    let is_mixed =
        |word: &str| word.contains(['ø', 'è']) && word.contains(['á', 'í', 'ý', 'š', 'ž']);
    // Only Icelandic has these letters, and it is full of acute accents.
    let lacks_accents =
        text.contains(['ý', 'þ', 'ð', 'Ý', 'Þ', 'Ð']) && !text.contains(['á', 'í', 'ó', 'ú']);
    !(text.chars().zip(text.chars().skip(1)).any(is_odd_pair)
        || text.split(|mark: char| !mark.is_alphabetic()).any(is_mixed)
        || lacks_accents)
}
