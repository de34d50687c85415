//! A mask never answers two different queries, whatever happens to `answer` or its disk.

use std::io::Write;
use std::process::Child;

use hushpick::wire::{self, Message};
use hushpick::{Answer, Query};

use crate::*;

const REPLICA: &str = "deal/database-1.replica";

fn query(mask: usize, symbol: u32) -> Message {
    Message::Query(Query::new(mask, vec![symbol; 8]))
}

fn dealt() -> (Folder, Vec<u8>) {
    let folder = Folder::new();
    folder.deal("deal", "");
    let fresh = fs::read(folder.path(REPLICA)).unwrap();
    (folder, fresh)
}

pub fn start(folder: &Folder, limits: &str) -> Child {
    let mut command = folder.shell(&format!("{limits} exec hushpick answer {REPLICA}"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap()
}

/// A database that has already stopped is no failure here.
pub fn say(database: &mut Child, messages: &[Message]) {
    let bytes: Vec<u8> = messages.iter().flat_map(Message::to_bytes).collect();
    let _ = database.stdin.as_mut().unwrap().write_all(&bytes);
}

/// All that it sent but its greeting.
pub fn replies(database: Child) -> Vec<Message> {
    let (output, mut messages) = (database.wait_with_output().unwrap(), Vec::new());
    let mut rest = &output.stdout[..];
    while let Some(length) = wire::message_length(rest).unwrap() {
        messages.push(Message::from_bytes(rest.split_off(..length).unwrap()).unwrap());
    }
    messages.retain(|message| !matches!(message, Message::Seat(_)));
    messages
}

pub fn session(folder: &Folder, limits: &str, messages: &[Message]) -> Vec<Message> {
    let mut database = start(folder, limits);
    say(&mut database, &[&[Message::Begin(1)], messages].concat());
    replies(database)
}

pub fn answered(replies: Vec<Message>) -> Vec<Answer> {
    let answer = |reply| if let Message::Answer(answer) = reply { Some(answer) } else { None };
    replies.into_iter().filter_map(answer).collect()
}

#[track_caller]
pub fn refused(replies: &[Message], cause: &str) {
    let named = matches!(replies.last(), Some(Message::Refused(reason)) if reason.contains(cause));
    assert!(named, "{replies:?}");
}

#[test]
fn the_same_query_gets_the_same_answer_and_no_other_does() {
    let (folder, _) = dealt();
    let first = session(&folder, "", &[query(1, 1), query(1, 1)]);
    assert!(first.len() == 2 && first[0] == first[1]);
    assert_eq!(session(&folder, "", &[query(1, 1)]), first[..1]);
    refused(&session(&folder, "", &[query(1, 2)]), "deal again");
    refused(&session(&folder, "", &[query(9, 1)]), "no mask 9");
    refused(&session(&folder, "", &[query(2, 5)]), "not below q");
    refused(&session(&folder, "", &[Message::Noted]), "not for a database");
    refused(&session(&folder, "", &[Message::Announcement(vec![8])]), "past the catalogue");

    assert_eq!(session(&folder, "", &[Message::Announcement(vec![2])]), [Message::Noted]);
    refused(&session(&folder, "", &[Message::Announcement(vec![3])]), "deal again");
    refused(&session(&folder, "", &[query(2, 1)]), "deal again");
    let mut unbegun = start(&folder, "");
    say(&mut unbegun, &[query(1, 1)]);
    refused(&replies(unbegun), "did not begin");
}

#[test]
fn not_after_a_kill_at_any_moment() {
    let (folder, fresh) = dealt();
    let queries: Vec<Message> = (1..=8).map(|mask| query(mask, 1)).collect();
    // Ever later kills, until one comes after the last answer.
    for delay in std::iter::successors(Some(0), |delay| Some(delay + delay / 16 + 50)) {
        folder.write(REPLICA, &fresh);
        let mut database = start(&folder, "");
        say(&mut database, &[&[Message::Begin(1)], &queries[..]].concat());
        std::thread::sleep(Duration::from_micros(delay));
        database.kill().unwrap();
        let given = answered(replies(database));
        if let Some(last) = given.last() {
            refused(&session(&folder, "", &[query(last.mask(), 2)]), "already answered");
        }
        let resumed = answered(session(&folder, "", &queries));
        assert!(resumed.len() == 8 && resumed.starts_with(&given));
        if given.len() == 8 {
            return;
        }
    }
}

#[test]
fn not_from_many_processes_at_once() {
    let (folder, fresh) = dealt();
    for _ in 0..20 {
        folder.write(REPLICA, &fresh);
        let mut databases: Vec<Child> = (0..5).map(|_| start(&folder, "")).collect();
        std::thread::sleep(Duration::from_millis(20));
        for (symbol, database) in (0..).zip(&mut databases) {
            say(database, &[Message::Begin(1), query(1, symbol)]);
        }
        assert_eq!(databases.into_iter().flat_map(|one| answered(replies(one))).count(), 1);
    }
}

#[test]
fn not_on_a_full_disk() {
    let (folder, _) = dealt();
    assert_eq!(session(&folder, "", &[]), []);
    let failed = session(&folder, "trap '' XFSZ; ulimit -f 0;", &[query(1, 1)]);
    assert!(matches!(&failed[..], [Message::Failed(reason)] if reason.contains("cannot record")));
    assert_eq!(session(&folder, "ulimit -c 0; ulimit -f 0;", &[query(1, 1)]), []);
    assert_eq!(answered(session(&folder, "", &[query(1, 2)])).len(), 1);
}

#[test]
fn a_torn_record_is_completed_only_by_its_own_query() {
    let (folder, _) = dealt();
    let first = session(&folder, "", &[query(1, 1)]);
    let whole = fs::read(folder.path(REPLICA)).unwrap();
    // A receipt is 40 bytes, and tells queries apart from its fifth.
    for lost in 1..=40 {
        folder.write(REPLICA, &whole[..whole.len() - lost]);
        if lost < 35 {
            refused(&session(&folder, "", &[query(1, 2)]), "deal again");
        }
        assert_eq!(session(&folder, "", &[query(1, 1)]), first);
        assert_eq!(fs::read(folder.path(REPLICA)).unwrap(), whole);
    }
}

#[test]
fn a_changed_bit_anywhere_frees_no_mask() {
    let (folder, fresh) = dealt();
    session(&folder, "", &[query(1, 1)]);
    let whole = fs::read(folder.path(REPLICA)).unwrap();
    for place in 0..whole.len() {
        let mut damaged = whole.clone();
        damaged[place] ^= 1 << (place % 8);
        folder.write(REPLICA, damaged);
        refused(&session(&folder, "", &[query(1, 2)]), "damaged");
    }
    for length in [0, 1, fresh.len() - 1] {
        folder.write(REPLICA, &fresh[..length]);
        folder.ask(&answers("deal", 2), "").failed(2, &["database 1", "damaged"]);
    }
}

#[test]
fn cutting_off_a_whole_record_is_the_same_as_restoring_a_backup() {
    let (folder, _) = dealt();
    session(&folder, "", &[]);
    let backup = fs::read(folder.path(REPLICA)).unwrap();
    let mut running = start(&folder, "");
    say(&mut running, &[Message::Begin(1), query(1, 1)]);
    let file = fs::File::options().write(true).open(folder.path(REPLICA)).unwrap();
    assert!(eventually(|| file.metadata().unwrap().len() > backup.len() as u64));
    file.lock().unwrap();
    file.set_len(file.metadata().unwrap().len() - 40).unwrap();
    drop(file);
    assert_eq!(fs::read(folder.path(REPLICA)).unwrap(), backup);

    // A process that saw the record misses it. A new one cannot, and uses the mask again.
    say(&mut running, &[query(1, 2)]);
    refused(&replies(running), "it has shrunk");
    assert_eq!(answered(session(&folder, "", &[query(1, 2)])).len(), 1);
}

#[test]
fn foreign_cut_and_oversized_bytes_end_a_session_and_spend_nothing() {
    let (folder, fresh) = dealt();
    folder.write("huge", [0xb7, 0x14, 0xff, 0xff, 0xff, 0x07]);
    folder.write("cut", &Message::Begin(1).to_bytes()[..9]);
    for (input, status, cause) in [
        ("echo hello", 2, "not a Hushpick message"),
        ("cat huge /dev/zero", 2, "longer than any"),
        ("cat cut", 1, "cut short"),
    ] {
        let line = format!("{input} | hushpick answer {REPLICA} >/dev/null");
        folder.run(&line).failed(status, &[cause]);
    }
    assert_eq!(fs::read(folder.path(REPLICA)).unwrap(), fresh);
}
