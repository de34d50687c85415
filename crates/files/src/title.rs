//! When two titles, or two people's names, are the same.

use crate::platform;

const ARTICLES: &str = "the a an le la les l' l’ un une el los las una il lo i gli der die das ein eine de het den det en o os as";

/// `Heat (1995)` as `Heat` and 1995.
pub fn split_year(title: &str) -> (&str, Option<u16>) {
    let dated = || {
        let (before, inside) = title.strip_suffix([')', ']'])?.rsplit_once(['(', '['])?;
        // A series has a span of years.
        let year = inside.split(['-', '–']).next().filter(|year| year.len() == 4)?;
        let year = year.parse().ok().filter(|year| (1000..3000).contains(year))?;
        Some((before.trim_end(), Some(year))).filter(|dated| !dated.0.is_empty())
    };
    dated().unwrap_or((title, None))
}

/// A title [`folded`], without its year or a series such as `(Discworld, #4)`.
pub fn loose(title: &str) -> String {
    let title = split_year(title).0;
    let title = match last_bracket(title) {
        Some((before, series)) if series.contains('#') => before,
        _ => title,
    };
    folded(&with_article_first(title))
}

/// The titles within one such as MovieLens's `Postman, The (Postino, Il) (1994)`, each [`loose`].
pub fn parts(title: &str) -> Vec<String> {
    let (mut rest, Some(_)) = split_year(title) else { return Vec::new() };
    let mut parts = Vec::new();
    while let Some((before, other)) = last_bracket(rest).filter(|_| parts.len() < 4) {
        parts.push(loose(other.trim_start_matches("a.k.a. ")));
        rest = before;
    }
    if !parts.is_empty() {
        parts.push(loose(rest));
    }
    parts
}

fn last_bracket(title: &str) -> Option<(&str, &str)> {
    title.strip_suffix(')')?.rsplit_once(" (")
}

fn with_article_first(title: &str) -> std::borrow::Cow<'_, str> {
    let is_article =
        |word: &str| ARTICLES.split(' ').any(|article| word.eq_ignore_ascii_case(article));
    match title.rsplit_once(',') {
        Some((rest, article)) if is_article(article.trim()) => format!("{article} {rest}").into(),
        _ => title.into(),
    }
}

/// Text without case, accents, spaces or punctuation, unless nothing else is left.
pub fn folded(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    each_word(text, |word| {
        let is_digit = |character: char| character.is_ascii_digit();
        // 1.5 is not 15.
        if folded.ends_with(is_digit) && word.starts_with(is_digit) {
            folded.push(' ');
        }
        folded.push_str(word);
    });
    if folded.is_empty() { text.into() } else { folded }
}

pub fn sorted_words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    each_word(text, |word| words.push(word.to_owned()));
    words.sort_unstable();
    words
}

fn each_word(text: &str, mut take: impl FnMut(&str)) {
    let decomposed;
    let text = if text.is_ascii() {
        text
    } else {
        decomposed = platform::decompose(&text.replace('½', " 1/2").replace('⅓', " 1/3"));
        &decomposed
    };
    let mut word = String::new();
    for character in text.chars().flat_map(char::to_lowercase).chain([' ']) {
        match character {
            'a'..='z' | '0'..='9' => word.push(character),
            '\u{300}'..='\u{36f}' | '\u{fe0f}' => {}
            // C++ is not C.
            '+' | '#' if !word.is_empty() => word.push(character),
            '&' => word.push_str("and"),
            'ß' => word.push_str("ss"),
            'æ' => word.push_str("ae"),
            'œ' => word.push_str("oe"),
            'ø' => word.push('o'),
            'ł' => word.push('l'),
            'đ' | 'ð' => word.push('d'),
            'ı' => word.push('i'),
            'ς' => word.push('σ'),
            ..='\u{bf}' | 'ʼ' | '\u{2000}'..='\u{206f}' | '\u{3000}'..='\u{3003}' | '・' => {
                if !word.is_empty() {
                    take(&word);
                    word.clear();
                }
            }
            _ => word.push(character),
        }
    }
}

/// Whether two credits could be the same: `Keats, John` and `J. Keats`, or a band with a guest
/// and without.
pub fn same_people(one: &str, other: &str) -> bool {
    let is_initial = |letter: &str, word: &str| letter.len() == 1 && word.starts_with(letter);
    // The first person of one credit must be in the other.
    let leads = |credit: &str, others| {
        has_words(others, credit.split([',', ';', '&']).next().unwrap_or(""), is_initial)
    };
    folded(one) == folded(other) || leads(one, other) || leads(other, one)
}

/// Whether two cells could say the same, as `2 River Rd` and `2 River Road, Leeds` do.
pub fn same_detail(one: &str, other: &str) -> bool {
    let shortens = |short: &str, word: &str| {
        let mut letters = word.chars();
        short.chars().next() == word.chars().next()
            && short.chars().all(|letter| letters.any(|other| other == letter))
    };
    one == other
        || folded(one) == folded(other)
        || has_words(one, other, shortens)
        || has_words(other, one, shortens)
}

/// Whether `text` has every word of `wanted`, in any order. A long word may have a slip, and all
/// but one may be shortened in the way that `shortens` accepts.
fn has_words(text: &str, wanted: &str, shortens: fn(&str, &str) -> bool) -> bool {
    const MOST_WORDS: usize = 40;
    let words = |text: &str| {
        let mut words = Vec::new();
        each_word(text, |word| words.extend((word != "the").then(|| word.to_owned())));
        words.truncate(MOST_WORDS);
        // Whole words choose their partners before initials do.
        words.sort_by_key(|word| std::cmp::Reverse(word.len()));
        words
    };
    let (mut unused, mut whole) = (words(text), 0);
    for word in words(wanted) {
        let is_slip = |other: &str| word.len() > 6 && strsim::osa_distance(&word, other) == 1;
        let is_alike = |other: &String| {
            word.chars().all(char::is_alphabetic)
                && (shortens(&word, other) || shortens(other, &word) || is_slip(other))
        };
        let same = unused.iter().position(|other| *other == word);
        let Some(place) = same.or_else(|| unused.iter().position(is_alike)) else { return false };
        let other = unused.remove(place);
        whole += usize::from(word.len() > 1 && (other == word || is_slip(&other)));
    }
    whole > 0
}
