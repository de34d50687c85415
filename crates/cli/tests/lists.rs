//! The cases of `lists/cases.json`, which the browser tests run in the page too.

use std::process::Command;

use serde_json::{Value, json};

/// (exit status, standard output, standard error)
fn hushpick(arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_hushpick"))
        .args(arguments)
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lists"))
        .output()
        .unwrap();
    let [out, errors] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, errors)
}

fn texts(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().into_iter().flatten().filter_map(Value::as_str)
}

#[test]
fn every_case_gives_its_result() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("lists/cases.json")).unwrap();
    for case in cases {
        let mut arguments = vec!["run"];
        for (slot, flag) in
            [None, Some("--client-list"), Some("--server-list")].into_iter().enumerate()
        {
            let Some(file) = case["files"][slot].as_str() else { continue };
            arguments.extend(flag.into_iter().chain([file]));
        }
        arguments.extend(texts(&case["flags"]));
        let (status, account, notes) = hushpick(&arguments);
        assert!(texts(&case["says"]).all(|words| notes.contains(words)), "{case}: {notes}");
        let Some(solution) = case["solution"].as_str() else {
            assert_eq!((status, &*account), (2, ""), "{case}");
            continue;
        };
        // The page would stop at a warning to ask.
        assert!(!notes.contains("warning"), "{case}: {notes}");
        let shown = case["shown"].as_str().unwrap_or(solution);
        assert!(
            account.contains(&format!("Best common items: {shown} (")),
            "{case}: {account}{notes}"
        );
        arguments.push("--json");
        let report: Value = serde_json::from_str(&hushpick(&arguments).1).unwrap();
        assert_eq!(report["solution"], json!([solution]), "{case}");
    }
}

#[test]
fn a_doubtful_score_keeps_its_reading_and_names_the_flag() {
    let (_, account, notes) = hushpick(&["run", "prices.tsv"]);
    assert!(account.contains("room (score 800)"), "{account}");
    assert!(notes.contains("may be 2.4 or 2400") && notes.contains("--decimal"), "{notes}");
}

#[test]
fn what_is_missing_is_asked_for_by_its_flag() {
    for (arguments, flag) in [
        (&["run", "few-films.csv"][..], "--client-list"),
        (&["run", "--client-list", "ana.csv", "--server-list", "ben.csv"], "--score-by-order"),
        (&["run", "evening.ods", "--sheet", "Nope"], "\"About\", \"Films\", \"Old\" (--sheet)"),
    ] {
        let (status, _, error) = hushpick(arguments);
        assert!(status == 2 && error.contains(flag), "{error}");
    }
    assert!(hushpick(&["table", "few-films.csv"]).1.ends_with("Playtime,7.8,0,0\n"));
}

#[test]
fn the_old_and_the_open_workbook_read_as_they_are_shown() {
    let shown = "\u{feff}item,score,client,server\n1917,1200,1,1\n'007,0.3,1,1\n'8 Mar 2026,8.3,1,1\n\
        '09:00,1.234,1,1\n\"Tom & \"\"Jerry\"\",  two\",5,1,1\n'3/8,4,1,1\n'50%,4,1,1\n\
        '9780000000002,4,1,1\nAmélie 字,4,1,1\n";
    for workbook in ["evening.xls", "evening.ods"] {
        let (_, table, notes) = hushpick(&["table", workbook]);
        assert!(table == shown && !notes.contains("--decimal"), "{workbook}: {table}{notes}");
    }
}

#[test]
fn a_guess_that_could_change_the_winner_is_a_warning_with_its_flags() {
    let (_, account, notes) =
        hushpick(&["run", "--client-list", "unread.csv", "--server-list", "unread.csv"]);
    let warning = notes.lines().last().unwrap();
    assert!(account.contains("items: Persuasion (") && warning.starts_with("warning: "), "{notes}");
    assert!(warning.contains("1 unrated row cannot win") && warning.contains("--score-by-order"));

    let (_, account, notes) = hushpick(&["run", "dinner.csv"]);
    assert!(notes.contains(r#"warning: dinner.csv: "Ana" and "Ben""#), "{notes}");
    assert!(account.contains(r#"items: "Rice, fried", Soup (score 4)"#), "{account}");
    assert!(
        !hushpick(&["run", "dinner.csv", "--client-column", "Ana", "--server-column", "Ben"])
            .2
            .contains("warning")
    );

    let (_, _, notes) = hushpick(&[
        "run",
        "cafes.csv",
        "--client-list",
        "visits.csv",
        "--server-list",
        "visits.csv",
    ]);
    let warning = r#"warning: visits.csv: matched 1 row by title although another column differs: "Corner Cafe" ("Address" is "9 Oak St" here and "1 Elm St" in the catalogue)"#;
    assert!(notes.matches(warning).count() == 1 && notes.contains("--mismatches skip"), "{notes}");
}

#[test]
fn two_watchlists_that_do_not_meet_have_no_common_item() {
    let (status, account, _) = hushpick(&[
        "run",
        "--client-list",
        "ana.csv",
        "--server-list",
        "cy.csv",
        "--score-by-order",
    ]);
    assert!(status == 0 && account.contains("no common item"), "{account}");
}

/// A replica names its catalogue by a digest of the names and scores. These are release 6389981's.
#[test]
fn a_catalogue_keeps_its_digest() {
    let folder = tempfile::tempdir().unwrap();
    let list = folder.path().join("empty.txt");
    std::fs::write(&list, "").unwrap();
    for (file, digest) in [
        ("best-films.csv", 0x7a72c22e91776a421f0c09b1d0a85919),
        ("imdb-list.csv", 0x55d30313c04ec83343c71551396168fd),
        ("shelf.csv", 0x0f1e47cc34c367063f486959750819ba),
        ("tracks.csv", 0x79218c2e143b027d017d58f3eca292d1),
        ("records.csv", 0xa2538ef61951a6bd14b7809d3bf0a35d),
        ("title.ratings.tsv.gz", 0x2928082392b16128327d4464fedcd6ce),
        ("evening.xls", 0xa2188730e8dab7f721de97e25e8979ea),
        ("evening.ods", 0xa2188730e8dab7f721de97e25e8979ea),
        ("ana.csv --score-by-order", 0x76abe9a6e98884c7bf4d9391e4d8c1a4),
    ] {
        let out = folder.path().join(file);
        let flags = ["--server-list", list.to_str().unwrap(), "--out", out.to_str().unwrap()];
        let (status, _, error) =
            hushpick(&[&["deal"], &*Vec::from_iter(file.split(' ')), &flags].concat());
        assert_eq!(status, 0, "{error}");
        let replica = std::fs::read(out.join("database-1.replica")).unwrap();
        assert!(replica.windows(16).any(|bytes| bytes == u128::to_be_bytes(digest)), "{file}");
    }
}
