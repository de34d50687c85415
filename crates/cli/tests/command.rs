use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// (exit status, standard output, standard error)
fn hushpick(arguments: &str, input: &str) -> (i32, String, String) {
    let mut child = Command::new(env!("CARGO_BIN_EXE_hushpick"))
        .args(arguments.split(' ').map(|word| word.replace("TMP", env!("CARGO_TARGET_TMPDIR"))))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../scenarios"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn report(arguments: &str) -> Value {
    let (status, out, errors) = hushpick(&format!("{arguments} --json"), "");
    assert_eq!(status, 0, "{errors}");
    serde_json::from_str(&out).unwrap()
}

fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}

#[test]
fn the_movie_example_is_the_default() {
    let expected = json!({"solution": ["C", "G"], "method": "sequential", "field": 5, "alpha": [3, 1], "rank": 1,
        "rounds": 2, "download": 5, "upload": 40, "naive_download": 6});
    assert_eq!(report("run"), expected);
    assert_eq!(report("run movie.csv --databases 3"), expected);
    let account = hushpick("run", "").1;
    for line in [
        "how many of Amélie, Casablanca, Gravity? A2 - A1 = 2",
        "Best common items: Casablanca, Gravity (score 4)",
        "Download: 5 symbols (11.6 bits)",
    ] {
        assert!(account.contains(line), "{account}");
    }
}

#[test]
fn help_defines_the_words_of_the_output_before_its_flags() {
    for command in ["run", "deal", "ask"] {
        let help = hushpick(&format!("{command} --help"), "").1;
        let before_flags = help.split_once("Usage:").unwrap().0;
        for word in ["set", "class", "alpha", "R", "q", "symbol", "probe", "round", "naive PSI"] {
            assert!(before_flags.contains(&format!("\n  {word}  ")), "{word} in {help}");
        }
    }
}

#[test]
fn every_preset_tells_its_story() {
    for (file, solution, download) in [
        ("movie-second-class", json!(["C", "D", "G"]), 3),
        ("movie-first-try", json!(["G"]), 2),
        ("worst-case", json!(["G"]), 6),
        ("no-overlap", json!([]), 3),
        ("charging", json!(["04:00"]), 5),
        ("ride-share", json!(["Zoo", "Park", "Mall"]), 8),
    ] {
        let report = report(&format!("run {file}.json"));
        assert_eq!(
            (&report["solution"], &report["download"]),
            (&solution, &json!(download)),
            "{file}"
        );
    }
    assert_eq!(report("run no-overlap.json").get("rank"), Some(&Value::Null));
}

#[test]
fn flags_override_the_file_before_it_is_validated() {
    assert_eq!(report("run --goal min")["solution"], json!(["D"]));
    assert_eq!(report("run --method packed --field 11")["download"], 2);
    assert_eq!(report("run --padded --databases 2")["download"], 8);
    let below = report("run --method threshold --threshold 4");
    assert_eq!(
        (&below["solution"], &below["common"], below.get("alpha")),
        (&json!([]), &json!(3), None)
    );
    let needs_flag = r#"{"items": [], "client": [], "server": [], "method": "threshold"}"#;
    assert_eq!(hushpick("run - --threshold 1", needs_flag).0, 0);
}

#[test]
fn a_seed_repeats_the_transcript_and_no_seed_does_not() {
    let transcript = |seed: &str| {
        report(&format!("run --transcript --field 2147483647{seed}"))["transcript"].clone()
    };
    assert_eq!(transcript(" --seed 7"), transcript(" --seed 7"));
    assert_ne!(transcript(" --seed 7"), transcript(" --seed 8"));
    assert_ne!(transcript(""), transcript(""));
    let route =
        |message: &Value| ["round", "database", "mask"].map(|key| message[key].as_u64().unwrap());
    let routes: Vec<_> = transcript("").as_array().unwrap().iter().map(route).collect();
    assert_eq!(routes, [[1, 1, 1], [1, 2, 1], [2, 3, 1], [2, 1, 2], [2, 2, 2]]);
}

