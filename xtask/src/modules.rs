//! Compiles the site's modules: cargo, then wasm-bindgen.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{fs, thread};

use anyhow::{Context, Result, anyhow, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::description::{Description, Module};
use crate::files::{Files, read_text};

impl Module {
    /// The names of its script and its WebAssembly.
    pub fn file_names(&self) -> [String; 2] {
        [format!("{}.js", self.bin), format!("{}_bg.wasm", self.bin)]
    }

    fn package(&self) -> Result<String> {
        let manifest: toml::Table = toml::from_str(&read_text(&self.manifest)?)?;
        let name = manifest.get("package").and_then(|package| package.get("name")?.as_str());
        name.map(String::from).with_context(|| format!("{} names no package", self.manifest))
    }

    fn profile(&self, release: bool) -> &str {
        if release { &self.release_profile } else { "dev" }
    }
}

pub fn build(site: &Description, release: bool) -> Result<Files> {
    let modules: Vec<&Module> = site.modules().collect();
    let alike = |a: &&Module, b: &&Module| a.profile(release) == b.profile(release);
    // Each module is finished on a thread of its own, while cargo goes on to the next profile.
    thread::scope(|scope| {
        let mut finishing = Vec::new();
        for group in modules.chunk_by(alike) {
            let mut compiled = compile(group, group[0].profile(release))?;
            for &module in group {
                let wasm = compiled.remove(&module.bin).context("cargo left out a module")?;
                finishing.push(scope.spawn(move || finish(module, &wasm, release)));
            }
        }
        let mut files = Files::new();
        for thread in finishing {
            files.extend(thread.join().map_err(|_| anyhow!("wasm-bindgen panicked"))??);
        }
        Ok(files)
    })
}

/// Runs cargo once, and returns where it put each program.
fn compile(modules: &[&Module], profile: &str) -> Result<BTreeMap<String, PathBuf>> {
    let mut cargo = Command::new("cargo");
    cargo.args(["build", "--locked", "--target", "wasm32-unknown-unknown", "--profile", profile]);
    for module in modules {
        cargo.args(["--package", &module.package()?, "--bin", &module.bin]);
    }
    let output = cargo
        .arg("--message-format=json-render-diagnostics")
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "The page did not compile. The terminal shows why.");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let program = |message: serde_json::Value| {
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    Ok(messages.map_while(Result::ok).filter_map(program).collect())
}

/// Makes a module's two files, unless those from the last build were made from the same program.
fn finish(module: &Module, wasm: &Path, release: bool) -> Result<Files> {
    let folder = wasm.with_extension("site");
    let stamp_path = folder.join("made-from");
    let stamp = format!("{:?}", fs::metadata(wasm)?.modified()?);
    if fs::read_to_string(&stamp_path).ok().as_ref() != Some(&stamp) {
        Bindgen::new()
            .input_path(wasm)
            .no_modules(true)?
            .typescript(false)
            .demangle(!release)
            .remove_name_section(release)
            .remove_producers_section(release)
            .generate(&folder)
            .with_context(|| format!("wasm-bindgen failed on {}", module.bin))?;
        fs::write(stamp_path, stamp)?;
    }
    let read = |name: String| Ok((name.clone(), fs::read(folder.join(name))?));
    module.file_names().into_iter().map(read).collect()
}
