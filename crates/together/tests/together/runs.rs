use hushpick::{CatalogBuilder, Draft, Goal, theory};
use hushpick_together::{Comparison, shown_by_result};

use super::*;

fn check(scenario: &Scenario, by: By) {
    let mut table = Table::dealt(scenario, 1, by);
    table.finish(by);
    let (solution, label) = (theory::solution(scenario), format!("{:?}", scenario.settings()));
    let Screen::Client(ClientScreen::Announce { inquiry, .. }) = table.screen(Role::Client) else {
        panic!("{label}")
    };
    assert_eq!(inquiry.outcome.as_ref().unwrap().solution, solution, "{label}");
    for item in 0..scenario.catalog().len() {
        let truth = scenario.server().contains(&item);
        assert!(inquiry.knows(item).is_none_or(|known| known == truth), "{label}");
        assert!(inquiry.knows(item).is_some() || !solution.contains(&item), "{label}");
    }
    for role in Role::all(scenario.settings().databases).skip(1) {
        let (Screen::Server(ServerScreen::End { result, list, .. })
        | Screen::Database(DatabaseScreen::End { result, list, .. })) = table.screen(role)
        else {
            panic!("{label}")
        };
        assert_eq!((&result, &list[..]), (&solution, scenario.server()), "{label}");
    }
    let shown = shown_by_result(&table.invitation, scenario.server(), &solution);
    for (item, wanted) in shown.into_iter().enumerate() {
        assert!(wanted.is_none_or(|wanted| wanted == scenario.client().contains(&item)), "{label}");
    }
}

#[test]
fn every_method_finds_what_an_open_comparison_finds() {
    for &method in Method::ALL {
        for (databases, padded, goal) in
            [(2, false, Goal::Min), (3, true, Goal::Max), (5, false, Goal::Max)]
        {
            let mut draft = movie_by(method, databases).to_draft();
            (draft.settings.padded, draft.settings.goal) = (padded, goal);
            WAYS.iter().for_each(|&by| check(&draft.clone().validate().unwrap(), by));
            draft.server = vec![1, 4];
            check(&draft.validate().unwrap(), By::Code);
        }
    }
}

#[test]
fn the_largest_invitations_run_by_typing_alone() {
    let mut items = CatalogBuilder::default();
    (0..64).for_each(|item| items.push(&format!("item {item}"), f64::from(item % 7)));
    let mut draft = Draft::new(items.build().unwrap(), vec![0, 6, 13, 20, 63], vec![0, 13, 62, 63]);
    for (method, databases, field) in [
        (Method::Sequential, 2, None),
        (Method::Packed, 64, Some((1 << 31) - 1)),
        (Method::Sweep, 16, None),
        (Method::Sealed, 3, None),
    ] {
        (draft.settings.method, draft.settings.databases, draft.settings.field) =
            (method, databases, field);
        check(&draft.clone().validate().unwrap(), By::Code);
    }
}

#[test]
fn the_movie_example_takes_the_paper_s_five_queries() {
    let links = Table::dealt(&movie(|_| {}), 1, By::Link).finish(By::Link);
    let asked = Vec::from_iter(links.iter().step_by(2).map(|link| link.note.database()));
    assert_eq!(asked, [1, 2, 3, 1, 2, 0]);
}

#[test]
fn an_empty_list_is_not_fixed_and_a_fixed_one_does_not_change() {
    let mut table = Table::new(&movie(|_| {}), 1);
    for role in [Role::Client, Role::Server] {
        let before = table.stored(role);
        assert_eq!(table.act(role, Action::Tick(0)), Err(Problem::Moved));
        table.act(role, Action::Fix).unwrap();
        table.sit(role);
        assert_eq!(table.stored(role), before);
        table.act(role, Action::Leave).unwrap();
        table.sit(role);
        assert_eq!(table.act(role, Action::Fix), Err(Problem::EmptyList));
    }
}

#[test]
fn the_server_guesses_until_the_result_settles_some_rows() {
    let mut table = Table::dealt(&movie(|_| {}), 1, By::Link);
    [6, 1, 0, 1].into_iter().for_each(|item| table.act(Role::Server, Action::Guess(item)).unwrap());
    table.finish(By::Link);
    assert_eq!(table.act(Role::Server, Action::Guess(2)), Err(Problem::Moved));
    let Screen::Server(ServerScreen::End { list, result, guess }) = table.screen(Role::Server)
    else {
        panic!()
    };
    assert_eq!(guess, [0, 6]);
    let (yes, no) = (Some(true), Some(false));
    let shown = shown_by_result(&table.invitation, &list, &result);
    assert_eq!(shown, [None, no, yes, None, None, None, yes, no]);
}

fn compare(
    table: &mut Table,
    from: Role,
    mask: usize,
    to: Role,
    by: By,
) -> Result<Comparison, Problem> {
    let end = |table: &Table, role| match table.screen(role) {
        Screen::Database(DatabaseScreen::End { sums, comparison, .. }) => (sums, comparison),
        other => panic!("{other:?}"),
    };
    let leak = table.link(end(table, from).0[mask - 1].1.clone());
    table.hand(&leak, to, by)?;
    Ok(end(table, to).1.unwrap())
}

#[test]
fn two_databases_expose_the_client_s_questions() {
    const DB3: Role = Role::Database(3);
    for by in WAYS {
        let mut table = Table::dealt(&movie(|_| {}), 1, by);
        table.finish(by);
        for (from, to) in [(DB1, DB2), (DB2, DB1)] {
            let seen = compare(&mut table, from, 1, to, by).unwrap();
            assert_eq!(seen.difference, [1, 0, 1, 0, 0, 0, 1, 0]);
            assert_eq!(seen.exposed, Some(vec![0, 2, 6]));
        }
        assert_eq!(compare(&mut table, DB1, 2, DB2, by).unwrap().exposed, Some(vec![2]));
        assert_eq!(compare(&mut table, DB3, 1, DB2, by).unwrap().exposed, Some(vec![2, 6]));
        assert_eq!(compare(&mut table, DB1, 2, DB3, by), Err(Problem::NothingToCompare(2)));
        assert!(matches!(compare(&mut table, DB1, 1, DB1, by), Err(Problem::OtherSeat { .. })));

        let mut table = Table::dealt(&movie_by(Method::Sweep, 3), 1, by);
        table.finish(by);
        assert_eq!(compare(&mut table, DB1, 2, DB2, by).unwrap().exposed, None);
        assert_eq!(compare(&mut table, DB3, 2, DB2, by).unwrap().exposed, Some(vec![0, 2, 6]));
    }
}
