//! A site's files, in memory and on disk.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

pub const PAGE: &str = "index.html";
pub const SINGLE_FILE: &str = "hushpick.html";
pub const SERVICE_WORKER: &str = "service-worker.js";

/// Each file's name and content. A site has no folders.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Whether the file is a module's script or its WebAssembly.
pub fn is_code(name: &str) -> bool {
    name.starts_with("hushpick-") && (name.ends_with(".js") || name.ends_with(".wasm"))
}

/// The site's own files in a folder. Links, and whatever else was put there, are left out.
fn names_in(folder: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for entry in
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?
    {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_ours = is_code(&name) || [PAGE, SINGLE_FILE, SERVICE_WORKER].contains(&&*name);
        if is_ours && entry.file_type()?.is_file() {
            names.push(name);
        }
    }
    Ok(names)
}

pub fn read(folder: &Path) -> Result<Files> {
    let mut files = Files::new();
    for name in names_in(folder)? {
        let content = fs::read(folder.join(&name))?;
        files.insert(name, content);
    }
    ensure!(files.contains_key(PAGE), "{} holds no site. Run scripts/build.", folder.display());
    Ok(files)
}

/// Replaces the site that the folder holds.
pub fn write(folder: &Path, files: &Files) -> Result<()> {
    let cannot_write = || format!("cannot write to {}", folder.display());
    fs::create_dir_all(folder).with_context(cannot_write)?;
    for name in names_in(folder)? {
        fs::remove_file(folder.join(name)).with_context(cannot_write)?;
    }
    for (name, content) in files {
        fs::write(folder.join(name), content).with_context(cannot_write)?;
    }
    Ok(())
}

pub fn read_text(path: &str) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {path}"))
}
