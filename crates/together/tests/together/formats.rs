//! Version 1 of the invitation, the links, the codes and the stored seat.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use hushpick::{CatalogBuilder, Draft};
use sha2::{Digest, Sha256};

use super::*;

const INVITATION: &str = include_str!("../vectors/invitation.txt");
/// The code and the data of a team code, a deal, a query, an answer, a result and a leak.
const LINKS: &str = include_str!("../vectors/links.txt");
/// The client, the server and Database 1, at the end of that run.
const DESKS: &str = include_str!("../vectors/desks.jsonl");

/// Another deflater may write the invitation differently, so the run starts from the stored one.
fn recorded_run() -> (Table, Vec<NoteLink>) {
    let scenario = movie(|_| {});
    let invitation = Invitation::read(INVITATION.trim()).unwrap();
    let mut table = Table::seated(invitation, 5, 1);
    table.fix(Role::Client, scenario.client());
    table.fix(Role::Server, scenario.server());
    let mut links = vec![table.dealt_to(Role::Client), table.dealt_to(DB2)];
    table.deal(By::Link);
    links.extend(table.finish(By::Link).split_off(8));
    let Screen::Database(DatabaseScreen::End { sums, .. }) = table.screen(DB2) else { panic!() };
    links.push(table.link(sums[0].1.clone()));
    table.hand(&links[5], DB1, By::Code).unwrap();
    (table, links)
}

#[test]
fn the_fixed_vectors_are_written_and_read() {
    let (table, links) = recorded_run();
    let made = invite(&movie(|_| {}));
    let contents = |all: &Invitation| {
        (all.catalog().clone(), all.terms().clone(), all.title().map(String::from))
    };
    assert_eq!(contents(&table.invitation), contents(&made));
    let written = Vec::from_iter(links.iter().map(|link| format!("{} {}", link.code, link.data())));
    assert_eq!(written, Vec::from_iter(LINKS.lines()));
    for (line, link) in LINKS.lines().zip(&links) {
        let (code, data) = line.split_once(' ').unwrap();
        assert_eq!(NoteLink::read(code, data).as_ref(), Ok(link));
    }
    let stored = [Role::Client, Role::Server, DB1].map(|role| table.stored(role));
    assert_eq!(stored[..], Vec::from_iter(DESKS.lines()));
}

#[test]
fn an_invitation_shows_nothing_of_either_list_or_the_seed() {
    for &method in Method::ALL {
        let scenario = movie_by(method, 3);
        let mut other = scenario.to_draft();
        (other.client, other.server) = (vec![1], vec![0, 1]);
        (other.settings.seed, other.settings.assume_overlap) = (Some(7), true);
        assert_eq!(invite(&other.validate().unwrap()), invite(&scenario));
    }
}

#[test]
fn a_field_that_suits_only_the_lecturer_s_list_gives_way() {
    let order = |field| {
        let mut draft = movie_by(Method::Threshold, 3).to_draft();
        draft.settings.field = Some(field);
        invite(&draft.validate().unwrap()).field().order()
    };
    assert_eq!([order(5), order(13)], [11, 13]);
}

#[test]
fn an_invitation_has_limits() {
    let invite = |items: usize, title: &str| {
        let mut catalog = CatalogBuilder::default();
        (0..items).for_each(|item| catalog.push(&format!("{title}{item}"), 1.0));
        Invitation::new(
            &Draft::new(catalog.build().unwrap(), vec![], vec![]).validate().unwrap(),
            2,
        )
        .err()
    };
    assert_eq!(invite(64, "film"), None);
    for found in [0, 65] {
        assert_eq!(invite(found, "film"), Some(Problem::ItemCount { found, most: 64 }));
    }
    assert_eq!(invite(64, &"long".repeat(300)), Some(Problem::TitlesTooLong));
}

#[test]
fn a_link_that_is_cut_or_changed_anywhere_is_refused() {
    let (code, data) = LINKS.lines().nth(1).unwrap().split_once(' ').unwrap();
    let damaged = |text: &str| {
        let other = |place| if text[place..].starts_with('A') { "Q" } else { "A" };
        let changed = |place| format!("{}{}{}", &text[..place], other(place), &text[place + 1..]);
        Vec::from_iter((0..text.len()).flat_map(|place| [text[..place].to_owned(), changed(place)]))
    };
    let mut results =
        Vec::from_iter(damaged(data).iter().map(|data| NoteLink::read(code, data).err()));
    results.extend(damaged(code).iter().map(|code| NoteLink::read(code, data).err()));
    results.extend(damaged(INVITATION.trim()).iter().map(|text| Invitation::read(text).err()));
    assert!(results.iter().all(|result| *result == Some(Problem::DamagedLink)));
}

