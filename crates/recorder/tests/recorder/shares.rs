//! The recording of a method that splits.

use hushpick::Decision;
use hushpick_recorder::{Moment, Recording, Viewpoint};

use crate::*;

#[test]
fn field_padding_and_overlap_change_nothing() {
    let plain = sweeping(movie(0, |_| {}).to_draft(), 3);
    let changed = with(plain.to_draft(), |settings| {
        (settings.field, settings.padded, settings.assume_overlap) = (Some(11), true, true);
    });
    let rounds = |scenario| {
        Recording::new(scenario, &mut ChaCha::from_seed(1)).view(99, Viewpoint::Everyone).shares
    };
    assert_eq!((changed.field().order(), rounds(&changed)), (2, rounds(&plain)));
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
