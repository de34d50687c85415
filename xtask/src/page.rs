//! Puts together the site that Trunk would build: the page, and two files for each module.

use anyhow::{Result, bail};

use crate::description::{Description, Piece};
use crate::files::{Files, PAGE, read_text};
use crate::modules;

pub fn build(site: &Description, release: bool) -> Result<Files> {
    let mut page = String::new();
    for piece in &site.pieces {
        page += &match piece {
            Piece::Markup(markup) => markup.clone(),
            Piece::Inline(path) if path.ends_with(".css") => {
                format!("<style>{}</style>", read_text(path)?)
            }
            Piece::Inline(path) if path.ends_with(".js") => {
                format!("<script>{}</script>", read_text(path)?)
            }
            Piece::Inline(path) => bail!("{path} is neither a style sheet nor a script"),
            Piece::Module(module) if module.is_worker => continue,
            Piece::Module(module) => {
                let [script, wasm] = module.file_names();
                site.loader
                    .replace("{base}", "./")
                    .replace("{js}", &script)
                    .replace("{wasm}", &wasm)
            }
        };
    }
    let mut files = modules::build(site, release)?;
    files.insert(PAGE.into(), page.into());
    Ok(files)
}
