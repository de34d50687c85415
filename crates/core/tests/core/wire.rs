//! The encoding: fixed vectors, and damage of every kind.

use hushpick::wire::{self, Message, WireError};
use hushpick::{Client, Database, Query, Step};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sha2::{Digest, Sha256};

use crate::apart::{deal, terms};
use crate::*;

/// One of each kind, from the movie example under seed 1.
fn samples() -> Vec<Message> {
    let mut messages = vec![
        Message::Begin(0x0102_0304_0506_0708),
        Message::Announcement(vec![2, 6, 300]),
        Message::Noted,
        Message::Refused("no".into()),
        Message::Failed("full".into()),
    ];
    for method in [Method::Sequential, Method::Sweep, Method::Sealed] {
        let scenario = movie(0, |settings| settings.method = method);
        let (terms, replica) = (terms(&scenario), deal(&scenario).remove(0));
        let (catalog, randomness) = (scenario.catalog(), ChaCha::from_seed(1));
        let mut client = Client::new(&terms, catalog, scenario.client(), randomness).unwrap();
        let Ok(Step::Send(sent)) = client.step() else { panic!("no query") };
        let (answer, receipt) = Database::new(replica.clone()).respond(sent.query).unwrap();
        messages.extend([
            Message::Terms(terms),
            Message::Seat(replica.seat().clone()),
            Message::Replica(replica),
            Message::Query(sent.query.clone()),
            Message::Answer(answer),
            Message::Receipt(receipt.unwrap()),
        ]);
    }
    messages
}

/// With a check that matches, so that the body is read.
fn framed(label: u8, body: &[u8]) -> Vec<u8> {
    let mut bytes = [&[0xb7, label, body.len() as u8], body].concat();
    bytes.extend_from_slice(&Sha256::digest(&bytes)[..4]);
    bytes
}

/// `vectors.txt` was worked out by a separate program, which shares no code with this crate.
#[test]
fn the_encoding_is_fixed() {
    let vectors: Vec<&str> = include_str!("vectors.txt").lines().collect();
    assert_eq!(vectors.len(), samples().len());
    for (message, line) in samples().into_iter().zip(vectors) {
        let bytes = message.to_bytes();
        let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
        assert_eq!(Some(&*hex), line.split(' ').next_back(), "{line}");
        assert_eq!(wire::message_length(&bytes[..7]), Ok(Some(bytes.len())));
        assert_eq!(Message::from_bytes(&bytes), Ok(message));
    }
}

#[test]
fn every_cut_and_every_flipped_bit_is_noticed() {
    for bytes in samples().iter().map(Message::to_bytes) {
        for length in 0..bytes.len() {
            assert_eq!(Message::from_bytes(&bytes[..length]), Err(WireError::Truncated));
        }
        for bit in 0..8 * bytes.len() {
            let mut damaged = bytes.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            assert!(Message::from_bytes(&damaged).is_err());
        }
        assert!(Message::from_bytes(&[&bytes[..], &[0]].concat()).is_err());
    }
}

#[test]
fn strangers_are_told_by_their_first_bytes() {
    assert_eq!(wire::message_length(b"W"), Err(WireError::Foreign));
    assert_eq!(wire::message_length(&[0xb7, 0x34]), Err(WireError::Version { found: 3 }));
    let huge = [0xb7, 0x14, 0xff, 0xff, 0xff, 0xff, 0x0f];
    assert_eq!(wire::message_length(&huge), Err(WireError::Oversized));
    // A query that claims nine million symbols and brings none.
    let hollow = framed(0x14, &[1, 0xc0, 0xa8, 0xa5, 0x04, 31]);
    assert_eq!(
        Message::from_bytes(&hollow),
        Err(WireError::Malformed { reason: "a part is missing" })
    );
    let long = Message::Refused("é".repeat(9000)).to_bytes();
    assert_eq!(Message::from_bytes(&long), Ok(Message::Refused("é".repeat(500))));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::with_cases(20_000) })]

    /// What is accepted has no second encoding, and is safe to use.
    #[test]
    fn mutated_bodies_are_refused_or_sound(
        sample in prop::sample::select(samples()),
        edits in prop::collection::vec((0..4u8, any::<usize>(), prop_oneof![0..10u8, any::<u8>()]), 1..4),
    ) {
        let bytes = sample.to_bytes();
        let (mut label, mut body) = (bytes[1], bytes[3..bytes.len() - 4].to_vec());
        for (edit, place, byte) in edits {
            let place = place % (body.len() + 1);
            match edit {
                0 if place < body.len() => body[place] = byte,
                1 if place < body.len() => drop(body.remove(place)),
                2 if byte < 3 => label = 0x10 | place as u8 & 0xf,
                _ => body.insert(place, byte),
            }
        }
        let bytes = framed(label, &body);
        let Ok(message) = Message::from_bytes(&bytes) else { return Ok(()) };
        prop_assert_eq!(message.to_bytes(), bytes);
        let scenario = movie(0, |_| {});
        match message {
            Message::Replica(replica) => {
                let _ = (replica.set(scenario.catalog()), replica.masks());
                let mut database = Database::new(replica);
                for length in 0..10 {
                    let _ = database.respond(&Query::new(length % 3, vec![1; length]));
                }
            }
            Message::Terms(terms) => {
                let client = Client::new(&terms, scenario.catalog(), &[0, 2], ChaCha::from_seed(1));
                prop_assert!(client.map_or(true, |mut client| client.step().is_ok()));
            }
            Message::Query(query) => drop(Database::new(deal(&scenario).remove(0)).respond(&query)),
            _ => {}
        }
    }
}

#[test]
fn symbols_of_every_width_take_just_their_bits() {
    for width in 1..=32 {
        for length in [1, 7, 8, 63, 64, 65, 90] {
            let top = u32::MAX >> (32 - width);
            let symbols = (0..length).map(|place: u32| top ^ place.wrapping_mul(0x9e37_79b9) & top);
            let query = Message::Query(Query::new(1, symbols.collect()));
            let (bytes, packed) = (query.to_bytes(), (width * length).div_ceil(8) as usize);
            assert_eq!(bytes.len(), packed + if packed < 125 { 10 } else { 11 });
            assert_eq!(Message::from_bytes(&bytes), Ok(query));
        }
    }
}
