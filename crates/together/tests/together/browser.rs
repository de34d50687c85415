//! One browser that holds several seats, at once or one after another.

use super::*;

fn take(role: Role, table: &Table) -> Action {
    Action::Take(Sitting::in_full_team(role, 3), table.invitation.clone())
}

fn seats(phone: &Phone) -> Vec<Role> {
    phone.device().seated().map(|desk| desk.0).collect()
}

/// Every seat of a team, each in its own window.
fn with_every_seat(table: &Table) -> Phone {
    let mut phone = Phone::default();
    for role in Role::all(3) {
        let sitting = Sitting::in_full_team(role, 3);
        phone.act(role, Action::TakeAlso(sitting, table.invitation.clone())).unwrap();
    }
    phone
}

#[test]
fn a_link_finds_its_seat_among_those_of_one_browser() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    let (all, client) = (with_every_seat(&table).device(), table.phone(Role::Client).device());
    assert_eq!(all.desk_for(&table.dealt_to(DB2)), Some(DB2));
    let links = table.finish(By::Link);
    assert_eq!(all.desk_for(&links[2]), Some(DB2));
    assert_eq!(all.desk_for(&links[3]), Some(Role::Client));
    assert_eq!(all.desk_for(&links[10]), Some(Role::Server));
    assert_eq!(client.desk_for(&links[2]), Some(Role::Client));
    let elsewhere = Table::new(&movie_by(Method::Naive, 3), 1).dealt_to(DB2);
    assert_eq!(all.desk_for(&elsewhere), None);
}

#[test]
fn playing_again_wipes_every_seat_of_the_invitation() {
    let mut phone = with_every_seat(&Table::new(&movie(|_| {}), 1));
    assert_eq!(seats(&phone).len(), 5);
    phone.act(DB2, Action::PlayAgain).unwrap();
    assert!(phone.storage.is_empty());
}

#[test]
fn a_former_database_who_is_now_the_client_is_offered_no_deal() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    table.finish(By::Link);
    let mut next = Table::new(&movie(|_| {}), 2);
    let (deal, mut phone) = (next.dealt_to(DB1), table.phone(DB1).clone());
    // Release 6389981 kept the old seat beside the new one.
    let mut stale = phone.clone();
    stale.storage.extend(next.phone(Role::Client).storage.clone());
    let switch = Action::Switch(carried(&deal, By::Link));
    assert_eq!(stale.act(DB1, switch), Err(Problem::OwnDeal));
    phone.act(Role::Client, take(Role::Client, &table)).unwrap();
    assert_eq!(seats(&phone), [Role::Client]);
    for mut phone in [phone, stale] {
        assert_eq!(phone.device().desk_for(&deal), Some(Role::Client));
        for action in [Action::Receive, Action::Switch, Action::Move] {
            assert!(phone.act(Role::Client, action(carried(&deal, By::Link))).is_err());
        }
    }
}

#[test]
fn a_second_database_1_moves_to_the_free_seat_until_it_has_answered() {
    for (by, has_first_deal) in [(By::Link, false), (By::Code, true)] {
        let mut table = Table::new(&movie(|_| {}), 1);
        let mut second = table.phone(DB1).clone();
        if has_first_deal {
            second.act(DB1, Action::Receive(carried(&table.dealt_to(DB1), by))).unwrap();
        }
        let change = Action::Move(carried(&table.dealt_to(DB2), by));
        second.act(DB1, change.clone()).unwrap();
        assert_eq!(seats(&second), [DB2]);
        table.deal(by);
        assert_eq!(second.desk(DB2), table.desk(DB2));
        table.ask(by);
        assert_eq!(table.act(DB1, change), Err(Problem::Moved));
    }
}
