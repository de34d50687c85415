//! `ask`: the client, reaching each database through a command.

mod agreement;
mod connection;
mod route;
mod routes;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::io::Write;
use std::time::Duration;

use hushpick::wire::Message;
use hushpick::{
    ChaCha, Client, Cost, Draft, Event, Outcome, Party, ScenarioError, Settings, Step, Terms,
};
use hushpick_files::text;

use super::arguments::AskArguments;
use super::party;
use crate::failure::{Failure, tell};
use crate::fresh;
use crate::progress::Meter;
use crate::report::{self, Subject};
use routes::{Routes, SPENT};

/// A run that could pass either of these says so first, and shows its progress.
const LONG_BYTES: u64 = 100_000;
const LONG_ROUNDS: usize = 100;
/// The most that framing adds to one message.
const FRAMING_BYTES: u64 = 20;

pub fn ask(arguments: &AskArguments, out: &mut dyn Write) -> Result<(), Failure> {
    check_count(arguments)?;
    // The connections are made while the files are read.
    let mut routes = Routes::open(&arguments.via, Duration::from_secs(arguments.timeout.into()))?;
    let Draft { catalog, client: set, settings, .. } = load(arguments)?;
    let greetings = routes.greetings()?;
    let catalog = party::as_dealt(catalog, &greetings[0].1.terms, &arguments.table);
    let terms = agreement::check(&greetings, &catalog, &settings)?;
    let mut client = Client::new(&terms, &catalog, &set, fresh::secrets()?).map_err(|error| {
        Failure::BadInput(format!("the deal does not fit: {error}; see deal --client-size"))
    })?;

    let (catalog, settings, field) = (&catalog, &settings, terms.field());
    let subject = Subject { catalog, settings, field, client: &set, server_size: None };
    // Held back, so that a run that fails prints no half of a report.
    let (mut report, mut printed) = (report::new(subject, arguments.json, false), Vec::new());
    report.start(&mut printed)?;
    let progress = forewarn(client.most_cost(), &terms, set.len());
    routes.begin(fresh::number()?);
    let outcome = search(&mut client, &mut routes, progress, &mut |event| {
        Ok(report.event(&event, &mut printed)?)
    })
    .map_err(spent)?;
    report.finish(&outcome, &mut printed)?;

    // The masks are spent, so a result is printed even if a database then fails to take it.
    let announced = routes.announce(&outcome.solution).map_err(spent);
    if announced.is_ok() || outcome.cost.rounds > 0 {
        let printing = out.write_all(&printed).and_then(|()| out.flush());
        if announced.is_err() {
            tell("note: the result is complete, but not every database has been told it");
        }
        return announced.and(printing.map_err(Failure::System));
    }
    announced
}

/// Adds to a failure in mid-run that asking again will not help, unless a database has said so.
fn spent(mut failure: Failure) -> Failure {
    if let Failure::BadInput(reason) | Failure::Broken(reason) = &mut failure
        && !reason.ends_with("deal again")
    {
        *reason = format!("{reason}\nnote: {SPENT}");
    }
    failure
}

fn check_count(AskArguments { via, settings, .. }: &AskArguments) -> Result<(), Failure> {
    let found = via.len();
    let reason = match settings.databases {
        Some(databases) if databases != found => {
            format!("--databases is {databases}, but there are {found} --via")
        }
        _ if Settings::DATABASES.contains(&found) => return Ok(()),
        _ => format!("{}; give one --via for each database", ScenarioError::Databases { found }),
    };
    Err(Failure::BadInput(reason))
}

fn load(arguments: &AskArguments) -> Result<Draft, Failure> {
    let AskArguments { catalogue, client_list, via, settings, table, .. } = arguments;
    let mut draft = party::load(catalogue, (Party::Client, client_list), (settings, table))?;
    draft.settings.databases = via.len();
    // Settings that no deal could have are the client's own mistake, not a mismatch.
    Terms::new(&draft.catalog, &draft.settings, draft.client.len())
        .map_err(|error| Failure::BadInput(error.to_string()))?;
    Ok(draft)
}

fn search(
    client: &mut Client<ChaCha>,
    routes: &mut Routes,
    mut progress: Meter,
    report: &mut dyn FnMut(Event<'_>) -> Result<(), Failure>,
) -> Result<Outcome, Failure> {
    loop {
        let step = if routes.has_room() { client.step() } else { Ok(Step::Wait) };
        let step = step.map_err(|error| {
            Failure::BadInput(format!("{error}, so a database is faulty or cheating"))
        })?;
        match step {
            Step::Send(sent) => routes.send(sent.database, &Message::Query(sent.query.clone())),
            Step::Decoded(reading) => report(Event::Decoded(reading))?,
            Step::Combined(reading) => report(Event::Combined(reading))?,
            Step::Decided(decision) => report(Event::Decided(decision))?,
            Step::Done(outcome) => return Ok(outcome),
            _ => {
                routes.take_answer(|database, answer| client.receive(database, answer))?;
                progress.show(client.cost().download);
            }
        }
    }
}

fn forewarn(most: Cost, terms: &Terms, client_size: usize) -> Meter {
    let databases = terms.settings().databases as u64;
    let splits = terms.settings().method.family().splits();
    let queries = if splits { most.rounds as u64 * databases } else { most.download };
    let announcements = databases * (4 * client_size as u64 + 2 * FRAMING_BYTES);
    let symbols = (most.upload * u64::from(terms.field().width())).div_ceil(8);
    let bytes = symbols + queries * FRAMING_BYTES + announcements;
    if bytes < LONG_BYTES && most.rounds < LONG_ROUNDS {
        return Meter::Hidden;
    }
    let (bytes, rounds) = (text::bytes(bytes as f64), text::count(most.rounds, "round"));
    tell(&format!("note: this run will send at most {bytes}, in at most {rounds}"));
    Meter::at_most(most.download)
}
