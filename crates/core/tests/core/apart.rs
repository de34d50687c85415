//! Parties built from only what each may know.

use hushpick::wire::Message;
use hushpick::{
    Answer, AnswerError, Client, Database, Goal, Query, Refusal, Replica, SetupError, Step, Terms,
    theory,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

pub fn terms(scenario: &Scenario) -> Terms {
    Terms::new(scenario.catalog(), scenario.settings(), scenario.client().len()).unwrap()
}

pub fn deal(scenario: &Scenario) -> Vec<Replica> {
    let randomness = &mut ChaCha::from_seed(1);
    Replica::deal(&terms(scenario), scenario.catalog(), scenario.server(), 9, randomness).unwrap()
}

pub fn client(scenario: &Scenario) -> Client<ChaCha> {
    Client::new(&terms(scenario), scenario.catalog(), scenario.client(), ChaCha::from_seed(1))
        .unwrap()
}

fn carried(message: Message) -> Message {
    Message::from_bytes(&message.to_bytes()).unwrap()
}

/// Carries everything as bytes. `meddle` gets each round's answers before the client does.
pub fn converse(
    scenario: &Scenario,
    mut meddle: impl FnMut(&mut Vec<(usize, Answer)>),
) -> Result<(Outcome, usize), AnswerError> {
    let receive = |replica| match carried(Message::Replica(replica)) {
        Message::Replica(replica) => Database::new(replica),
        _ => panic!("not a replica"),
    };
    let mut databases: Vec<Database> = deal(scenario).into_iter().map(receive).collect();
    let (mut client, mut answers, mut waits) = (client(scenario), Vec::new(), 0);
    loop {
        match client.step()? {
            Step::Send(sent) => {
                let Message::Query(query) = carried(Message::Query(sent.query.clone())) else {
                    panic!("not a query")
                };
                let answer = databases[sent.database - 1].respond(&query).unwrap().0;
                assert_eq!(
                    carried(Message::Answer(answer.clone())),
                    Message::Answer(answer.clone())
                );
                answers.push((sent.database, answer));
            }
            Step::Wait => {
                waits += 1;
                meddle(&mut answers);
                while let Some((database, answer)) = answers.pop() {
                    client.receive(database, &answer)?;
                }
            }
            Step::Done(outcome) => return Ok((outcome, waits)),
            _ => {}
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::with_cases(600) })]

    #[test]
    fn parties_apart_agree_with_a_run_and_wait_once_a_round(
        items in prop::collection::vec((0..200u8, 0..2u8, 0..8u8), 0..200),
        levels in prop_oneof![1..4u8, 1..200u8],
        method in prop::sample::select(Method::ALL),
        databases in 2..7usize,
        field in prop::sample::select(vec![None, Some(211), Some(65_537), Some(2_147_483_647)]),
        (minimise, padded, turn) in any::<(bool, bool, usize)>(),
    ) {
        let scores: Vec<u8> = items.iter().map(|item| item.0 % levels).collect();
        let flags = |held: fn(&(u8, u8, u8)) -> bool| items.iter().map(|item| held(item).into()).collect::<Vec<u8>>();
        let mut draft = draft(&scores, &members(&flags(|item| item.1 == 0)), &members(&flags(|item| item.2 == 0)));
        draft.settings.assume_overlap = draft.client.len() + draft.server.len() > scores.len();
        let scenario = with(draft, |settings| {
            (settings.method, settings.databases, settings.threshold) = (method, databases, Some(2));
            (settings.field, settings.padded) = (field, padded);
            settings.goal = if minimise { Goal::Min } else { Goal::Max };
        });
        let mut queries = 0;
        let (outcome, waits) = converse(&scenario, |answers| {
            let count = answers.len();
            queries += count as u64;
            answers.rotate_left(turn % count);
        }).unwrap();
        prop_assert_eq!(&outcome, &run(&scenario));
        let (cost, most) = (outcome.cost, client(&scenario).most_cost());
        prop_assert_eq!(waits, cost.rounds);
        prop_assert_eq!(queries, theory::queries(&scenario));
        prop_assert!(cost.upload <= most.upload && cost.download <= most.download && cost.rounds <= most.rounds);

        let replica = deal(&scenario).remove(databases - 1);
        let set = replica.set(scenario.catalog()).unwrap();
        prop_assert_eq!(&set, scenario.server());
        let rebuilt = Replica::from_parts(&terms(&scenario), 9, databases, scenario.catalog(), &set, replica.secrets());
        prop_assert_eq!(rebuilt, Ok(replica));
    }
}

#[test]
fn apart_the_last_item_is_skipped_only_under_assume_overlap() {
    for (assume, download) in [(false, 4), (true, 2)] {
        let scenario = with(draft(&[3, 2, 1, 1], &[0, 1], &[1, 2, 3]), |settings| {
            settings.assume_overlap = assume
        });
        assert!(scenario.overlap_is_certain());
        assert_eq!(converse(&scenario, |_| {}).unwrap().0.cost.download, download);
    }
}

