//! The page's own source, for tests of what the compiler cannot check.

use std::fs;
use std::path::{Path, PathBuf};

/// A module may use only those before it.
const FLOORS: [&str; 8] =
    ["browser", "ui", "state", "editor", "stage", "dialogs", "pages", "shell"];

/// Each file's path below `src`, and its text.
pub fn all() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut pending, mut files) = (vec![root.clone()], Vec::new());
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let name: PathBuf = path.strip_prefix(&root).unwrap().into();
            files.push((name.display().to_string(), fs::read_to_string(path).unwrap()));
        }
    }
    files
}

#[test]
fn no_module_imports_one_above_it() {
    let floor_of = |path: &str| FLOORS.iter().position(|floor| path.starts_with(floor));
    let mut imports = 0;
    for (path, source) in all() {
        let Some(floor) = floor_of(&path) else { continue };
        for used in source.split("crate::").skip(1).filter_map(floor_of) {
            assert!(used <= floor, "{path} uses {}", FLOORS[used]);
            imports += 1;
        }
    }
    assert!(imports > 50, "the scan found only {imports} imports");
}

/// Yew pairs unkeyed siblings from the end, so when a spliced list changes its length, whatever
/// stands before it is built anew and loses the focus.
#[test]
fn a_spliced_list_has_a_parent_of_its_own() {
    let mut lists = 0;
    for (path, source) in all().into_iter().filter(|file| file.0 != "sources.rs") {
        for (place, _) in source.match_indices("{ for ") {
            let before = source[..place].trim_end();
            let tag = &before[before.rfind('<').unwrap_or(0)..];
            let opens = tag.ends_with('>') && !tag.starts_with("</") && !tag.ends_with("/>");
            assert!(opens || before.ends_with("html!"), "{path}: wrap the list in <> and </>");
            lists += 1;
        }
    }
    assert!(lists > 10, "the scan found only {lists} lists");
}

/// Every selector in the style sheets. The formatter gives each a line of its own.
fn selectors() -> Vec<String> {
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("static/styles")).unwrap();
    let styles =
        String::from_iter(files.map(|file| fs::read_to_string(file.unwrap().path()).unwrap()));
    let lines = styles.lines().filter(|line| !line.contains(": ") && !line.contains("var("));
    lines.filter_map(|line| Some(line.strip_suffix(['{', ','])?.trim().into())).collect()
}

/// Chromium restyles whatever any such rule names, at each change below any element with `:has()`.
#[test]
fn has_ends_its_selector() {
    let uses = Vec::from_iter(selectors().into_iter().filter(|line| line.contains(":has(")));
    assert!(uses.len() > 5, "the scan found only {uses:?}");
    uses.iter().for_each(|selector| assert!(selector.ends_with(')'), "{selector}"));
}

/// One rule such as `* + *` makes Chromium restyle all of any element that gains or loses a child.
#[test]
fn a_sibling_is_named_by_its_class() {
    let mut uses = 0;
    for selector in selectors() {
        let without_counts = selector.replace("n + ", "n+");
        let words = Vec::from_iter(without_counts.split(' '));
        for pair in words.windows(2).filter(|pair| matches!(pair[1], "+" | "~")) {
            assert!(pair[0].contains('.'), "{selector}");
            uses += 1;
        }
    }
    assert!(uses > 5, "the scan found only {uses} uses");
}
