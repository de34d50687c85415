//! `result`: what the client announced to one database.

use std::io::Write;

use serde_json::json;

use super::arguments::ResultArguments;
use super::party::{SAME_CATALOGUE, as_dealt, shown};
use super::replica_file::ReplicaFile;
use crate::failure::{Failure, tell};
use crate::{input, report};

pub fn result(arguments: &ResultArguments, out: &mut dyn Write) -> Result<(), Failure> {
    let stored = ReplicaFile::open(&arguments.replica, false)?;
    let (name, dealt) = (shown(&arguments.replica), stored.replica().seat().terms.settings());
    let draft = input::load_party(&arguments.catalogue, None, &arguments.table, |settings| {
        settings.goal = dealt.goal;
    })?;
    let catalog = as_dealt(draft.catalog, &stored.replica().seat().terms, &arguments.table);
    let held = (stored.replica().set(&catalog)).map_err(|error| {
        Failure::BadInput(format!("{name} does not fit: {error}; {SAME_CATALOGUE}"))
    })?;
    let solution = stored.announced().ok_or_else(|| {
        let state =
            if stored.has_begun() { "its run has not finished" } else { "no run has begun" };
        Failure::BadInput(format!("no result has been announced to {name}: {state}"))
    })?;
    if solution.iter().any(|item| held.binary_search(item).is_err()) {
        let cause = if dealt.assume_overlap { "the lists do not meet after all, or " } else { "" };
        tell(&format!(
            "note: the client announced an item that is not on the server's list: {cause}someone \
             did not keep to the protocol"
        ));
    }
    if !arguments.json {
        let line = report::result_line(&catalog, dealt.method, solution, None);
        return Ok(writeln!(out, "{line}")?);
    }
    let names: Vec<&str> = solution.iter().map(|&item| catalog.name(item)).collect();
    let (names, method) = (report::inert(&json!(names)), dealt.method.name());
    Ok(writeln!(out, "{{\n  \"solution\": {names},\n  \"method\": \"{method}\"\n}}")?)
}