#[test]
fn bad_input_exits_with_two_and_its_cause() {
    std::fs::File::create(scratch("huge.csv")).unwrap().set_len((1 << 30) + 1).unwrap();
    for (arguments, input, cause) in [
        ("run --databases 1", "", "from 2 to 64"),
        ("run --field 6", "", "prime"),
        ("run --field 3", "", "too small"),
        ("run --method fast", "", "unknown method"),
        ("run --seed -1", "", "--seed"),
        ("run no-overlap.json --assume-overlap", "", "no common item"),
        ("run missing.json", "", "cannot read missing.json"),
        ("run TMP/huge.csv", "", "larger than 1 GiB"),
        ("run -", "{\"items\": ", "not valid JSON"),
        ("run -", "item,points,client,server\nA,1,1,1", "(--score-column)"),
        ("odds --client 5 --common 6 --scores 3", "", "(M) must be from 1 to 5"),
    ] {
        let (status, out, errors) = hushpick(arguments, input);
        assert!(status == 2 && out.is_empty() && errors.contains(cause), "{arguments}: {errors}");
    }
    std::fs::remove_file(scratch("huge.csv")).unwrap();
}

#[test]
fn a_catalogue_and_two_lists_export_as_one_table() {
    std::fs::write(scratch("mine.txt"), "Up\nHeat\n").unwrap();
    std::fs::write(scratch("yours.csv"), "Seen,When\nHeat,May\n").unwrap();
    let arguments = "table - --client-list TMP/mine.txt --server-list TMP/yours.csv --server-column seen --score-column 3 --decimal comma";
    let (_, table, notes) =
        hushpick(arguments, "Year;Title;Points\n2009;Up;8,125\n1995;Heat;9\n2030;Soon;\n");
    assert_eq!(table, "\u{feff}item,score,client,server\nUp,8.125,1,0\nHeat,9,1,1\n");
    assert!(notes.contains("left out 1 row"));
}

#[test]
fn names_cannot_drive_the_terminal() {
    let name = r#""\u001b[2J\u009b\u202e""#;
    let scenario = format!(
        r#"{{"title": {name}, "items": [{{"name": {name}, "score": 1}}], "client": [{name}], "server": [{name}]}}"#
    );
    for arguments in ["run -", "run - --json"] {
        let out = hushpick(arguments, &scenario).1;
        assert!(out.contains("[2J") && !out.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{out}");
    }
}

#[test]
fn a_large_run_shows_its_upload_first() {
    let rows: String = (0..20_000)
        .map(|item| format!("i{item},1,{},{}\n", u8::from(item < 300), item % 2))
        .collect();
    let (_, out, notes) = hushpick("run -", &format!("item,score,client,server\n{rows}"));
    assert!(notes.contains("will upload 12,000,000 symbols"), "{notes}");
    assert!(
        out.contains("Upload:   12,000,000 symbols") && out.contains("and 280 more probes"),
        "{out}"
    );
}

#[test]
fn odds_are_exact_fractions() {
    assert_eq!(report("odds --client 5 --common 1 --scores 10")["p_eq"], "667/10000");
    // Of four scorings, two tie (D = 4) and the other two take one probe (D = 2).
    assert_eq!(report("odds --client 2 --common 1 --scores 2")["expected_download"], "3/1");
    assert!(
        hushpick("odds --client 5 --common 1 --scores 10", "")
            .1
            .contains("P_eq = 0.066700 (667/10000)")
    );
}

#[test]
fn sweep_counts_bits_and_lists_them_in_its_transcript() {
    let mut report = report("run --method sweep --databases 2 --field 11 --transcript --seed 1");
    let transcript = report.as_object_mut().unwrap().remove("transcript").unwrap();
    let expected = json!({"solution": ["C", "G"], "method": "sweep", "field": 2, "rounds": 2,
        "download": 12, "upload": 12, "naive_download": 8});
    assert_eq!(report, expected);
    let xor = |key: &str| -> Vec<bool> {
        (0..3).map(|place| transcript[2][key][place] != transcript[3][key][place]).collect()
    };
    // The second class is A, C and G. The client has all three, and the server the last two.
    assert_eq!((xor("query"), xor("answer")), (vec![true; 3], vec![false, true, true]));
    assert_eq!(transcript[3]["answer"].as_array().unwrap().len(), 3);
    let account = hushpick("run --method sweep", "").1;
    assert!(account.contains("Round 1: the client has nothing at this score, and asks as usual."));
}
