//! The site as `Trunk.toml` and `index.html` describe it. Only what they use of Trunk is understood.

use std::collections::BTreeMap;
use std::net::IpAddr;

use anyhow::{Context, Result, bail};
use serde::Deserialize;

use crate::files::read_text;

pub struct Description {
    /// The page from top to bottom.
    pub pieces: Vec<Piece>,
    /// The markup that starts the app, with `{base}`, `{js}` and `{wasm}` to fill in.
    pub loader: String,
    pub address: IpAddr,
    pub port: u16,
}

#[derive(Debug, PartialEq)]
pub enum Piece {
    Markup(String),
    /// The path of a style sheet or script to copy into the page.
    Inline(String),
    Module(Module),
}

/// A Rust program that is compiled to WebAssembly.
#[derive(Debug, PartialEq)]
pub struct Module {
    pub manifest: String,
    pub bin: String,
    pub is_worker: bool,
    pub release_profile: String,
}

#[derive(Deserialize)]
struct TrunkToml {
    build: BuildTable,
    serve: ServeTable,
}

#[derive(Deserialize)]
struct BuildTable {
    target: String,
    pattern_script: String,
}

#[derive(Deserialize)]
struct ServeTable {
    addresses: Vec<IpAddr>,
    port: u16,
}

impl Description {
    pub fn read() -> Result<Self> {
        let TrunkToml { build, serve } =
            toml::from_str(&read_text("Trunk.toml")?).context("Trunk.toml is not valid")?;
        Ok(Self {
            pieces: pieces_of(&read_text(&build.target)?).context(build.target)?,
            loader: build.pattern_script,
            address: *serve.addresses.first().context("Trunk.toml has no address to serve on")?,
            port: serve.port,
        })
    }

    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.pieces.iter().filter_map(|piece| match piece {
            Piece::Module(module) => Some(module),
            _ => None,
        })
    }
}

fn pieces_of(page: &str) -> Result<Vec<Piece>> {
    let mut parts = page.split("<link");
    let mut pieces = vec![Piece::Markup(parts.next().unwrap_or_default().into())];
    for part in parts {
        match part.trim_start().strip_prefix("data-trunk").and_then(|rest| rest.split_once('>')) {
            Some((attributes, after)) => {
                let link = linked(attributes).with_context(|| format!("in the link{attributes}"));
                pieces.extend([link?, Piece::Markup(after.into())]);
            }
            None => pieces.push(Piece::Markup(format!("<link{part}"))),
        }
    }
    Ok(pieces)
}

/// Takes attributes in the form `name="value"`, which the formatter gives them.
fn linked(attributes: &str) -> Result<Piece> {
    let words: Vec<&str> = attributes.split('"').collect();
    let mut attributes: BTreeMap<&str, &str> =
        words.chunks_exact(2).map(|pair| (pair[0].trim().trim_end_matches('='), pair[1])).collect();
    let mut take = |name: &str| attributes.remove(name);
    let piece = match (take("rel"), take("href")) {
        (Some("inline"), Some(path)) => Piece::Inline(path.into()),
        (Some("rust"), manifest) => {
            let is_worker = take("data-type") == Some("worker");
            if take("data-bindgen-target") != Some("no-modules") && !is_worker {
                bail!("the loader needs data-bindgen-target=\"no-modules\"");
            }
            if take("data-wasm-opt") != Some("0") {
                bail!("xtask does not run wasm-opt, so it needs data-wasm-opt=\"0\"");
            }
            Piece::Module(Module {
                manifest: manifest.unwrap_or("Cargo.toml").into(),
                bin: take("data-bin").context("data-bin is missing")?.into(),
                is_worker,
                release_profile: take("data-cargo-profile-release").unwrap_or("release").into(),
            })
        }
        _ => bail!("xtask knows only rel=\"rust\", and rel=\"inline\" with an href"),
    };
    // Passing over one would make this build differ from Trunk's without a word.
    match attributes.keys().next() {
        Some(unknown) => bail!("xtask does not know {unknown}"),
        None => Ok(piece),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_trunks_links_are_taken_out_of_the_page() {
        let page = r#"<link rel="icon" />a<link data-trunk rel="inline" href="b.css" />c<link
            data-trunk
            rel="rust" data-bin="d" data-type="worker" data-wasm-opt="0"
        />"#;
        let module = Module {
            manifest: "Cargo.toml".into(),
            bin: "d".into(),
            is_worker: true,
            release_profile: "release".into(),
        };
        let markup = |text: &str| Piece::Markup(text.into());
        let expected = [
            markup(""),
            markup(r#"<link rel="icon" />a"#),
            Piece::Inline("b.css".into()),
            markup("c"),
            Piece::Module(module),
            markup(""),
        ];
        assert_eq!(pieces_of(page).unwrap(), expected);
    }

    #[test]
    fn what_only_trunk_could_build_is_named() {
        for (attributes, cause) in [
            (r#"rel="scss" href="a.scss""#, "knows only"),
            (r#"rel="inline" href="a" type="svg""#, "does not know type"),
            (r#"rel="rust" data-type="worker" data-wasm-opt="0""#, "data-bin is missing"),
            (r#"rel="rust" data-type="worker" data-wasm-opt="z""#, "does not run wasm-opt"),
            (r#"rel="rust" data-bin="a""#, "no-modules"),
        ] {
            let error = pieces_of(&format!("<link data-trunk {attributes} />")).unwrap_err();
            let said = format!("{error:#}");
            assert!(said.contains(cause) && said.contains(attributes), "{said}");
        }
    }
}
