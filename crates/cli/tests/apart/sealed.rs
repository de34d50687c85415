//! `sealed` against real `answer` processes: a client that cheats, kills, and what `deal` says.

use std::io::Read;
use std::time::Duration;

use hushpick::Query;
use hushpick::wire::Message;

use crate::masks::{answered, refused, replies, say, session, start};
use crate::*;

fn query(bits: &[u32]) -> Message {
    Message::Query(Query::new(1, bits.into()))
}

/// The XOR of what two fresh databases answer to a client that claims every item.
fn claiming_everything(folder: &Folder, items: usize) -> Vec<u32> {
    let _ = fs::remove_dir_all(folder.path("deal"));
    folder.deal("deal", "--method sealed");
    let ask = |bit| {
        let answers = answered(session(folder, "", &[query(&vec![bit; items])]));
        refused(&session(folder, "", &[query(&vec![1 - bit; items])]), "already answered");
        let later = Message::Query(Query::new(2, vec![bit; items]));
        refused(&session(folder, "", &[later]), "no mask 2");
        Vec::from_iter(answers[0].symbols())
    };
    let first = ask(0);
    // `session` speaks to whichever replica has the first one's name.
    fs::rename(folder.path("deal/database-2.replica"), folder.path("deal/database-1.replica"))
        .unwrap();
    first.iter().zip(ask(1)).map(|(first, second)| first ^ second).collect()
}

#[test]
fn a_client_that_claims_every_item_reads_one_class_and_then_noise() {
    // Each of the ten classes has a tenth of the items, and the best has 9, 19, 29 and so on.
    for items in [60, 2000] {
        let (folder, class) = (Folder::large(items, 10), items / 10);
        let held = |score| (score..items).step_by(10).map(|item| u32::from(item % 11 == 0));
        let truth = Vec::from_iter((0..10).rev().flat_map(held));
        let clear = (truth.iter().position(|&bit| bit == 1).unwrap() / class + 1) * class;
        let [once, again] = [(); 2].map(|()| claiming_everything(&folder, items));
        assert!(once[..clear] == truth[..clear] && again[..clear] == truth[..clear]);
        // At least 30 rows of noise, so each of these fails by chance once in a billion runs.
        assert!(once != truth && again != truth && once != again);
    }
}

#[test]
fn a_kill_at_any_point_lets_no_second_query_through_and_loses_no_answer() {
    let folder = Folder::new();
    folder.deal("deal", "--method sealed");
    let replica = "deal/database-1.replica";
    let fresh = fs::read(folder.path(replica)).unwrap();
    let run = [Message::Begin(1), query(&[1; 8]), Message::Announcement(vec![2])];
    let whole = session(&folder, "", &run[1..]);
    assert!(matches!(whole[..], [Message::Answer(_), Message::Noted]));
    // After each message in turn, ever later kills, until the database has done all that it can.
    for sent in 1..=run.len() {
        for delay in std::iter::successors(Some(0), |delay| Some(2 * delay + 20)) {
            folder.write(replica, &fresh);
            let mut database = start(&folder, "");
            let mut greeting = [0; 38];
            database.stdout.as_mut().unwrap().read_exact(&mut greeting).unwrap();
            assert!(matches!(Message::from_bytes(&greeting), Ok(Message::Seat(_))));
            say(&mut database, &run[..sent]);
            std::thread::sleep(Duration::from_micros(delay));
            database.kill().unwrap();
            let given = replies(database);
            let has_begun = fs::read(folder.path(replica)).unwrap() != fresh;
            if !given.is_empty() {
                refused(&session(&folder, "", &[query(&[0; 8])]), "deal again");
            }
            assert!(whole.starts_with(&given));
            assert_eq!(session(&folder, "", &run[1..]), whole);
            if has_begun && given.len() == sent - 1 {
                break;
            }
        }
    }
}

#[test]
fn a_run_is_one_round_of_bits_in_rank_order() {
    let folder = Folder::new();
    let report = folder.in_one_process("--method sealed --field 11 --transcript --json").json();
    let figures = ["field", "rounds", "download", "upload"].map(|key| report[key].as_u64());
    assert_eq!(figures, [2, 1, 16, 16].map(Some));
    let [first, second] = &report["transcript"].as_array().unwrap()[..] else { panic!("{report}") };
    let differ = |key: &str, rows| {
        Vec::from_iter((0..rows).map(|row| u8::from(first[key][row] != second[key][row])))
    };
    // Brazil, Elf, Heat; Alien, Clue, Gravity; Dune; Fargo.
    assert_eq!(differ("query", 8), [0, 0, 0, 1, 1, 1, 1, 0]);
    assert_eq!(differ("answer", 6), [0, 0, 0, 0, 1, 1]);
    assert!(folder.in_one_process("--method sealed").out.contains("noise of 2 rows below"));
}

/// An older release reads the second byte first, and refuses any version but 1.
#[test]
fn replicas_and_greetings_have_a_version_that_older_releases_refuse() {
    let folder = Folder::new();
    for (method, version) in [("sealed", 2), ("sweep", 1)] {
        folder.deal(method, &format!("--method {method}"));
        let replica = fs::read(folder.path(&format!("{method}/database-1.replica"))).unwrap();
        let greeting = folder.shell(&answer(method, 1)).output().unwrap().stdout;
        assert_eq!([replica[1] >> 4, greeting[1] >> 4], [version; 2]);
    }
}

#[test]
fn deal_weighs_a_cheat_s_bits_against_the_list_and_recommends_sealed() {
    let folder = Folder::large(10_000, 1);
    folder.write("theirs.txt", String::from_iter((0..50).map(|item| format!("i{item}\n"))));
    let deal = |flags: &str| {
        let _ = fs::remove_dir_all(folder.path("deal"));
        folder
            .run(&format!("hushpick deal items.csv --server-list theirs.txt --out deal {flags}"))
            .errors
    };
    // log₂ C(10000, 50) = 450. The budgets are 101·log₂ 103, 10·log₂ 11 and 101·log₂ 2.
    for (flags, said, reads_all) in [
        ("--client-size 101", "675 bits of answers from this deal, and your list holds 450", true),
        ("--client-size 10", "35 bits", false),
        ("--client-size 101 --method naive", "101 bits", false),
        ("", "450 bits", true),
        ("--method sweep --client-size 10", "no effect", true),
    ] {
        let notes = deal(flags);
        assert!(notes.contains(said), "{notes}");
        assert_eq!(
            [notes.contains("whole list"), notes.contains("--method sealed")],
            [reads_all; 2]
        );
    }
    assert_eq!(deal("--client-size 0"), "", "with no masks, a cheat gets nothing");
    assert!(deal("--method sealed").contains("all your items have one score"));
}

#[test]
fn threshold_says_when_its_count_has_revealed_the_items() {
    let folder = Folder::new();
    let account = || folder.in_one_process("--method threshold --threshold 4").out;
    assert!(account().contains("3 common items, below the threshold; the client learns how many"));
    folder.write("mine.txt", "Clue\nDune\n");
    assert!(account().contains("the count has revealed which"));
}
