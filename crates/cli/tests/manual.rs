//! The manual is true: its commands print what it shows, and its links lead somewhere.
#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// In a page's output, this line stands for any lines left out.
const LEFT_OUT: &str = "…";

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path())
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = files_in("docs").filter(|path| path.extension().is_some_and(|end| end == "md"));
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    docs.chain([root().join("README.md")]).map(read).collect()
}

/// Each command of the page's `console` blocks, with the lines shown under it.
fn sessions(page: &str) -> Vec<(String, Vec<&str>)> {
    let mut commands: Vec<(String, Vec<&str>)> = Vec::new();
    for block in page.split("```console\n").skip(1) {
        for line in block.split("```").next().unwrap().lines().map(str::trim) {
            match (commands.last_mut(), line.strip_prefix("$ ")) {
                (Some((command, _)), _) if is_unfinished(command) => {
                    *command += &format!("\n{line}")
                }
                (_, Some(command)) => commands.push((command.into(), Vec::new())),
                (Some((_, shown)), None) => shown.push(line),
                (None, None) => assert_eq!(line, "", "a console block starts with a command"),
            }
        }
    }
    commands
}

fn is_unfinished(command: &str) -> bool {
    let ending = command.split_once("<<").and_then(|(_, rest)| rest.split_whitespace().next());
    let awaits = |ending: &str| command.lines().last() != Some(ending.trim_matches(['\'', '"']));
    command.ends_with('\\') || ending.is_some_and(awaits)
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [LEFT_OUT, rest @ ..] => (0..=printed.len()).any(|skip| fits(rest, &printed[skip..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

/// Runs a command as a reader would, with `hushpick` installed.
fn output_of(command: &str, folder: &Path) -> String {
    let installed = Path::new(env!("CARGO_BIN_EXE_hushpick")).parent().unwrap();
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1\n{command}")])
        .env("PATH", format!("{}:{}", installed.display(), env::var("PATH").unwrap()))
        .current_dir(folder)
        .output()
        .unwrap();
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn each_command_prints_what_its_page_shows() {
    let (mut commands, mut faults) = (0, Vec::new());
    for (path, page) in pages() {
        let folder = tempfile::tempdir().unwrap();
        let scenarios = root().join("scenarios");
        assert_eq!(output_of(&format!("cp -R '{}' .", scenarios.display()), folder.path()), "");
        for (command, mut shown) in sessions(&page) {
            let output = output_of(&command, folder.path());
            let mut printed: Vec<&str> = output.lines().map(str::trim).collect();
            for lines in [&mut shown, &mut printed] {
                lines.retain(|line| !line.is_empty());
            }
            if !fits(&shown, &printed) {
                faults.push(format!("{}: `{command}` printed:\n{output}", path.display()));
            }
            commands += 1;
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(commands >= 10, "the scan found only {commands} commands");
}

#[test]
fn output_fits_only_if_it_is_what_is_shown() {
    assert!(fits(&["a", LEFT_OUT, "d"], &["a", "b", "c", "d"]));
    for printed in [&["a", "b"][..], &["b", "d"], &["a", "d", "e"], &[]] {
        assert!(!fits(&["a", LEFT_OUT, "d"], printed), "{printed:?}");
    }
}

/// The names that GitHub gives to a page's headings.
fn anchors(page: &str) -> Vec<String> {
    let is_kept = |letter: &char| letter.is_alphanumeric() || "-_ ".contains(*letter);
    let headings = page.lines().filter_map(|line| line.trim_start_matches('#').strip_prefix(' '));
    let anchor = |heading: &str| heading.chars().filter(is_kept).collect::<String>();
    headings.map(|heading| anchor(heading).to_lowercase().replace(' ', "-")).collect()
}

#[test]
fn each_link_leads_to_a_file_and_its_heading() {
    let (mut links, mut broken) = (0, Vec::new());
    for (path, page) in pages() {
        let targets = page.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for link in targets.filter(|link| !link.contains("://")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let file = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_heading =
                || anchors(&fs::read_to_string(&file).unwrap()).contains(&heading.into());
            if !(file.exists() && (heading.is_empty() || has_heading())) {
                broken.push(format!("{}: {link}", path.display()));
            }
            links += 1;
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
    assert!(links > 30, "the scan found only {links} links");
}

#[test]
fn the_readme_lists_every_page() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    for (path, _) in pages().into_iter().filter(|(path, _)| !path.ends_with("README.md")) {
        let name = path.file_name().unwrap().display();
        assert!(readme.contains(&format!("](docs/{name})")), "{name}");
    }
}
