//! CSV cells that stay text in a spreadsheet of any locale, by a guarding apostrophe.

/// Where a spreadsheet that expects another delimiter starts a new cell, quotes or no quotes.
const BREAKS: [char; 4] = [';', '\t', '\n', '\r'];
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
const VALUE_SIGNS: &str = " \u{a0}./-–:,%()+$€£¥年月日時分년월일／：．％";
const TRUTHS: &str = "true false wahr falsch vrai faux verdadero falso vero verdadeiro waar onwaar";
const MONTHS: &str = "january february march april may june july august september october november \
    december januar februar märz mai juni juli oktober dezember janvier février mars avril juin \
    juillet août septembre octobre novembre décembre enero febrero marzo abril mayo junio julio \
    agosto septiembre octubre noviembre diciembre gennaio febbraio aprile maggio giugno luglio \
    settembre ottobre dicembre janeiro fevereiro março maio junho julho setembro outubro novembro \
    dezembro januari februari maart mei augustus";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday montag dienstag \
    mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche";

/// Whether a spreadsheet would run this, once any apostrophes and quotes before it are off.
fn is_formula(text: &str) -> bool {
    let is_padding = |character: char| matches!(character, '\'' | '"') || character.is_whitespace();
    text.trim_start_matches(is_padding).starts_with(FORMULA_SIGNS)
}

/// Whether a spreadsheet would turn this into a date, a time, a truth or a number that it shows
/// in another way. A plain whole number such as 1917 comes to no harm.
fn is_value(text: &str) -> bool {
    const LONGEST: usize = 40;
    const DIGITS_SHOWN: usize = 11;
    let text = text.trim_start_matches('\'').trim();
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return text.len() > DIGITS_SHOWN || text.len() > 1 && text.starts_with('0');
    }
    if !text.contains(char::is_numeric) {
        return TRUTHS.split(' ').any(|truth| text.eq_ignore_ascii_case(truth));
    }
    if text.len() > LONGEST {
        return false;
    }
    let text = text.to_lowercase();
    let words =
        text.split(|character: char| character.is_numeric() || VALUE_SIGNS.contains(character));
    let begins = |names: &str, word: &str| {
        word.len() >= 3 && names.split(' ').any(|name| name.starts_with(word))
    };
    let is_dated = || words.clone().any(|word| begins(MONTHS, word)) || text.contains('/');
    words.clone().all(|word| match word {
        "" => true,
        "am" | "pm" | "e" | "t" => text.starts_with(char::is_numeric) || is_dated(),
        _ => begins(MONTHS, word) || begins(WEEKDAYS, word) && is_dated(),
    })
}

/// One CSV cell that a spreadsheet shows as this text.
pub fn csv_text(text: &str) -> String {
    let mut cell = String::from(if is_value(text) && !is_formula(text) { "'" } else { "" });
    for piece in text.split_inclusive(BREAKS) {
        cell.extend([if is_formula(piece) { "'" } else { "" }, piece]);
    }
    if cell.contains([',', '"']) || cell.contains(BREAKS) {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell
    }
}

/// Takes off the apostrophes that [`csv_text`] put on.
pub fn unguarded(cell: &str) -> std::borrow::Cow<'_, str> {
    if !cell.bytes().any(|byte| byte == b'\'') {
        return cell.into();
    }
    if let Some(value) = cell.strip_prefix('\'').filter(|rest| is_value(rest) && !is_formula(rest))
    {
        return value.into();
    }
    let pieces = cell.split_inclusive(BREAKS);
    pieces
        .map(|piece| piece.strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(piece))
        .collect()
}
