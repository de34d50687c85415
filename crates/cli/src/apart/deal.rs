//! `deal`: the server writes a replica for each database.

use std::fs::{self, DirBuilder, File};
use std::io::{self, Write};
#[cfg(unix)]
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use hushpick::{Draft, Party, Replica, Terms, wire::Message};
use hushpick_files::text::{self, count};

use super::arguments::DealArguments;
use super::exposure;
use super::party::{self, shown};
use crate::failure::{Failure, tell};
use crate::fresh;

pub fn deal(arguments: &DealArguments, out: &mut dyn Write) -> Result<(), Failure> {
    let DealArguments { catalogue, server_list, client_size, settings, table, .. } = arguments;
    let Draft { catalog, server, settings, .. } =
        party::load(catalogue, (Party::Server, server_list), (settings, table))?;
    let terms = Terms::new(&catalog, &settings, client_size.unwrap_or(catalog.len()))
        .map_err(|error| Failure::BadInput(error.to_string()))?;
    let replicas =
        Replica::deal(&terms, &catalog, &server, fresh::number()?, &mut fresh::secrets()?)
            .map_err(|error| Failure::BadInput(error.to_string()))?;

    let paths: Vec<PathBuf> = (1..=replicas.len())
        .map(|database| arguments.out.join(format!("database-{database}.replica")))
        .collect();
    let size = write_all_or_none(&arguments.out, &paths, replicas)?;
    if client_size.is_some() && !settings.method.facts().uses.sizes {
        tell(&format!("note: --client-size has no effect under {}", settings.method.name()));
    }
    exposure::notes(&terms, &catalog, &server)
        .iter()
        .for_each(|note| tell(&format!("note: {note}")));
    writeln!(
        out,
        "Dealt {} of {} each, for one run of {} on {}:",
        count(paths.len(), "replica"),
        text::bytes(size as f64),
        settings.method.name(),
        count(catalog.len(), "item"),
    )?;
    paths.iter().try_for_each(|path| writeln!(out, "  {}", shown(path)))?;
    Ok(writeln!(out, "Each holds your list. Give each to its own database, and keep no copy.")?)
}

/// Returns the size of one replica.
fn write_all_or_none(
    folder: &Path,
    paths: &[PathBuf],
    replicas: Vec<Replica>,
) -> Result<usize, Failure> {
    let taken = |path: &Path| {
        let advice = "deal overwrites nothing, so choose another --out";
        Failure::BadInput(format!("{} already exists; {advice}", shown(path)))
    };
    let failed = |path: &Path, error: io::Error| match error.kind() {
        io::ErrorKind::AlreadyExists => taken(path),
        _ => Failure::Broken(format!("cannot write {}: {error}", shown(path))),
    };
    if let Some(path) = paths.iter().find(|path| path.symlink_metadata().is_ok()) {
        return Err(taken(path));
    }
    let mut folders = DirBuilder::new();
    #[cfg(unix)]
    folders.mode(0o700);
    folders.recursive(true).create(folder).map_err(|error| failed(folder, error))?;

    let (mut created, mut size) = (0, 0);
    let written = paths.iter().zip(replicas).try_for_each(|(path, replica)| {
        let bytes = Message::Replica(replica).to_bytes();
        let mut file = create_private(path).map_err(|error| failed(path, error))?;
        (created, size) = (created + 1, bytes.len());
        file.write_all(&bytes).and_then(|()| file.sync_all()).map_err(|error| failed(path, error))
    });
    if written.is_err() {
        // Part of a deal is of no use, and would block the next.
        paths[..created].iter().for_each(|path| drop(fs::remove_file(path)));
    }
    written.map(|()| size)
}

fn create_private(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    options.mode(0o600);
    options.write(true).create_new(true).open(path)
}
