//! Connections that drop, stall or carry something else.

use hushpick::wire::Message;
use hushpick::{Answer, Replica};
use serde_json::json;

use crate::*;

/// `faulty` for the first connection, and `sound` for any later one.
fn once(deal: &str, faulty: &str, sound: &str) -> String {
    format!("if mkdir {deal}/tried 2>/dev/null; then {faulty}; else {sound}; fi")
}

fn cut_on_the_way_back(command: &str, bytes: u64) -> String {
    format!("exec 3<&0; {{ {command} <&3 & }} | dd bs=1 count={bytes} 2>/dev/null")
}

fn cut_on_the_way_out(command: &str, bytes: u64) -> String {
    format!("dd bs=1 count={bytes} 2>/dev/null | {command}")
}

fn survives_a_cut_at_every_byte(flags: &str) {
    let folder = Folder::new();
    folder.deal("whole", flags);
    let counted = format!("tee out | {} | tee back", answer("whole", 2));
    let expected = folder.ask(&[answer("whole", 1), counted], &format!("{flags} --json")).json();
    for (way, cut) in ["out", "back"].into_iter().zip([cut_on_the_way_out, cut_on_the_way_back]) {
        let length = fs::metadata(folder.path(way)).unwrap().len();
        assert!(length > 40);
        for bytes in 0..length {
            let deal = format!("{way}-{bytes}");
            folder.deal(&deal, flags);
            let sound = answer(&deal, 2);
            let commands = [answer(&deal, 1), once(&deal, &cut(&sound, bytes), &sound)];
            assert_eq!(
                folder.ask(&commands, &format!("{flags} --json")).json(),
                expected,
                "{deal}"
            );
            let result = format!("hushpick result {deal}/database-2.replica items.csv --json");
            assert_eq!(folder.run(&result).json()["solution"], expected["solution"], "{deal}");
        }
    }
}

#[test]
fn sweep_survives_a_cut_at_every_byte() {
    survives_a_cut_at_every_byte("--method sweep");
}

#[test]
fn probes_survive_a_cut_at_every_byte() {
    survives_a_cut_at_every_byte("--method sequential");
}

#[test]
fn a_connection_that_keeps_dropping_or_stalls_once_still_gets_there() {
    let folder = Folder::large(3000, 7);
    let expected = folder.in_one_process("--method naive --json").json();
    folder.deal("drops", "--method naive");
    let commands = [answer("drops", 1), cut_on_the_way_back(&answer("drops", 2), 75)];
    assert_eq!(folder.ask(&commands, "--method naive --json").json(), expected);

    folder.deal("stalls", "--method naive");
    let stalled = cut_on_the_way_back(&answer("stalls", 2), 75) + "; sleep 30";
    let commands = [answer("stalls", 1), once("stalls", &stalled, &answer("stalls", 2))];
    assert_eq!(folder.ask(&commands, "--method naive --json --timeout 3").json(), expected);
}

#[test]
fn a_round_goes_out_before_any_of_it_is_answered() {
    let folder = Folder::new();
    folder.deal("deal", "--method naive");
    // The beginning and four queries are 59 bytes. None is passed on until all have come.
    let held = |database| {
        let hold = format!("dd bs=1 count=59 of=held-{database} 2>/dev/null");
        format!("{{ {hold}; cat held-{database} -; }} | {}", answer("deal", database))
    };
    assert_eq!(folder.ask(&[held(1), held(2)], "--method naive --json").json()["download"], 8);
}

#[test]
fn no_database_s_query_waits_for_another_s_answer() {
    let folder = Folder::new();
    folder.deal("deal", "--method sealed --databases 3");
    // The beginning is 15 bytes. Nothing is passed on until each has part of its query too.
    let held = |database| {
        let hold = format!("dd bs=1 count=20 of=held-{database} 2>/dev/null");
        let wait = "until [ $(cat held-? | wc -c) -eq 60 ]; do sleep 0.01; done";
        format!("{{ {hold}; {wait}; cat held-{database} -; }} | {}", answer("deal", database))
    };
    assert_eq!(folder.ask(&[1, 2, 3].map(held), "--method sealed --json").json()["rounds"], 1);
}

