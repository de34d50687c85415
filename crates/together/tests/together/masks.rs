//! No mask answers two queries, and no noise hides two questions.

use hushpick_together::Body;

use super::*;

/// A table where Database 1 has answered, and the first query of a second client in its team.
fn with_a_rival(by: By) -> (Table, NoteLink, NoteLink) {
    let mut table = Table::dealt(&movie(|_| {}), 1, by);
    let mut rival = Table::new(&movie(|_| {}), 2);
    rival.hand(&table.dealt_to(Role::Client), Role::Client, by).unwrap();
    let (query, answer) = table.ask(by);
    assert!(rival.hand(&answer, Role::Client, by).is_err());
    (table, query, rival.shown(Role::Client))
}

#[test]
fn a_second_query_under_one_mask_is_refused() {
    for by in WAYS {
        let (mut table, _, second) = with_a_rival(by);
        assert_eq!(table.hand(&second, DB1, by), Err(Problem::MaskSpent(1)));
    }
}

#[test]
fn a_mask_is_spent_as_its_query_arrives_and_only_that_query_is_worked() {
    let (_, first, second) = with_a_rival(By::Link);
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    table.hand(&first, DB1, By::Link).unwrap();
    assert_eq!(table.hand(&second, DB1, By::Link), Err(Problem::MaskSpent(1)));
    let Body::Query { query, .. } = second.note.body else { panic!() };
    let stale = Action::Work { query: query.symbols().collect(), attempt: None };
    assert_eq!(table.act(DB1, stale), Err(Problem::Moved));
}

#[test]
fn a_used_deal_cannot_be_taken_again_however_the_seat_was_left() {
    let other = invite(&movie_by(Method::Naive, 2));
    for exit in [
        Action::Leave,
        Action::Restart,
        Action::PlayAgain,
        Action::Take(Sitting::in_full_team(DB1, 2), other),
    ] {
        let (mut table, ..) = with_a_rival(By::Link);
        let deal = table.dealt_to(DB1);
        assert!(matches!(table.hand(&deal, DB1, By::Link), Err(Problem::Repeated(_))));
        table.act(DB1, exit).unwrap();
        table.sit(DB1);
        for by in WAYS {
            let spent = Err(Problem::DealSpent(deal.note.team));
            assert_eq!(table.hand(&deal, DB1, by), spent);
            assert_eq!(table.act(DB1, Action::Switch(carried(&deal, by))), spent);
        }
    }
}

#[test]
fn an_unused_deal_can_be_taken_again() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    let deal = table.dealt_to(DB1);
    table.act(DB1, Action::Leave).unwrap();
    table.sit(DB1);
    table.hand(&deal, DB1, By::Code).unwrap();
    assert_eq!(table.finish(By::Code).len(), 11);
}

#[test]
fn a_client_that_starts_again_has_fresh_noise() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    let (first, welcome) = (table.shown(Role::Client), table.dealt_to(Role::Client));
    table.act(Role::Client, Action::Restart).unwrap();
    table.fix(Role::Client, &[]);
    table.hand(&welcome, Role::Client, By::Link).unwrap();
    let noise = |link: NoteLink| match link.note.body {
        Body::Query { query, .. } => query,
        other => panic!("{other:?}"),
    };
    assert_ne!(noise(table.shown(Role::Client)), noise(first));
}

#[test]
fn a_wiped_seat_keeps_only_public_numbers() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    let Note { team, body: Body::Query { client, .. } } = table.finish(By::Link).remove(0).note
    else {
        panic!()
    };
    for (role, client) in [(Role::Client, client), (Role::Server, 0), (DB1, client)] {
        table.act(role, Action::Leave).unwrap();
        let run = format!(r#"{{"team":{},"client":{client}}}"#, team.0);
        assert_eq!(
            table.stored(role),
            format!(r#"{{"seat":null,"past":[{{"run":{run},"spent":true}}]}}"#)
        );
    }
}

#[test]
fn a_used_deal_is_refused_however_the_seats_are_shared_out_next_time() {
    const DB3: Role = Role::Database(3);
    for (first, then) in [(3, 5), (5, 3)] {
        let mut table = Table::of(first, &movie(|_| {}), 1);
        table.deal(By::Link);
        let deal = table.dealt_to(DB3);
        table.finish(By::Link);
        table.act(DB3, Action::PlayAgain).unwrap();
        let (mut phone, sitting) = (table.phone(DB3).clone(), Sitting::all(then, 3)[then - 1]);
        phone.act(sitting.role, Action::Take(sitting, table.invitation.clone())).unwrap();
        let again = phone.act(sitting.role, Action::Receive(carried(&deal, By::Code)));
        assert_eq!(again, Err(Problem::DealSpent(deal.note.team)));
    }
}

#[test]
fn a_used_deal_is_recorded_before_the_seat_that_held_it_is_wiped() {
    let mut table = Table::of(2, &movie_by(Method::Sequential, 2), 1);
    table.deal(By::Link);
    table.ask(By::Link);
    let before = table.phone(Role::Server).device();
    let after = before.clone().after(Role::Server, &Action::Leave, &mut |_| {}).unwrap().device;
    let order = Vec::from_iter(after.changes_since(&before).into_iter().map(|change| change.0));
    assert_eq!(order, [DB1, DB2, Role::Server]);
}
