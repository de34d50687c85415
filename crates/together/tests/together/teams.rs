//! Teams with fewer people than seats.

use hushpick::theory;

use super::*;

const DB3: Role = Role::Database(3);

#[test]
fn every_team_fills_each_seat_once_and_keeps_the_client_apart() {
    for databases in 2..=9 {
        for people in 2..=databases + 2 {
            let places = Sitting::all(people, databases);
            let shares = Vec::from_iter(places.iter().map(|place| place.roles(databases)));
            assert_eq!((shares.len(), &shares[0][..]), (people, &[Role::Client][..]));
            assert_eq!(shares.concat(), Vec::from_iter(Role::all(databases)));
            let mut swapped = Vec::from_iter(places.iter().map(|place| place.next(databases)));
            swapped.rotate_right(1);
            assert_eq!(swapped, places);
        }
    }
    let three = |databases| {
        Vec::from_iter(Sitting::all(3, databases).iter().skip(1).map(|own| own.roles(databases)))
    };
    assert_eq!(three(2), [vec![Role::Server, DB1], vec![DB2]]);
    assert_eq!(three(3), [vec![Role::Server, DB1], vec![DB2, DB3]]);
}

#[test]
fn every_size_finishes_under_every_method() {
    for (&method, by) in Method::ALL.iter().flat_map(|method| WAYS.map(|by| (method, by))) {
        for (people, databases) in [(2, 2), (2, 3), (3, 2), (3, 3), (4, 4)] {
            let scenario = movie_by(method, databases);
            let mut table = Table::of(people, &scenario, 1);
            table.deal(by);
            let result = table.finish(by).pop().unwrap().note.body;
            assert_eq!(result, hushpick_together::Body::Result(theory::solution(&scenario)));
            assert!(Role::all(databases).skip(1).all(|role| table.screen(role).is_end()));
        }
    }
}

#[test]
fn the_server_shows_no_code_for_a_seat_on_its_own_phone() {
    let mut table = Table::of(3, &movie_by(Method::Sequential, 2), 1);
    table.act(Role::Server, Action::Turn(1)).unwrap();
    assert_eq!(table.shown(Role::Server).note.database(), 2);
    let foreign = Table::new(&movie_by(Method::Sequential, 2), 2).dealt_to(DB1);
    let refusal = table.hand(&foreign, DB1, By::Link);
    assert!(matches!(refusal, Err(Problem::OtherTeam { invites: false, .. })), "{refusal:?}");
}

#[test]
fn a_phone_with_several_databases_sees_afterwards_what_it_could_have_read() {
    for (method, people, phone, exposed) in [
        (Method::Sequential, 2, DB1, vec![vec![0, 2, 6], vec![0], vec![2]]),
        (Method::Sequential, 3, DB2, vec![vec![2, 6]]),
        (Method::Sequential, 3, DB1, vec![]),
        (Method::Sweep, 2, DB1, vec![vec![], vec![0, 2, 6]]),
        (Method::Sweep, 3, DB2, vec![]),
        (Method::Sealed, 2, DB1, vec![vec![0, 2, 6, 3]]),
    ] {
        let mut table = Table::of(people, &movie_by(method, 3), 1);
        table.deal(By::Link);
        let mut early = table.clone();
        for _ in 0..2 {
            let answer = early.ask(By::Link).1;
            early.hand(&answer, Role::Client, By::Link).unwrap();
        }
        assert!(early.desk(phone).overheard().is_empty());
        table.finish(By::Link);
        let seen = table.desk(phone).overheard().into_iter().filter_map(|one| one.exposed);
        assert_eq!(Vec::from_iter(seen), exposed, "{method:?} {people}");
    }
}

#[test]
fn a_query_that_is_shown_to_a_phone_is_compared_with_all_that_the_phone_has() {
    let mut table = Table::of(3, &movie_by(Method::Sweep, 3), 1);
    table.deal(By::Link);
    table.finish(By::Link);
    let end = |table: &Table, role| match table.screen(role) {
        Screen::Database(DatabaseScreen::End { sums, comparison, .. }) => (sums, comparison),
        other => panic!("{other:?}"),
    };
    table.hand(&table.link(end(&table, DB1).0[1].1.clone()), DB2, By::Code).unwrap();
    assert_eq!(end(&table, DB2).1.unwrap().exposed, Some(vec![0, 2, 6]));
}