#[test]
fn answers_that_no_set_could_give_are_refused() {
    // In which round the last answer is shifted, by how much, and at which symbol.
    for (method, padded, scoring, round, shift, place) in [
        (Method::Sequential, false, 0, 1, 2, 0), // four of three items
        (Method::Sequential, false, 0, 2, 1, 0), // a yes-or-no of 2
        (Method::Sequential, false, 0, 2, 10, 0), // too few left to make up the count
        (Method::Sequential, true, 2, 2, 1, 0),  // padding that is not 0
        (Method::Packed, false, 0, 1, 2, 0),     // a fourth bit of three
        (Method::Sweep, false, 0, 1, 1, 1),      // an item that was not asked about
    ] {
        let scenario = movie(scoring, |settings| {
            (settings.method, settings.padded, settings.field) = (method, padded, Some(11));
        });
        let mut rounds = 0;
        let result = converse(&scenario, |answers| {
            rounds += 1;
            if let (Some((_, answer)), true) = (answers.last_mut(), rounds == round) {
                let mut symbols: Vec<u32> = answer.symbols().collect();
                symbols[place] = (symbols[place] + shift) % scenario.field().order();
                *answer = Answer::new(answer.mask(), symbols);
            }
        });
        assert_eq!(result, Err(AnswerError::Impossible { round }), "{method:?} {shift}");
    }
}

#[test]
fn a_stray_answer_is_refused_and_changes_nothing() {
    for (method, length, order) in
        [(Method::Sequential, 1, 5), (Method::Sweep, 3, 2), (Method::Sealed, 8, 2)]
    {
        let mut client = client(&movie(0, |settings| settings.method = method));
        assert!(matches!(client.step(), Ok(Step::Send(sent)) if sent.database == 1));
        let mut give =
            |database, mask, symbols| client.receive(database, &Answer::new(mask, symbols));
        for (database, mask) in [(0, 1), (2, 1), (3, 1), (1, 0), (1, 2), (usize::MAX, usize::MAX)] {
            let refused = AnswerError::NotAwaited { database, mask };
            assert_eq!(give(database, mask, vec![0; length]), Err(refused));
        }
        assert_eq!(
            give(1, 1, vec![]),
            Err(AnswerError::WrongLength { found: 0, expected: length })
        );
        assert_eq!(give(1, 1, vec![order; length]), Err(AnswerError::SymbolTooLarge { order }));
        assert_eq!(give(1, 1, vec![1; length]), Ok(()));
        assert!(give(1, 1, vec![1; length]).is_err());
        assert_eq!(client.cost().download, length as u64);
    }
}

#[test]
fn a_mask_answers_one_query_however_often_and_across_restarts() {
    for (method, length) in [(Method::Sequential, 8), (Method::Sweep, 3), (Method::Sealed, 8)] {
        let replica = deal(&movie(0, |settings| settings.method = method)).remove(0);
        let (query, other) = (Query::new(1, vec![1; length]), Query::new(1, vec![0; length]));
        let mut database = Database::new(replica.clone());
        let (answer, receipt) = database.respond(&query).unwrap();
        let mut restarted = Database::new(replica.clone());
        restarted.restore(receipt.unwrap()).unwrap();
        for database in [&mut database, &mut restarted] {
            assert_eq!(database.respond(&other), Err(Refusal::MaskSpent { mask: 1 }));
            assert_eq!(database.respond(&query), Ok((answer.clone(), None)));
        }
        let foreign = Database::new(replica).respond(&other).unwrap().1.unwrap();
        assert_eq!(restarted.restore(foreign), Err(Refusal::MaskSpent { mask: 1 }));
    }
}

#[test]
fn terms_name_what_differs() {
    let scenario = movie(0, |_| {});
    let terms = terms(&scenario);
    type Change = fn(&mut Settings);
    let changes: [(&str, Change); 6] = [
        ("method = sequential, but method = sweep", |settings| settings.method = Method::Sweep),
        ("databases = 2, but databases = 3", |settings| settings.databases = 3),
        ("goal = max, but goal = min", |settings| settings.goal = Goal::Min),
        ("field = 5, but field = 7", |settings| settings.field = Some(7)),
        ("padded = false", |settings| settings.padded = true),
        ("assume_overlap = false", |settings| settings.assume_overlap = true),
    ];
    for (named, change) in changes {
        let error = terms.check_settings(movie(0, change).settings()).unwrap_err();
        assert!(error.to_string().contains(named), "{error}");
    }
    let unused = movie(0, |settings| (settings.seed, settings.threshold) = (Some(1), Some(2)));
    assert_eq!(terms.check_settings(unused.settings()), Ok(()));

    let rebuilt = |change: fn(&str) -> (String, Option<&str>)| {
        let mut builder = CatalogBuilder::default();
        for (name, score) in scenario.catalog().items() {
            let (name, caption) = change(name);
            builder.push_captioned(&name, caption, score);
        }
        terms.check_catalog(&builder.build().unwrap())
    };
    assert_eq!(rebuilt(|name| (name.into(), Some("a private caption"))), Ok(()));
    assert_eq!(rebuilt(|name| (name.replace('H', "I"), None)), Err(SetupError::CatalogContent));
    assert_eq!(terms.check_catalog(movie(1, |_| {}).catalog()), Err(SetupError::CatalogContent));
    let join = |set: &[usize]| Client::new(&terms, scenario.catalog(), set, ChaCha::from_seed(1));
    assert_eq!(join(&[0, 1, 2, 3, 4]).unwrap_err(), SetupError::ClientSize { bound: 4 });
    assert!(join(&[8]).is_err() && join(&[1, 1]).is_err());
}
