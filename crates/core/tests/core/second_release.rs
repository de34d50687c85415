//! A program on the documented API of release 6389981. It compiled and passed there as it stands,
//! so it must never be edited to suit a change.

use std::panic::UnwindSafe;

use hushpick::wire::{self, Message};
use hushpick::{
    Answer, AnswerError, Catalog, CatalogBuilder, ChaCha, ClassReading, Client, Database, Draft,
    Event, Goal, Method, Query, Randomness, Refusal, Replica, Request, Run, Seat, Secret, Settings,
    SetupError, Slots, Step, SweepExchange, Terms, theory,
};

const CLIENT: [usize; 4] = [0, 2, 3, 6];
const SERVER: [usize; 5] = [1, 2, 3, 6, 7];

fn films() -> Catalog {
    let mut items = CatalogBuilder::default();
    for (name, score) in "ABCDEFGH".chars().zip([4, 5, 4, 3, 5, 2, 4, 5]) {
        items.push_captioned(&name.to_string(), Some("A film"), score.into());
    }
    items.build().unwrap()
}

fn settings(method: Method) -> Settings {
    let mut settings = Settings::default();
    (settings.method, settings.databases) = (method, 3);
    settings
}

fn sendable<T: Send + Sync + Unpin + UnwindSafe>(value: T) -> T {
    value
}

fn carried(message: Message) -> Message {
    let bytes = message.to_bytes();
    assert_eq!(wire::message_length(&bytes), Ok(Some(bytes.len())));
    Message::from_bytes(&bytes).unwrap()
}

#[test]
fn parties_apart_reach_the_result() {
    for (method, download) in [(Method::Sequential, 5), (Method::Sweep, 18)] {
        let catalog = films();
        let terms = Terms::new(&catalog, &settings(method), 4).unwrap();
        let checked: Result<(), SetupError> = terms.check_catalog(&catalog);
        assert!(checked.is_ok() && terms.check_settings(terms.settings()).is_ok());
        assert!(wire::longest(&terms) > terms.items());
        let replicas = Replica::deal(&terms, &catalog, &SERVER, 9, &mut ChaCha::from_key([1; 32]));
        let seated = |replica| match carried(Message::Replica(replica)) {
            Message::Replica(replica) => sendable(Database::new(replica)),
            _ => panic!("not a replica"),
        };
        let mut databases: Vec<Database> = replicas.unwrap().into_iter().map(seated).collect();
        let Seat { deal, database, .. } = databases[2].replica().seat();
        assert_eq!((*deal, *database), (9, 3));
        assert_eq!(databases[0].replica().set(&catalog).unwrap(), SERVER);

        let client = Client::new(&terms, &catalog, &CLIENT, ChaCha::from_key([2; 32]));
        let (mut client, mut round) = (sendable(client.unwrap()), Vec::new());
        let outcome = loop {
            match client.step().unwrap() {
                Step::Send(Request { database, query, probe, .. }) => {
                    assert_eq!(probe.is_none(), method == Method::Sweep);
                    round.push((database, query.clone()));
                }
                Step::Wait => {
                    for (database, query) in round.drain(..) {
                        let (answer, receipt) = databases[database - 1].respond(&query).unwrap();
                        databases[database - 1].restore(receipt.unwrap()).unwrap();
                        client.receive(database, &answer).unwrap();
                    }
                }
                Step::Done(outcome) => break outcome,
                _ => {}
            }
        };
        assert_eq!((outcome.solution, client.cost().download), (vec![2, 6], download));
        let stray = client.receive(1, &Answer::new(9, vec![0]));
        assert_eq!(stray, Err(AnswerError::NotAwaited { database: 1, mask: 9 }));
    }
}

/// Ones for the client's shares, and zeros for the masks.
struct Plain;

impl Randomness for Plain {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        match secret {
            Secret::Share { round: 1.., database: 1.. } => slots.fill_from_symbols(|| 1),
            Secret::SweepMask(_) => slots.fill_from_bytes(|bytes| bytes.fill(0)),
            _ => panic!("a sweep draws nothing else"),
        }
    }
}

#[test]
fn a_sweep_tells_its_events() {
    let mut draft = Draft::new(films(), CLIENT.into(), SERVER.into());
    draft.settings = settings(Method::Sweep);
    let scenario = draft.validate().unwrap();
    let (mut run, mut told) = (sendable(Run::new(&scenario, Plain)), Vec::new());
    while let Some(event) = run.step() {
        match event {
            Event::Swept(SweepExchange { round, database: 1, query, answer, .. }) => {
                assert_eq!((query.mask(), answer.mask(), query.symbol(0)), (round, round, 1));
                told.push(format!("{:?}", answer.symbols().collect::<Vec<u32>>()));
            }
            Event::Combined(ClassReading { round, asked, common, .. }) => {
                told.push(format!("{round} {asked:?} {common:?}"));
            }
            _ => {}
        }
    }
    assert_eq!(told, ["[1, 0, 1]", "1 [] []", "[0, 1, 1]", "2 [0, 2, 6] [2, 6]"]);
    let forms = (theory::sweep_rounds(&scenario), theory::swept_items(&scenario));
    assert_eq!((forms, theory::upload(&scenario), theory::probes(&scenario)), ((2, 6), 18, 0));
    assert_eq!(scenario.catalog().classes(Goal::Max, 0..8)[0], [1, 4, 7]);
    let mut database = Database::replicate(&scenario, &mut Plain).remove(0);
    assert_eq!(database.answer(&Query::new(1, vec![0; 3])), Err(Refusal::NotOneSymbol));
    assert_eq!(Method::ALL[4].name().parse(), Ok(Method::Sweep));
    assert!(!Method::Sweep.ranks_classes());
}
