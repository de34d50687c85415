use hushpick::{CatalogBuilder, Draft, Goal, theory};
use hushpick_together::{Comparison, Mistake};

use super::*;

fn check(scenario: &Scenario, by: By) {
    let mut table = Table::dealt(scenario, 1, by);
    table.finish(by);
    let (solution, label) = (theory::solution(scenario), format!("{:?}", scenario.settings()));
    let Screen::Client(ClientScreen::Announce { progress, .. }) = table.screen(Role::Client) else {
        panic!("{label}")
    };
    assert_eq!(progress.outcome.as_ref().unwrap().solution, solution, "{label}");
    for item in 0..scenario.catalog().len() {
        let truth = scenario.server().contains(&item);
        assert!(progress.knows(item).is_none_or(|known| known == truth), "{label}");
        assert!(progress.knows(item).is_some() || !solution.contains(&item), "{label}");
    }
    for role in Role::all(scenario.settings().databases).skip(1) {
        let (Screen::Server(ServerScreen::End { result, list })
        | Screen::Database(DatabaseScreen::End { result, list, .. })) = table.screen(role)
        else {
            panic!("{label}")
        };
        assert_eq!((&result, &list[..]), (&solution, scenario.server()), "{label}");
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
    ] {
        (draft.settings.method, draft.settings.databases, draft.settings.field) =
            (method, databases, field);
        check(&draft.clone().validate().unwrap(), By::Code);
    }
}

#[test]
fn the_movie_example_takes_the_paper_s_five_queries() {
    let links = Table::dealt(&movie(|_| {}), 1, By::Link).finish(By::Link);
    let asked = Vec::from_iter(links.iter().step_by(2).map(|link| link.message.database()));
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
fn a_sum_by_hand_is_marked_with_a_reason() {
    let mut reasons = Vec::new();
    for seed in 0..12 {
        let mut table = Table::dealt(&movie(|_| {}), seed, By::Link);
        table.hand(&table.shown(Role::Client), DB1, By::Link).unwrap();
        let Sum { query, mask, .. } = table.sum(DB1);
        let total: u32 = [1, 2, 3, 6, 7].map(|item| query[item]).iter().sum();
        let right = (total + mask[0]) % 5;
        let mut attempt = |text: String| {
            table.act(DB1, Action::Work { query: query.clone(), attempt: Some(text) }).err()
        };
        assert_eq!(attempt("two".into()), Some(Mistake::NotANumber.into()));
        assert_eq!(attempt((right + 5).to_string()), Some(Mistake::NotReduced(5).into()));
        for wrong in (0..5).filter(|&wrong| wrong != right) {
            let mistake = match wrong {
                _ if wrong == total % 5 => Mistake::NoMask,
                _ if wrong == (query.iter().sum::<u32>() + mask[0]) % 5 => Mistake::AllRows,
                _ => Mistake::Sum { total: total.into(), order: 5 },
            };
            assert_eq!(attempt(wrong.to_string()), Some(mistake.clone().into()));
            reasons.push(mistake);
        }
        assert_eq!(attempt(format!(" {right} ")), None);
    }
    assert!(reasons.contains(&Mistake::NoMask) && reasons.contains(&Mistake::AllRows));
}

#[test]
fn a_sweep_by_hand_is_marked_row_by_row() {
    let mut table = Table::dealt(&movie_by(Method::Sweep, 2), 1, By::Link);
    table.hand(&table.shown(Role::Client), DB1, By::Link).unwrap();
    let Sum { query, mask, rows, .. } = table.sum(DB1);
    assert_eq!(rows, [1, 4, 7]);
    let [first, second, third] = [query[0] ^ mask[0], mask[1], query[2] ^ mask[2]];
    let mut attempt =
        |text| table.act(DB1, Action::Work { query: query.clone(), attempt: Some(text) }).err();
    assert_eq!(attempt("012".into()), Some(Mistake::NotBits(3).into()));
    assert_eq!(attempt(format!("{first}{}{third}", 1 - second)), Some(Mistake::Row(2).into()));
    assert_eq!(attempt(format!("{first} {second} {third}")), None);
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
