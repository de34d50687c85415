use hushpick_recorder::{Moment, Recording, Viewpoint};

use crate::*;

fn record(scenario: &Scenario) -> Recording {
    Recording::new(scenario, &mut ChaCha::from_seed(5))
}

#[test]
fn the_recording_holds_the_run_s_own_messages() {
    let scenario = movie(0, |settings| settings.databases = 3);
    let view = record(&scenario).view(usize::MAX, Viewpoint::Everyone);
    let rows: Vec<Row> = (view.messages.iter())
        .map(|message| {
            (
                message.round,
                message.database,
                message.mask,
                message.query.to_vec(),
                message.answer.unwrap(),
            )
        })
        .collect();
    assert_eq!(rows, transcript(&scenario, 5));
    let masks = view.server.unwrap().masks;
    for message in view.messages {
        assert_eq!(
            message.answer,
            Some((message.product.unwrap() as u32 + masks[message.mask - 1]) % 5)
        );
    }
}

#[test]
fn nothing_shows_before_the_client_knows_it() {
    let recording = record(&movie(0, |_| {}));
    let timeline = recording.timeline(Viewpoint::Client);
    let first = |wanted| timeline.iter().find(|step| step.1 == wanted).unwrap().0;
    for &(step, _) in &timeline {
        let view = recording.view(step, Viewpoint::Client);
        let client = view.client.unwrap();
        assert_eq!(client.classes.is_empty(), step < first(Moment::Rank));
        assert_eq!(client.rank.is_none(), step < first(Moment::Subtract));
        assert_eq!(view.solution.is_none(), step < recording.last_step() - 1);
        assert_eq!(
            view.messages.iter().any(|message| message.answer.is_some()),
            step >= first(Moment::Answer)
        );
        assert!(
            view.server.is_none() && view.messages.iter().all(|message| message.product.is_none())
        );
        assert_eq!(client.known[3], None, "the client never learns about D");
    }
}

#[test]
fn a_database_holds_only_its_own_messages() {
    let recording = record(&movie(0, |settings| settings.databases = 5));
    for step in 0..=recording.last_step() {
        let view = recording.view(step, Viewpoint::Database(3));
        assert!(view.client.is_none());
        assert!(
            view.messages.iter().all(|message| message.database == 3 && message.probe.is_none())
        );
        assert_eq!(view.solution.is_some(), step == recording.last_step());
    }
    let moments = |database| {
        recording
            .timeline(Viewpoint::Database(database))
            .iter()
            .map(|step| step.1)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        moments(3),
        [Moment::Start, Moment::Send, Moment::Compute, Moment::Answer, Moment::Announce]
    );
    assert_eq!(moments(5), [Moment::Start, Moment::Announce]);
}
