//! Runs that go well, and deals that do not fit.

use std::os::unix::fs::PermissionsExt;

use serde_json::json;

use crate::*;

#[test]
fn separate_processes_agree_with_run_for_every_method() {
    for (folder, size) in [(Folder::new(), 4), (Folder::large(3000, 7), 30)] {
        let extras = ["--databases 2", "--databases 3 --padded", "--databases 5 --goal min"];
        for (number, method) in METHODS.iter().enumerate() {
            for (databases, extra) in [2, 3, 5].into_iter().zip(extras) {
                let (deal, flags) =
                    (format!("{number}-{databases}"), format!("--method {method} {extra}"));
                folder.deal(&deal, &format!("{flags} --client-size {size}"));
                let mut commands = answers(&deal, databases);
                commands.rotate_left(1);
                let asked = folder.ask(&commands, &format!("{flags} --json")).json();
                let expected = folder.in_one_process(&format!("{flags} --json")).json();
                assert_eq!(asked, expected, "{flags}");
                let line =
                    format!("hushpick result {deal}/database-{databases}.replica items.csv --json");
                assert_eq!(folder.run(&line).json()["solution"], asked["solution"], "{flags}");
            }
        }
    }
}

#[test]
fn result_takes_a_run_with_any_settings() {
    let folder = Folder::new();
    let extras = ["", "--padded --assume-overlap --field 11"];
    let mut deals = 0..;
    for method in METHODS {
        for goal in ["max", "min"] {
            for (table, extra) in ["", "--score-by-order"]
                .into_iter()
                .flat_map(|table| extras.map(|extra| (table, extra)))
            {
                let deal = deals.next().unwrap().to_string();
                let flags = format!("--method {method} --goal {goal} {table} {extra}");
                folder.deal(&deal, &flags);
                let asked = folder.ask(&answers(&deal, 2), &format!("{flags} --json")).json();
                let result = format!("hushpick result {deal}/database-1.replica - {table} --json");
                let told = folder.run(&format!("{result} <items.csv")).json();
                assert!(
                    told["solution"] == asked["solution"] && told["solution"] != json!([]),
                    "{flags}"
                );
            }
        }
    }
}

#[test]
fn a_goal_that_the_method_ignores_need_not_be_agreed() {
    let folder = Folder::new();
    let flags = "--method threshold --threshold 2 --score-by-order";
    for (dealt, asked) in [("min", "max"), ("max", "min")] {
        folder.deal(dealt, &format!("{flags} --goal {dealt}"));
        let ended = folder.ask(&answers(dealt, 2), &format!("{flags} --goal {asked} --json"));
        assert_eq!(ended.json()["solution"], json!(["Clue", "Dune", "Gravity"]));
    }
    let reordered = "{ echo item; tail -n +2 items.csv | cut -d, -f1 | sort -r; }";
    let result = "hushpick result min/database-1.replica - --score-by-order";
    folder.run(&format!("{reordered} | {result}")).failed(2, &["another catalogue"]);
}

#[test]
fn the_account_is_that_of_run_without_the_server_s_size() {
    let folder = Folder::new();
    folder.deal("deal", "--method sweep");
    let result = "hushpick result deal/database-1.replica items.csv";
    folder.run(result).failed(2, &["no run has begun"]);
    let asked = folder.ask(&answers("deal", 2), "--method sweep");
    assert_eq!(
        asked.out,
        folder.in_one_process("--method sweep").out.replace(", the server 5", "")
    );
    assert!(asked.out.contains("Download: 12 bits") && asked.out.contains("a cheating client"));
    assert_eq!(folder.run(result).out, "Best common items: Clue, Gravity (score 4)\n");
    folder.write("items.csv", "item,score\nUp,1\n");
    folder.run(result).failed(2, &["another catalogue", "table flags"]);
}

#[test]
fn a_second_run_is_refused_even_if_it_has_nothing_to_ask() {
    let folder = Folder::new();
    for list in ["Clue\n", "Elf\n", ""] {
        folder.write("mine.txt", list);
        for (number, method) in METHODS.iter().enumerate() {
            let (deal, flags) = (format!("{number}-{}", list.len()), format!("--method {method}"));
            folder.deal(&deal, &flags);
            assert_eq!(folder.ask(&answers(&deal, 2), &flags).status, 0);
            folder.ask(&answers(&deal, 2), &flags).failed(2, &["deal again"]);
        }
    }
}