#[test]
fn what_is_not_a_database_is_named_quickly() {
    let folder = Folder::new();
    folder.deal("deal", "");
    folder.write("huge", [0xb7, 0x12, 0xff, 0xff, 0xff, 0x07]);
    folder.write("newer", [0xb7, 0x32, 0]);
    folder.write("noted", Message::Noted.to_bytes());
    folder.write("rude", Message::Refused("\u{1b}[2Jno".into()).to_bytes());
    let sound = answer("deal", 2);
    for (command, status, cause) in [
        (format!("echo Welcome; {sound}"), 1, "login banner"),
        ("cat theirs.txt".into(), 1, "not Hushpick's protocol"),
        ("cat /dev/zero".into(), 1, "not Hushpick's protocol"),
        ("cat huge /dev/zero".into(), 1, "longer than any"),
        ("cat newer".into(), 1, "version 3"),
        ("cat noted".into(), 1, "out of turn"),
        ("cat deal/database-2.replica".into(), 1, "out of turn"),
        ("cat rude".into(), 2, "refused: \\u{1b}[2Jno"),
        (cut_on_the_way_back(&sound, 20), 1, "cut short"),
        ("echo No route >&2; exit 255".into(), 1, "it said: No route"),
        ("no-such-command".into(), 1, "127"),
        ("hushpick answer missing".into(), 2, "cannot open the replica missing"),
        ("hushpick answer theirs.txt".into(), 2, "is not a replica"),
        ("sleep 60".into(), 1, "timed out"),
    ] {
        let timeout = if cause == "timed out" { "--timeout 2" } else { "" };
        let start = Instant::now();
        let ended = folder.ask(&[answer("deal", 1), command.clone()], timeout);
        ended.failed(status, &[&format!("database 2 (via `{command}`)"), cause]);
        assert!(!ended.errors.contains("spent"), "{ended:?}");
        assert!(start.elapsed() < Duration::from_secs(19), "{command} was waited for");
    }
    assert_eq!(folder.ask(&answers("deal", 2), "").status, 0);
}

#[test]
fn impossible_answers_give_no_result() {
    let folder = Folder::new();
    let replica = |name: String| -> Replica {
        match Message::from_bytes(&fs::read(folder.path(&name)).unwrap()) {
            Ok(Message::Replica(replica)) => replica,
            other => panic!("{other:?}"),
        }
    };
    // With all else made to cancel, the first round reads as the lie; the client has none of it.
    folder.write("theirs.txt", "");
    for (deal, (mask, symbols), cause) in [
        ("lie", (1, vec![1, 0, 0]), "round 1 are impossible"),
        ("short", (1, vec![0]), "1 symbols, not 3"),
        ("wide", (1, vec![2, 0, 0]), "not below q"),
        ("early", (2, vec![0, 0, 0]), "no answer with mask 2 is awaited"),
    ] {
        folder.deal(deal, "--method sweep");
        let replica = replica(format!("{deal}/database-2.replica"));
        let masked = symbols.iter().zip(replica.mask(1).unwrap()).map(|(bit, mask)| bit ^ mask);
        folder.write("seat", Message::Seat(replica.seat().clone()).to_bytes());
        folder.write("reply", Message::Answer(Answer::new(mask, masked.collect())).to_bytes());
        let liar = "cat seat; dd bs=1 count=26 of=/dev/null 2>&-; cat reply; cat >/dev/null";
        folder
            .ask(&[answer(deal, 1), liar.into()], "--method sweep")
            .failed(2, &[cause, "is spent"]);
    }
}

#[test]
fn a_host_that_stays_down_in_mid_run_has_spent_the_deal() {
    let folder = Folder::new();
    folder.deal("deal", "");
    let dropped = cut_on_the_way_out(&answer("deal", 2), 20);
    let down = once("deal", &dropped, "echo Connection refused >&2; exit 255");
    let causes = ["Connection refused (tried 6 times)", "the deal is spent", "must deal again"];
    folder.ask(&[answer("deal", 1), down], "").failed(1, &causes);
    let again = folder.ask(&answers("deal", 2), "");
    again.failed(2, &["another run"]);
    assert_eq!(again.errors.matches("deal again").count(), 1, "{again:?}");
}

#[test]
fn the_result_is_not_lost_when_a_database_misses_the_announcement() {
    let folder = Folder::new();
    folder.deal("deal", "--method sweep");
    // The beginning and two queries are 37 bytes.
    let faulty = once("deal", &cut_on_the_way_out(&answer("deal", 2), 37), "exit 127");
    let ended = folder.ask(&[answer("deal", 1), faulty], "--method sweep --json");
    assert!(ended.status == 1 && ended.errors.contains("the result is complete"), "{ended:?}");
    let printed: Value = serde_json::from_str(&ended.out).unwrap();
    assert_eq!(printed["solution"], json!(["Clue", "Gravity"]));
    let told = folder.run("hushpick result deal/database-1.replica items.csv --json").json();
    assert_eq!(told["solution"], printed["solution"]);
}
