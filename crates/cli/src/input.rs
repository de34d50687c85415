//! From paths and flags to a scenario, or to the part of one that a party holds.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use hushpick::{Draft, Goal, Party, Scenario, Settings};
use hushpick_files::{
    Account, Choice, Choices, Limits, Need, ReadError, Reader, Reading, Role, Source, Sources, text,
};

use crate::failure::{Failure, tell};
use crate::table_flags::{InputArguments, TableFlags};

const MOVIE: Source<'_> =
    Source { name: "the movie example", bytes: include_bytes!("../../../scenarios/movie.json") };
const READER: Reader =
    Reader { limits: Limits::COMMAND_LINE, unpack: Some(hushpick_unpack::UNPACK) };

struct Loaded {
    name: String,
    bytes: Vec<u8>,
}

impl Loaded {
    fn source(&self) -> Source<'_> {
        Source { name: &self.name, bytes: &self.bytes }
    }
}

pub fn load(
    arguments: &InputArguments,
    adjust: impl Fn(&mut Settings),
) -> Result<Scenario, Failure> {
    load_both(arguments, Need::Required, adjust)
}

/// As [`load`], but a set that nothing gives is empty.
pub fn load_table(arguments: &InputArguments) -> Result<Scenario, Failure> {
    load_both(arguments, Need::Optional, |_| {})
}

fn load_both(
    arguments: &InputArguments,
    need: Need,
    adjust: impl Fn(&mut Settings),
) -> Result<Scenario, Failure> {
    let paths = [&arguments.file, &arguments.client_list, &arguments.server_list];
    let (draft, name) = read(paths.map(Option::as_deref), &arguments.table, [need; 2], adjust)?;
    draft
        .validate()
        .map_err(|error| Failure::BadInput(format!("{}: {error}", text::printable(&name))))
}

/// The catalogue and its settings, with one party's set if `own` names it: from its list, or else
/// from the catalogue's own file. Any other set is empty. Only captions can depend on the list.
pub fn load_party(
    catalogue: &Path,
    own: Option<(Party, Option<&Path>)>,
    flags: &TableFlags,
    adjust: impl Fn(&mut Settings),
) -> Result<Draft, Failure> {
    let [client, server] =
        [Party::Client, Party::Server].map(|party| own.filter(|own| own.0 == party));
    let paths = [Some(catalogue), client.and_then(|own| own.1), server.and_then(|own| own.1)];
    let needs = [client, server].map(|own| own.map_or(Need::Ignored, |_| Need::Required));
    Ok(read(paths, flags, needs, adjust)?.0)
}

/// Reads the files and prints their notes. It also returns the name of the catalogue's file.
fn read(
    paths: [Option<&Path>; 3],
    flags: &TableFlags,
    needs: [Need; 2],
    adjust: impl Fn(&mut Settings),
) -> Result<(Draft, String), Failure> {
    if paths.iter().filter(|path| **path == Some(Path::new("-"))).count() > 1 {
        return Err(Failure::BadInput("only one file can come from standard input (-)".into()));
    }
    let load = |slot: usize| paths[slot].map(load_file).transpose();
    let files = [load(0)?, load(1)?, load(2)?];
    let [main, lists @ ..] = files.each_ref().map(|file| file.as_ref().map(Loaded::source));
    // A goal is given if it comes out the same from either start.
    let [goal, from_min] = [Goal::Max, Goal::Min].map(|goal| {
        let mut settings = Settings::default();
        settings.goal = goal;
        adjust(&mut settings);
        settings.goal
    });
    let choices = Choices { goal_is_given: goal == from_min, ..flags.choices(goal, needs) };
    let reading = match main {
        Some(main) => READER.read(Sources { main, lists }, &choices),
        None => read_without_catalogue(lists, choices),
    };
    let (notes, accounts) = (reading.lines(), Vec::from_iter(reading.accounts.iter().flatten()));
    let mut draft = reading.draft.map_err(with_flag_hint)?;
    notes.iter().for_each(|note| tell(&format!("note: {note}")));
    let mut warnings = Vec::from_iter(accounts.iter().flat_map(|account| warnings(account)));
    // One file may be both lists.
    warnings.dedup();
    warnings.iter().for_each(|warning| tell(warning));
    adjust(&mut draft.settings);
    Ok((draft, accounts[0].name.clone()))
}

fn warnings(account: &Account) -> impl Iterator<Item = String> {
    account.doubts.iter().map(|doubt| {
        let what = match doubt.settled_by {
            Choice::Decimal => "the decimal mark",
            Choice::Goal => "which is best",
            Choice::Mismatches => "whether such rows count",
            Choice::Column(Role::Score) => "the scores",
            _ => "the lists",
        };
        let (name, flags) = (text::printable(&account.name), flags_for(doubt.settled_by));
        format!("warning: {name}: {}. To settle it, choose {what} {flags}", doubt.guess)
    })
}

/// Reads the lists against the movie example if they name its items. Otherwise the client's list is
/// the catalogue.
fn read_without_catalogue(lists: [Option<Source<'_>>; 2], mut choices: Choices) -> Reading {
    let movie = READER.read(Sources { main: MOVIE, lists }, &choices);
    let (Some(client), [Some(main), Some(_)]) = (&movie.accounts[1], lists) else { return movie };
    let fits = client.matches.as_ref().is_some_and(|matches| matches.left_out.is_empty());
    if fits || client.preview.is_none() && client.sheets.is_empty() && choices.by_order.is_none() {
        return movie;
    }
    choices.columns[0] = choices.columns[0].take().or(choices.columns[2].clone());
    choices.sheets[0] = choices.sheets[1].clone().or(choices.sheets[0].take());
    READER.read(Sources { main, lists }, &choices)
}

fn load_file(path: &Path) -> Result<Loaded, Failure> {
    let from_stdin = path == Path::new("-");
    let name = if from_stdin { "standard input".into() } else { path.display().to_string() };
    let unreadable = |error: io::Error| {
        Failure::BadInput(format!("cannot read {}: {error}", text::printable(&name)))
    };
    let (reader, size): (Box<dyn Read>, u64) = if from_stdin {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), size)
    };
    READER.limits.check_size(&name, size).map_err(with_flag_hint)?;
    let mut bytes = Vec::with_capacity(size as usize);
    // A pipe has no size, so stop one byte past the limit and let the reader refuse it.
    reader.take(READER.limits.bytes + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(Loaded { name, bytes })
}

fn with_flag_hint(error: ReadError) -> Failure {
    Failure::BadInput(match error.needs {
        Some(choice) => format!("{error} {}", flags_for(choice)),
        None => error.to_string(),
    })
}

/// The end of a message, which names the flags that settle it.
fn flags_for(choice: Choice) -> String {
    match choice {
        Choice::Decimal => "(--decimal point, or --decimal comma)".into(),
        Choice::Goal => "(--goal min, or --goal max, which is the default)".into(),
        Choice::SkipUnknown => "(--skip-unknown leaves out such names)".into(),
        Choice::Mismatches => "(--mismatches skip, or --mismatches keep)".into(),
        Choice::Sheet(0) => "(--sheet)".into(),
        Choice::Sheet(list) => format!("(--sheet, or --{}-sheet)", Role::ALL[list + 1].name()),
        Choice::Column(Role::Item) => "(--item-column)".into(),
        Choice::Column(Role::Score) => {
            "(--score-column), or let an earlier row be better (--score-by-order)".into()
        }
        Choice::Column(role) => format!("(--{0}-list, --{0}-column)", role.name()),
    }
}