#[test]
fn a_mismatch_is_refused_by_name_and_spends_nothing() {
    let folder = Folder::new();
    folder.deal("deal", "--client-size 4");
    folder.deal("other", "--client-size 4");
    folder.deal("small", "--client-size 3");
    folder.deal("three", "--databases 3 --method threshold --threshold 2");
    let fresh = fs::read(folder.path("deal/database-1.replica")).unwrap();
    let both = answers("deal", 2);
    for (commands, flags, cause) in [
        (&both, "--method sweep", "method = sequential, but method = sweep"),
        (&both, "--goal min", "goal = max"),
        (&both, "--field 7", "field = 5"),
        (&both, "--padded", "padded = false"),
        (&both, "--assume-overlap", "assume_overlap = false"),
        (&both, "--databases 3", "there are 2 --via"),
        (&both, "--seed 1", "--seed"),
        (&answers("deal", 1), "", "one --via for each"),
        (&answers("small", 2), "", "--client-size"),
        (&answers("three", 2), "--method threshold --threshold 2", "databases = 3"),
        (&answers("three", 3), "--method threshold --threshold 3", "threshold = 2"),
        (&vec![answer("deal", 1), answer("deal", 1)], "", "the same seat, 1"),
        (&vec![answer("deal", 1), answer("other", 2)], "", "different deals"),
    ] {
        folder.ask(commands, flags).failed(2, &[cause]);
    }
    let items = fs::read_to_string(folder.path("items.csv")).unwrap();
    for changed in [items.replace("Fargo,2", "Fargo,1"), items.clone() + "Up,1\n"] {
        folder.write("items.csv", changed);
        folder.ask(&both, "").failed(2, &["database 1", "another catalogue", "table flags"]);
    }
    folder.write("items.csv", items);
    assert_eq!(fs::read(folder.path("deal/database-1.replica")).unwrap(), fresh);
    assert_eq!(folder.ask(&both, "--json").json()["solution"], json!(["Clue", "Gravity"]));
}

#[test]
fn replicas_are_private_fresh_and_never_overwritten() {
    let folder = Folder::new();
    let deal = "hushpick deal items.csv --server-list theirs.txt --field 2147483647 --out";
    assert_eq!(folder.run(&format!("umask 0; {deal} a; {deal} b")).status, 0);
    let mode = |name| fs::metadata(folder.path(name)).unwrap().permissions().mode() & 0o777;
    assert_eq!((mode("a"), mode("a/database-2.replica")), (0o700, 0o600));
    let read = |name| fs::read(folder.path(name)).unwrap();
    let masks = |bytes: &[u8]| bytes[bytes.len() - 30..bytes.len() - 4].to_vec();
    let kept = read("a/database-2.replica");
    assert_ne!(masks(&kept), masks(&read("b/database-2.replica")));

    fs::remove_file(folder.path("a/database-1.replica")).unwrap();
    folder.run(&format!("{deal} a")).failed(2, &["database-2.replica already exists"]);
    assert!(read("a/database-2.replica") == kept && !folder.path("a/database-1.replica").exists());
    folder.run(&format!("trap '' XFSZ; ulimit -f 0; {deal} c")).failed(1, &["cannot write"]);
    assert_eq!(fs::read_dir(folder.path("c")).unwrap().count(), 0);
}

#[test]
fn the_server_is_told_when_an_assumed_overlap_was_false() {
    let folder = Folder::new();
    folder.write("mine.txt", "Fargo\n");
    folder.deal("deal", "--assume-overlap");
    assert_eq!(folder.ask(&answers("deal", 2), "--assume-overlap").status, 0);
    let result = folder.run("hushpick result deal/database-1.replica items.csv");
    assert!(result.errors.contains("the lists do not meet after all"), "{result:?}");
}

#[test]
fn a_long_run_says_first_the_most_that_it_could_send() {
    let folder = Folder::large(20_000, 2);
    folder.deal("deal", "--method naive");
    let counted = |database| format!("tee up-{database} | {}", answer("deal", database));
    let asked = folder.ask(&[counted(1), counted(2)], "--method naive");
    // 398 queries of 2,500 bytes, and a little framing.
    assert!(asked.errors.contains("at most 981.1 KiB, in at most 1 round"), "{asked:?}");
    let sent = 2 * fs::metadata(folder.path("up-1")).unwrap().len();
    assert!((995_000..981 * 1024).contains(&sent), "{sent}");
}
