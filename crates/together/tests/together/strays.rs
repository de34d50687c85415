//! Messages that reach the wrong team, the wrong seat, or come at the wrong time.

use hushpick::Answer;
use hushpick_together::{Body, Kind};

use super::*;

#[test]
fn another_team_s_messages_are_named() {
    let scenario = movie(|_| {});
    let (mut ours, mut theirs) =
        (Table::dealt(&scenario, 1, By::Link), Table::dealt(&scenario, 2, By::Link));
    let (own_team, deal) = (ours.shown(Role::Client).note.team, theirs.dealt_to(DB1));
    let other_team =
        |invites| Problem::OtherTeam { theirs: deal.note.team, ours: own_team, invites };
    let links = theirs.finish(By::Link);
    for (link, to, expected) in [
        (&links[0], DB1, Kind::Query),
        (&links[1], Role::Client, Kind::Answer),
        (&links[10], Role::Server, Kind::Result),
        (&links[10], DB1, Kind::Query),
    ] {
        assert_eq!(ours.hand(link, to, By::Link), Err(other_team(false)));
        assert_eq!(ours.hand(link, to, By::Code), Err(Problem::ForeignCode { expected }));
    }
    for by in WAYS {
        assert_eq!(ours.hand(&deal, DB1, by), Err(other_team(true)));
    }
    let mut elsewhere = Table::new(&movie_by(Method::Packed, 3), 1);
    assert_eq!(elsewhere.hand(&deal, DB1, By::Link), Err(Problem::OtherInvitation));
    assert_eq!(
        elsewhere.hand(&deal, DB1, By::Code),
        Err(Problem::ForeignCode { expected: Kind::Deal })
    );
}

#[test]
fn a_message_for_another_seat_is_named() {
    for by in WAYS {
        let mut table = Table::dealt(&movie(|_| {}), 1, by);
        let deal = table.dealt_to(DB2);
        let (query, answer) = table.ask(by);
        for (link, you, name, reader) in [
            (&deal, Role::Client, "the server's deal", "Database 2"),
            (&deal, DB1, "the server's deal", "Database 2"),
            (&query, DB2, "the client's query", "Database 1"),
            (&query, Role::Server, "the client's query", "Database 1"),
            (&answer, DB1, "Database 1's answer", "the client"),
        ] {
            let expected = Problem::OtherSeat { name: name.into(), reader: reader.into(), you };
            assert_eq!(table.hand(link, you, by), Err(expected), "{by:?}");
        }
        let other_kind = Problem::OtherKind { found: Kind::Answer, expected: Kind::Query };
        assert_eq!(table.hand(&answer, DB2, By::Code), Err(other_kind));
    }
}

#[test]
fn a_message_out_of_its_time_is_named() {
    for by in WAYS {
        let mut table = Table::dealt(&movie(|_| {}), 1, by);
        let mut early = table.clone();
        let links = table.finish(by);
        let (query, answer) = ("the client's query".to_owned(), "Database 1's answer".to_owned());
        assert_eq!(table.hand(&links[0], DB1, by), Err(Problem::Old(query.clone())));
        assert_eq!(table.hand(&links[1], Role::Client, by), Err(Problem::Old(answer.clone())));
        assert_eq!(early.hand(&links[6], DB1, by), Err(Problem::OutOfTurn));
        assert_eq!(early.hand(&links[3], Role::Client, by), Err(Problem::OutOfTurn));
        early.ask(by);
        early.hand(&links[1], Role::Client, by).unwrap();
        assert_eq!(early.hand(&links[0], DB1, by), Err(Problem::Repeated(query)));
        assert_eq!(early.hand(&links[1], Role::Client, by), Err(Problem::Repeated(answer)));
        early.hand(&links[10], DB2, by).unwrap();
        assert_eq!(early.hand(&links[2], DB2, by), Err(Problem::RunOver));
        let mut undealt = Table::new(&movie(|_| {}), 1);
        assert_eq!(undealt.hand(&links[0], DB1, By::Link), Err(Problem::NotJoined(Kind::Deal)));
    }
}

#[test]
fn a_message_from_an_earlier_run_is_named() {
    for by in WAYS {
        let mut table = Table::dealt(&movie(|_| {}), 1, by);
        let deal = table.dealt_to(DB1);
        let links = table.finish(by);
        Role::all(3).for_each(|role| table.act(role, Action::Restart).unwrap());
        table.fix(Role::Client, &[]);
        table.fix(Role::Server, &[]);
        table.deal(by);
        for (link, to) in
            [(&deal, DB1), (&links[0], DB1), (&links[1], Role::Client), (&links[10], Role::Server)]
        {
            assert_eq!(table.hand(link, to, by), Err(Problem::EarlierRun(deal.note.team)));
        }
        assert_eq!(table.finish(by)[10].note.body, links[10].note.body);
    }
}

#[test]
fn a_seat_that_joined_the_wrong_team_can_switch() {
    let scenario = movie(|_| {});
    let (mut ours, mut theirs) = (Table::new(&scenario, 1), Table::new(&scenario, 2));
    for role in Role::all(3).filter(|&role| role != Role::Server) {
        ours.hand(&theirs.dealt_to(role), role, By::Link).unwrap();
        let own = carried(&ours.dealt_to(role), By::Code);
        ours.act(role, Action::Switch(own)).unwrap();
    }
    assert_eq!(ours.finish(By::Code)[10].note.body, Body::Result(vec![2, 6]));
}

#[test]
fn lies_that_can_be_seen_are_refused() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    let (_, first) = table.ask(By::Link);
    table.hand(&first, Role::Client, By::Link).unwrap();
    let Note { team, body: Body::Answer { client, answer, .. } } = first.note else { panic!() };
    // Four of three films cannot be shared.
    let answer = Answer::new(1, answer.symbols().map(|symbol| (symbol + 4) % 5).collect());
    let lie = table.link(Note { team, body: Body::Answer { database: 2, client, answer } });
    assert_eq!(table.hand(&lie, Role::Client, By::Code), Err(Problem::Impossible));
    let lie = table.link(Note { team, body: Body::Result(vec![0]) });
    assert_eq!(table.hand(&lie, Role::Server, By::Code), Err(Problem::FalseResult));
}

#[test]
fn a_deal_of_another_length_is_named_as_another_invitation_s() {
    let deal = Table::new(&movie(|_| {}), 1).dealt_to(DB1);
    for other in [movie_by(Method::Naive, 2), movie(|settings| settings.field = Some(101))] {
        let problem = Table::new(&other, 1).hand(&deal, DB1, By::Code).unwrap_err();
        assert!(problem.to_string().contains("different invitations"), "{problem}");
    }
}
