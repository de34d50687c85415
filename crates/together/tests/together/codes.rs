use hushpick_together::{Kind, code};

use super::*;

const ALPHABET: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

fn typed(table: &Table, role: Role, text: &str) -> Result<(), Problem> {
    table.clone().act(role, Action::Receive(Carried::Code(text.into())))
}

#[test]
fn the_movie_example_has_short_codes_under_every_method() {
    for (&method, databases) in
        Method::ALL.iter().flat_map(|method| (2..=4).map(move |n| (method, n)))
    {
        let invitation = invite(&movie_by(method, databases));
        assert!(code::length(&invitation, Kind::Query) <= 12, "{method:?} {databases}");
        // An answer of `sealed` has a bit for every film.
        let most = if method == Method::Sealed { 5 } else { 4 };
        assert!(code::length(&invitation, Kind::Answer) <= most, "{method:?} {databases}");
    }
    let invitation = invite(&movie(|_| {}));
    assert_eq!(Kind::ALL.map(|kind| code::length(&invitation, kind)), [7, 11, 11, 4, 5, 9]);
}

#[test]
fn every_wrong_character_and_every_swap_is_named_as_a_slip() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Code);
    let before = table.clone();
    let (query, answer) = table.ask(By::Code);
    for (table, role, code) in [(&before, DB1, query.code), (&table, Role::Client, answer.code)] {
        let mut slips = Vec::new();
        for place in 0..code.len() {
            let with = |letter| format!("{}{letter}{}", &code[..place], &code[place + 1..]);
            slips.extend(ALPHABET.chars().map(with));
            for other in 0..place {
                let mut letters = Vec::from_iter(code.chars());
                letters.swap(place, other);
                slips.push(String::from_iter(letters));
            }
            let short = typed(table, role, &with(' '));
            assert!(matches!(short, Err(Problem::Length { .. })), "{short:?}");
        }
        for slip in slips.iter().filter(|slip| **slip != code) {
            assert_eq!(typed(table, role, slip), Err(Problem::Slip { line: None }), "{slip}");
        }
    }
}

#[test]
fn a_long_code_names_the_line_with_the_slip() {
    let table = Table::dealt(&movie(|settings| settings.field = Some(65_537)), 1, By::Code);
    let mut lines = code::lines(&table.shown(Role::Client).code);
    assert_eq!(typed(&table, DB1, &lines.join("\n")), Ok(()));
    let wrong = if lines[1].starts_with('7') { "8" } else { "7" };
    lines[1].replace_range(..1, wrong);
    assert_eq!(typed(&table, DB1, &lines.join(" ")), Err(Problem::Slip { line: Some(2) }));
}

/// With `count` characters from `from` on replaced by those from `to` on.
fn shifted(text: &str, from: char, to: char, count: usize) -> String {
    let place = |letter| (from..).take(count).position(|own| own == letter);
    text.chars()
        .map(|letter| place(letter).and_then(|at| (to..).nth(at)).unwrap_or(letter))
        .collect()
}

#[test]
fn case_gaps_and_look_alikes_are_forgiven() {
    let mut letters = String::new();
    for seed in 0..20 {
        let table = Table::dealt(&movie(|_| {}), seed, By::Code);
        let code = table.shown(Role::Client).code;
        for text in [
            format!(" {} .", code::lines(&code)[0].to_lowercase()),
            code.replace('0', "o").replace('1', "l").replace('V', "u"),
            code.replace('1', "I-").replace('A', "а").replace('P', "Р").replace('Y', "У"),
            shifted(&code.to_lowercase(), '!', '！', 94) + "。",
            shifted(&code, '0', '٠', 10) + "\u{200f}",
            shifted(&code, '0', '۰', 10),
        ] {
            assert_eq!(typed(&table, DB1, &text), Ok(()), "{text}");
        }
        letters += &code;
    }
    assert!("01VAPY".chars().all(|letter| letters.contains(letter)));
    assert_eq!(typed(&Table::new(&movie(|_| {}), 1), DB1, "AB?"), Err(Problem::Character('?')));
}

#[test]
fn of_all_well_spelled_answers_only_one_for_each_value_is_taken() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Code);
    table.ask(By::Code);
    let client = table.phone(Role::Client).device();
    let letters: Vec<char> = ALPHABET.chars().collect();
    let times_root = |value: usize| if value < 16 { value * 2 } else { (value * 2) ^ 37 };
    let is_taken = |number: &usize| {
        let digits = [number >> 10, number >> 5 & 31, number & 31];
        let check = digits.iter().fold(0, |sum, digit| times_root(sum ^ digit));
        let text = digits.into_iter().chain([check]).map(|digit| letters[digit]).collect();
        client
            .clone()
            .after(Role::Client, &Action::Receive(Carried::Code(text)), &mut |_| {})
            .is_ok()
    };
    // The first three bits are the value, so a foreign answer has one chance in 4,096.
    let values = Vec::from_iter((0..1 << 15).filter(is_taken).map(|number| number >> 12));
    assert_eq!(values, [0, 1, 2, 3, 4]);
}