/// With one byte changed, and a check that matches.
fn resealed(data: &str, beside: &str, place: usize, flip: u8) -> Option<String> {
    let mut bytes = URL_SAFE_NO_PAD.decode(data).unwrap();
    bytes.truncate(bytes.len() - 4);
    *bytes.get_mut(place)? ^= flip;
    bytes.extend(&Sha256::new().chain_update(&bytes).chain_update(beside).finalize()[..4]);
    Some(URL_SAFE_NO_PAD.encode(bytes))
}

#[test]
fn a_later_version_is_told_from_damage() {
    let later = resealed(INVITATION.trim(), "", 0, 2).unwrap();
    assert_eq!(Invitation::read(&later), Err(Problem::OtherVersion));
}

/// Release 6389981 reads only version 1, and says of any other that it is from another version.
#[test]
fn only_sealed_has_invitations_and_links_of_version_2() {
    let version = |text: &str| URL_SAFE_NO_PAD.decode(text).unwrap()[0];
    for &method in Method::ALL {
        let mut table = Table::new(&movie_by(method, 2), 1);
        let mut links = vec![table.dealt_to(Role::Client), table.dealt_to(DB1)];
        table.deal(By::Link);
        links.extend(table.finish(By::Link));
        let texts = links.iter().map(NoteLink::data).chain([table.invitation.text().into()]);
        let expected = if method == Method::Sealed { 2 } else { 1 };
        texts.for_each(|text| assert_eq!(version(&text), expected, "{method:?}"));
    }
}

#[test]
fn debug_prints_no_key_list_mask_or_code() {
    let (table, links) = recorded_run();
    let public = format!("{:?}", table.invitation);
    let mut texts = vec![format!("{links:?}")];
    for role in [Role::Client, Role::Server, DB1] {
        texts.push(format!("{:?} {:?}", table.phone(role).device(), table.screen(role)));
    }
    texts.push(format!("{:?}", Action::Receive(carried(&links[1], By::Code))));
    texts.push(format!("{:?}", Action::Work { query: vec![1, 4, 4], attempt: None }));
    let Screen::Client(ClientScreen::Announce { inquiry, .. }) = table.screen(Role::Client) else {
        panic!()
    };
    let Screen::Database(DatabaseScreen::End { sums, comparison, .. }) = table.screen(DB1) else {
        panic!()
    };
    let parts =
        (&inquiry, &inquiry.sent, &inquiry.rounds, inquiry.combinations(), sums, comparison);
    texts.push(format!("{parts:?}"));
    for text in texts.iter().map(|text| text.replace(&public, "")) {
        let has_numbers = text.split('[').skip(1).any(|list| list.starts_with(char::is_numeric));
        assert!(!has_numbers && !text.contains(&links[1].code), "{text}");
    }
}

#[test]
fn no_well_sealed_nonsense_breaks_a_seat() {
    let (ended, links) = recorded_run();
    let begun = Table::seated(ended.invitation.clone(), 5, 1);
    let phones = begun.phones.iter().chain(&ended.phones);
    let devices = Vec::from_iter(phones.map(|(sitting, phone)| (sitting.role, phone.device())));
    let mut read = 0;
    for (link, flip) in links.iter().flat_map(|link| [1, 2, 0x80].map(|flip| (link, flip))) {
        for data in (0..).map_while(|place| resealed(&link.data(), &link.code, place, flip)) {
            let Ok(link) = NoteLink::read(&link.code, &data) else { continue };
            let action = Action::Receive(Carried::Link(link.into()));
            for (role, device) in &devices {
                if let Ok(acted) = device.clone().after(*role, &action, &mut |_| {}) {
                    acted.device.desk(*role).unwrap().seat().unwrap().screen().unwrap();
                }
            }
            read += 1;
        }
    }
    assert!(read > 100, "only {read} were read");
}

#[test]
fn a_damaged_stored_seat_is_an_error() {
    for (role, from, to) in [
        (0, "[0,2,3,6]", "[0,99]"),
        (1, "[1,2,3,6,7]", "[9]"),
        (2, r#""masks":["#, r#""masks":[1,"#),
    ] {
        let desk: Desk =
            serde_json::from_str(&DESKS.lines().nth(role).unwrap().replace(from, to)).unwrap();
        assert_eq!(desk.seat().unwrap().screen(), Err(Problem::Unfit));
    }
}
