//! Replicas and seeded runs that release 6389981 wrote, in `tests/stored`, still work.

use crate::*;

/// A folder with a copy of one method's samples in `deal`.
fn with_samples(method: &str) -> Folder {
    let (folder, samples) = (Folder::new(), concat!(env!("CARGO_MANIFEST_DIR"), "/tests/stored"));
    fs::create_dir(folder.path("deal")).unwrap();
    for sample in fs::read_dir(Path::new(samples).join(method)).unwrap().map(Result::unwrap) {
        fs::copy(sample.path(), folder.path("deal").join(sample.file_name())).unwrap();
    }
    folder
}

#[test]
fn a_fresh_deal_serves_a_run() {
    for method in ["sequential", "sweep"] {
        let folder = with_samples(method);
        let asked = folder.ask(&answers("deal", 2), &format!("--method {method} --json")).json();
        assert_eq!(asked["solution"], serde_json::json!(["Clue", "Gravity"]));
        let told = folder.run("hushpick result deal/database-2.replica items.csv");
        assert_eq!(told.out, "Best common items: Clue, Gravity (score 4)\n");
    }
}

/// `used.replica` has answered one query. `resume.bin` repeats it, asks another and announces a
/// result, and `replies.bin` is what that release sent back. `other.bin` reuses the spent mask.
#[test]
fn a_part_used_replica_goes_on_where_it_stopped() {
    for method in ["sequential", "sweep"] {
        let folder = with_samples(method);
        let answer = "hushpick answer deal/used.replica";
        folder
            .run(&format!("{answer} <deal/other.bin >/dev/null"))
            .failed(2, &["already answered"]);
        let resumed = folder.shell(&format!("{answer} <deal/resume.bin")).output().unwrap();
        assert_eq!(resumed.stdout, fs::read(folder.path("deal/replies.bin")).unwrap());
    }
}

#[test]
fn a_seed_gives_the_same_transcript() {
    for method in ["sequential", "sweep"] {
        let folder = with_samples(method);
        let flags = format!("--method {method} --databases 3 --seed 7 --transcript --json");
        let stored = fs::read_to_string(folder.path("deal/seed-7.txt")).unwrap();
        assert_eq!(folder.in_one_process(&flags).out, stored);
    }
}
