//! What a database and the client work out, and what they are told of a slip.

use hushpick_together::{Inquiry, Mistake};

use super::*;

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
        assert_eq!(attempt(('٠'..).nth(right as usize).unwrap().into()), None);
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

/// The client, once it has every answer of its first round.
fn first_round(scenario: &Scenario, seed: u64) -> (Invitation, Inquiry) {
    let mut table = Table::dealt(scenario, seed, By::Link);
    loop {
        if let Screen::Client(ClientScreen::Review(inquiry)) = table.screen(Role::Client) {
            return (table.invitation, inquiry);
        }
        let answer = table.ask(By::Link).1;
        table.hand(&answer, Role::Client, By::Link).unwrap();
    }
}

#[test]
fn the_client_s_subtraction_by_hand_is_marked_with_a_reason() {
    let mut reasons = Vec::new();
    for seed in 0..12 {
        let (invitation, inquiry) = first_round(&movie(|_| {}), seed);
        let pair = inquiry.combinations().remove(0);
        let (asked, noise) = (inquiry.answer(2, 1)[0], inquiry.answer(1, 1)[0]);
        let mark = |typed: &str| pair.mark(&invitation, typed).err();
        // Two of the client's three best films are shared.
        assert_eq!([mark("2"), mark("２"), mark("")], [None, None, Some(Mistake::NotANumber)]);
        assert_eq!(
            [mark("−3"), mark("7")],
            [Mistake::Negative(5), Mistake::NotReduced(5)].map(Some)
        );
        assert_eq!(mark("3"), Some(Mistake::Backwards));
        for wrong in [0, 1, 4] {
            let reason = match wrong == (asked + noise) % 5 {
                true => Mistake::Added,
                false => Mistake::Difference { asked, noise, order: 5 },
            };
            assert_eq!(mark(&wrong.to_string()), Some(reason.clone()));
            reasons.push(reason);
        }
    }
    assert!(reasons.contains(&Mistake::Added));
}

#[test]
fn under_sealed_the_client_reads_down_to_the_match_and_the_rest_varies() {
    let mut tails = std::collections::BTreeSet::new();
    for seed in 0..24 {
        let (invitation, inquiry) = first_round(&movie_by(Method::Sealed, 2), seed);
        let all = inquiry.combinations().remove(0);
        assert_eq!(all.value[..6], [0, 0, 0, 0, 1, 1]);
        tails.insert(all.value[6..].to_vec());
        assert_eq!(all.mark(&invitation, "00001000"), Err(Mistake::Row(6)));
        assert_eq!([0, 2, 3].map(|item| inquiry.knows(item)), [Some(false), Some(true), None]);
    }
    assert_eq!(tails.len(), 4);
}

#[test]
fn a_count_below_the_threshold_can_still_show_what_is_shared() {
    let mut draft = movie_by(Method::Threshold, 2).to_draft();
    (draft.client, draft.settings.threshold) = (vec![2, 6], Some(3));
    let inquiry = first_round(&draft.validate().unwrap(), 1).1;
    assert_eq!([2, 6].map(|item| inquiry.knows(item)), [Some(true); 2]);
    assert!(inquiry.outcome.unwrap().solution.is_empty());
}
