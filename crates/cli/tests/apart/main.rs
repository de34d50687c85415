//! `deal`, `answer`, `ask` and `result` as separate processes.
#![cfg(unix)]

mod agreement;
mod connections;
mod hosts;
mod masks;
mod prompts;
mod sealed;
mod ssh;
mod stored;
mod terminal;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use serde_json::Value;

const HUSHPICK: &str = env!("CARGO_BIN_EXE_hushpick");
const TITLES: [&str; 8] = ["Alien", "Brazil", "Clue", "Dune", "Elf", "Fargo", "Gravity", "Heat"];
const METHODS: [&str; 6] =
    ["sequential", "naive", "threshold --threshold 2", "packed", "sweep", "sealed"];

#[derive(Debug)]
struct Ended {
    status: i32,
    out: String,
    errors: String,
}

impl Ended {
    #[track_caller]
    fn json(&self) -> Value {
        assert_eq!(self.status, 0, "{self:?}");
        serde_json::from_str(&self.out).unwrap()
    }

    /// No failure may quote either list.
    #[track_caller]
    fn failed(&self, status: i32, causes: &[&str]) {
        assert!(self.status == status && self.out.is_empty(), "{self:?}");
        assert!(causes.iter().all(|cause| self.errors.contains(cause)), "{self:?}");
        assert!(!TITLES.iter().any(|title| self.errors.contains(title)), "{self:?}");
    }
}

/// A folder with the movie example as `items.csv`, `mine.txt` and `theirs.txt`.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        let rows = TITLES.iter().zip([4, 5, 4, 3, 5, 2, 4, 5]);
        let rows: String = rows.map(|(title, score)| format!("{title},{score}\n")).collect();
        folder.write("items.csv", format!("item,score\n{rows}"));
        folder.write("mine.txt", "Alien\nClue\nDune\nGravity\n");
        folder.write("theirs.txt", "Brazil\nClue\nDune\nGravity\nHeat\n");
        folder
    }

    /// With a catalogue of this size, in which the lists overlap now and then.
    fn large(items: usize, scores: usize) -> Self {
        let folder = Self::new();
        let rows: String = (0..items).map(|item| format!("i{item},{}\n", item % scores)).collect();
        let every = |step| (0..items).step_by(step).map(|item| format!("i{item}\n"));
        folder.write("items.csv", format!("item,score\n{rows}"));
        folder.write("mine.txt", every(101).collect::<String>());
        folder.write("theirs.txt", every(11).collect::<String>());
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    /// A shell command in this folder, which is also its home, with `hushpick` on its path.
    fn shell(&self, line: &str) -> Command {
        let binaries = Path::new(HUSHPICK).parent().unwrap().display();
        let mut command = Command::new("sh");
        command.args(["-c", line, "sh"]).current_dir(self.0.path());
        let (own, rest) = (self.path("bin"), std::env::var("PATH").unwrap());
        command.env("PATH", format!("{}:{binaries}:{rest}", own.display()));
        command.env("HOME", self.0.path()).env("SSH_AUTH_SOCK", self.path("agent"));
        command.env("SSH_ASKPASS_REQUIRE", "never").stdin(Stdio::null());
        command
    }

    fn run(&self, line: &str) -> Ended {
        end(&mut self.shell(line))
    }

    /// Returns what the command printed.
    #[track_caller]
    fn succeed(&self, line: &str) -> String {
        let ended = self.run(line);
        assert_eq!(ended.status, 0, "{line}: {ended:?}");
        ended.out
    }

    #[track_caller]
    fn deal(&self, out: &str, flags: &str) {
        self.succeed(&format!(
            "hushpick deal items.csv --server-list theirs.txt --out {out} {flags}"
        ));
    }

    fn ask(&self, commands: &[String], flags: &str) -> Ended {
        let line = format!("hushpick ask items.csv --client-list mine.txt {flags} \"$@\"");
        end(self.shell(&line).args(commands.iter().flat_map(|command| ["--via", command])))
    }

    fn in_one_process(&self, flags: &str) -> Ended {
        let lists = "--client-list mine.txt --server-list theirs.txt";
        self.run(&format!("hushpick run items.csv {lists} {flags}"))
    }
}

fn end(command: &mut Command) -> Ended {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    let status = output.status.code().unwrap_or(-1);
    Ended { status, out: text(&output.stdout), errors: text(&output.stderr) }
}

/// Whether the condition comes true, given time enough for a busy machine.
fn eventually(mut condition: impl FnMut() -> bool) -> bool {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !condition() {
        if Instant::now() > deadline {
            return false;
        }
        sleep(Duration::from_millis(5));
    }
    true
}

fn answer(deal: &str, database: usize) -> String {
    format!("hushpick answer {deal}/database-{database}.replica")
}

fn answers(deal: &str, databases: usize) -> Vec<String> {
    (1..=databases).map(|database| answer(deal, database)).collect()
}
