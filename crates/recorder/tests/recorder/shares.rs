//! The recording of a method that splits.

use hushpick::Decision;
use hushpick_recorder::{Moment, Recording, Viewpoint};

use crate::*;

#[test]
fn field_padding_and_overlap_change_nothing() {
    for method in [Method::Sweep, Method::Sealed] {
        let plain = movie(0, |settings| (settings.method, settings.databases) = (method, 3));
        let changed = with(plain.to_draft(), |settings| {
            (settings.field, settings.padded, settings.assume_overlap) = (Some(11), true, true);
        });
        let rounds = |scenario| {
            Recording::new(scenario, &mut ChaCha::from_seed(1)).view(99, Viewpoint::Everyone).shares
        };
        assert_eq!((changed.field().order(), rounds(&changed)), (2, rounds(&plain)));
    }
}

#[test]
fn the_recording_shows_each_party_only_what_it_holds() {
    use Moment::*;
    let scenario = sweeping(movie(0, |_| {}).to_draft(), 3);
    let recording = Recording::new(&scenario, &mut ChaCha::from_seed(5));
    let moments =
        |viewpoint| recording.timeline(viewpoint).iter().map(|step| step.1).collect::<Vec<_>>();
    let round = [Draw, Build, Send, Compute, Answer, Subtract];
    let (empty, pick) = (Decide(Decision::ClassEmpty { rank: 1 }), Decide(Decision::Pick));
    let whole = [&[Start, Rank][..], &round, &[empty], &round, &[pick, Announce]].concat();
    assert_eq!(moments(Viewpoint::Client), whole);
    let own = [&[Start], &round[2..5], &round[2..5], &[Announce]].concat();
    assert_eq!(moments(Viewpoint::Database(2)), own);

    // Steps 9 to 14 are the second round: queries, products and answers held, and the sum.
    let held = |step, viewpoint| {
        let sweep = recording.view(step, viewpoint).shares.unwrap();
        let round = sweep.current().unwrap();
        let mut counts = [0, 0, 0, usize::from(round.sum.is_some())];
        for share in &round.shares {
            let rows = [&share.query, &share.product, &share.answer];
            counts.iter_mut().zip(rows).for_each(|(count, row)| *count += row.iter().len());
        }
        counts
    };
    let client =
        [[2, 0, 0, 0], [3, 0, 0, 0], [3, 0, 0, 0], [3, 0, 0, 0], [3, 0, 3, 0], [3, 0, 3, 1]];
    assert_eq!([9, 10, 11, 12, 13, 14].map(|step| held(step, Viewpoint::Client)), client);
    assert_eq!(
        [11, 12].map(|step| held(step, Viewpoint::Database(3))),
        [[1, 0, 0, 0], [1, 1, 1, 0]]
    );

    let end = |viewpoint| recording.view(usize::MAX, viewpoint).shares.unwrap();
    let masks = |viewpoint| end(viewpoint).masks.iter().map(Option::is_some).collect::<Vec<_>>();
    assert_eq!(masks(Viewpoint::Client), [false; 3]);
    assert_eq!(masks(Viewpoint::Database(2)), [false, true, false]);
    assert!(end(Viewpoint::Database(2)).rounds.iter().all(|round| round.wanted.is_none()));
    let last = end(Viewpoint::Everyone).rounds.remove(1);
    assert_eq!((letters(&last.items), &*last.sum.unwrap()), ("ACG".into(), &[0, 1, 1][..]));
    for share in last.shares {
        let [product, mask, answer] = [share.product, share.mask, share.answer].map(Option::unwrap);
        assert!((0..3).all(|place| product[place] ^ mask[place] == answer[place]));
    }
}

#[test]
fn a_sealed_round_shows_the_client_only_its_clear_rows_and_never_the_coins() {
    let scenario = movie(0, |settings| settings.method = Method::Sealed);
    for seed in 0..20 {
        let recording = Recording::new(&scenario, &mut ChaCha::from_seed(seed));
        for step in 0..=recording.last_step() {
            let seen = recording.view(step, Viewpoint::Client);
            assert_eq!(seen.client.unwrap().known[3], None, "D is common, but below the match");
            let shares = seen.shares.unwrap();
            assert!(shares.coins.is_none());
            for round in shares.rounds {
                assert!(round.shares.iter().all(|share| share.sealed.is_none()));
                assert_eq!(round.clear, round.sum.map(|_| 6));
            }
        }
        let whole = recording.view(usize::MAX, Viewpoint::Everyone).shares.unwrap();
        let (coins, [round]) = (whole.coins.unwrap(), &whole.rounds[..]) else {
            panic!("not one round")
        };
        assert_eq!(letters(&round.items), "BEHACGDF");
        // C and G match, and so does D. The row of D takes in coins 2 and 1.
        let d = 1 ^ coins[1] ^ coins[0];
        assert_eq!(round.sum.as_ref().unwrap()[..7], [0, 0, 0, 0, 1, 1, d]);
        let [first, second] = [0, 1].map(|place| round.shares[place].sealed.as_ref().unwrap());
        assert_eq!(first[6] ^ second[6], d);
        let own = recording.view(usize::MAX, Viewpoint::Database(1)).shares.unwrap();
        assert!(own.coins.is_some() && own.rounds[0].clear.is_none());
    }
}
