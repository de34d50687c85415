//! Runs that the page of release 6389981 stored. Each sample has every link that was carried, and
//! the storage of all seats at three moments: while dealing, with a query still to be worked, and
//! with a round still to be read.

use hushpick_together::Kind;
use serde::Deserialize;

use super::*;

const SAMPLES: [&str; 2] = [
    include_str!("../vectors/6389981-sequential.json"),
    include_str!("../vectors/6389981-sweep.json"),
];

#[derive(Deserialize)]
struct Sample {
    invitation: String,
    notes: Vec<Carriage>,
    moments: Vec<Moment>,
}

#[derive(Deserialize)]
struct Carriage {
    to: String,
    link: String,
}

#[derive(Deserialize)]
struct Moment {
    /// How many of the notes had been carried.
    carried: usize,
    storage: BTreeMap<String, String>,
}

/// Taps through whatever stands between the stored screens and the next message.
fn catch_up(table: &mut Table) {
    for role in Role::all(table.invitation.databases()) {
        let action = match table.screen(role) {
            Screen::Client(ClientScreen::Review(inquiry)) => Action::Turn(inquiry.rounds.len()),
            Screen::Database(DatabaseScreen::Work(sum)) => {
                Action::Work { query: sum.query, attempt: None }
            }
            _ => continue,
        };
        table.act(role, action).unwrap();
    }
}

fn carry_on(sample: &Sample, moment: &Moment, by: By) {
    let invitation = Invitation::read(sample.invitation.split_once("i=").unwrap().1).unwrap();
    let roles = Vec::from_iter(Role::all(invitation.databases()));
    let stored = |role: &Role| &moment.storage[&format!("hushpick.together.v1.{}", role.key())];
    let mut table = Table::seated(invitation, usize::MAX, 0);
    for (Sitting { role, .. }, phone) in &mut table.phones {
        phone.storage.insert(*role, stored(role).clone());
        assert_eq!(&serde_json::to_string(&phone.desk(*role)).unwrap(), stored(role));
    }
    for Carriage { to, link } in &sample.notes[moment.carried..] {
        let (code, data) = link.split_once("c=").unwrap().1.split_once("&m=").unwrap();
        let released = NoteLink::read(code, data).unwrap();
        let to = *roles.iter().find(|role| role.key() == *to).unwrap();
        catch_up(&mut table);
        let today = match released.note.kind() {
            Kind::Deal => table.dealt_to(to),
            Kind::Answer => table.shown(Role::Database(released.note.database())),
            _ => table.shown(Role::Client),
        };
        assert_eq!((today.code.as_str(), today.data().as_str()), (code, data));
        table.hand(&released, to, by).unwrap();
    }
    let Screen::Server(ServerScreen::End { result, .. }) = table.screen(Role::Server) else {
        panic!("the server has no result")
    };
    assert_eq!(result, [2, 6]);
}

#[test]
fn seats_stored_in_mid_run_finish_with_the_same_links_and_codes() {
    for sample in SAMPLES.map(|json| serde_json::from_str::<Sample>(json).unwrap()) {
        assert_eq!(sample.moments.len(), 3);
        for moment in &sample.moments {
            WAYS.iter().for_each(|&by| carry_on(&sample, moment, by));
        }
    }
}
