//! One person, with the device in the other seats.

use std::collections::BTreeSet;

use hushpick::theory;

use super::*;

/// Plays to the end, and gives the desk and the result that the person was shown.
fn play(scenario: &Scenario, role: Role, seed: u64) -> (Phone, Vec<usize>) {
    let mut phone = Phone { random: seed, ..Phone::default() };
    phone.act(role, Action::Take(Sitting { people: 1, role }, invite(scenario))).unwrap();
    loop {
        let action = match phone.screen(role) {
            Screen::Choose(list) => {
                let own = if role == Role::Client { scenario.client() } else { scenario.server() };
                own.get(list.len()).map_or(Action::Fix, |&item| Action::Tick(item))
            }
            Screen::Client(ClientScreen::Review(inquiry)) => Action::Turn(inquiry.rounds.len()),
            Screen::Database(DatabaseScreen::Work(sum)) => {
                Action::Work { query: sum.query, attempt: None }
            }
            Screen::Client(ClientScreen::End(inquiry)) => {
                return (phone, inquiry.outcome.unwrap().solution);
            }
            Screen::Server(ServerScreen::End { result, .. })
            | Screen::Database(DatabaseScreen::End { result, .. }) => return (phone, result),
            _ => Action::Pass,
        };
        assert_eq!(phone.desk(role).hidden_list(), None);
        phone.act(role, action).unwrap();
    }
}

#[test]
fn every_seat_can_be_played_alone_against_a_fresh_hidden_list() {
    let (mut lists, mut seed) = (BTreeSet::new(), 0);
    for &method in Method::ALL {
        for role in Role::all(3) {
            seed += 1;
            let scenario = movie_by(method, 3);
            let (phone, result) = play(&scenario, role, seed);
            let (mut truth, hidden) =
                (scenario.to_draft(), phone.desk(role).hidden_list().unwrap());
            lists.insert(hidden.clone());
            *if role == Role::Client { &mut truth.server } else { &mut truth.client } = hidden;
            if let Screen::Database(DatabaseScreen::End { list, .. }) = phone.screen(role) {
                truth.server = list;
            }
            assert_eq!(result, theory::solution(&truth.validate().unwrap()), "{method:?} {role}");
        }
    }
    assert!(lists.len() > 20, "only {} different lists", lists.len());
}

#[test]
fn playing_alone_takes_no_message_and_leaves_nothing_behind() {
    let scenario = movie(|_| {});
    let deal = Table::new(&scenario, 1).dealt_to(DB1);
    let mut phone = play(&scenario, DB1, 1).0;
    assert_eq!(phone.act(DB1, Action::Receive(carried(&deal, By::Link))), Err(Problem::Alone));
    assert_eq!(phone.act(DB1, Action::Show(Role::Client)), Err(Problem::Moved));
    phone.act(DB1, Action::PlayAgain).unwrap();
    assert!(phone.storage.is_empty());
}
