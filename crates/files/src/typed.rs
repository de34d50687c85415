//! Numbers and codes as people type them.

/// The zero of each script that keyboards type digits in. Its other digits follow it in order.
const ZEROS: &str = "٠۰߀०০੦૦୦௦౦೦൦๐໐༠၀០᠐";

/// What a person typed, with the digits of other scripts, and every full-width letter, digit and
/// sign, written as in ASCII. Anything else stays as it is.
pub fn as_ascii(typed: &str) -> String {
    let from = |first: char, ascii: u8, character: char| {
        char::from(ascii + (u32::from(character) - u32::from(first)) as u8)
    };
    let fold = |character: char| match character {
        ..='\u{7f}' => character,
        '！'..='～' => from('！', b'!', character),
        '−' => '-',
        // The Arabic decimal separator, and the full stop of Chinese and Japanese keyboards.
        '٫' | '。' => '.',
        _ => ZEROS
            .chars()
            .find(|&zero| u32::from(character).wrapping_sub(zero.into()) < 10)
            .map_or(character, |zero| from(zero, b'0', character)),
    };
    typed.chars().map(fold).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typed_digits_of_any_keyboard_become_ascii() {
        for typed in ["٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹", "०१२३४५६७८९", "０１２３４５６７８９"]
        {
            assert_eq!(as_ascii(typed), "0123456789");
        }
        assert_eq!(as_ascii("−٤٫٥ －２．５ ＡＢｃ Amélie ½"), "-4.5 -2.5 ABc Amélie ½");
        assert!(ZEROS.chars().flat_map(|zero| (zero..).take(10)).all(char::is_numeric));
    }
}
