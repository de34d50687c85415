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
