//! A message as a short code to type. It leaves out all that its reader already knows.

mod layout;
mod spelling;

use hushpick::{Answer, Query, Replica};

use crate::role::RunId;
use crate::{Body, Invitation, Kind, Note, Problem, Team};
use layout::Layout;

/// How many characters such a code has.
pub fn length(invitation: &Invitation, kind: Kind) -> usize {
    Layout::new(invitation, kind).characters()
}

/// A code as it is shown: in the lines that are checked apart, each in fours.
pub fn lines(code: &str) -> Vec<String> {
    let in_fours =
        |line: &[u8]| Vec::from_iter(line.chunks(4).map(String::from_utf8_lossy)).join(" ");
    code.as_bytes().chunks(spelling::LINE).map(in_fours).collect()
}

pub(crate) fn is_well_spelled(code: &str) -> bool {
    let digits = spelling::characters(code).ok().and_then(|typed| spelling::verify(&typed).ok());
    digits.is_some_and(|digits| !digits.is_empty() && spelling::spell(&digits) == code)
}

pub(crate) fn write(invitation: &Invitation, note: &Note) -> String {
    let catalog = invitation.catalog();
    let ticks =
        |set: &[usize]| Vec::from_iter((0..catalog.len()).map(|at| set.contains(&at).into()));
    let (numbers, mask) = match &note.body {
        Body::Welcome => (vec![note.team.0], 1),
        Body::Deal(replica) => {
            let list = replica.set(catalog).unwrap_or_default();
            ([vec![note.team.0], ticks(&list), replica.secrets()].concat(), 1)
        }
        Body::Query { client, query, .. } => {
            ([u32::from(*client)].into_iter().chain(query.symbols()).collect(), query.mask())
        }
        Body::Answer { answer, .. } => (answer.symbols().collect(), answer.mask()),
        Body::Result(items) => (ticks(items), 1),
        Body::Leak { query, .. } => (query.symbols().collect(), query.mask()),
    };
    let address =
        mask.saturating_sub(1) * invitation.databases() + note.database().saturating_sub(1);
    let run = RunId { team: note.team, client: note.client() };
    spelling::spell(&Layout::new(invitation, note.kind()).pack(run, numbers, address))
}

/// Every message of these runs that the text could be, the likeliest first. There is at least one.
pub(crate) fn read(
    invitation: &Invitation,
    expected: Kind,
    runs: &[RunId],
    text: &str,
) -> Result<Vec<Note>, Problem> {
    let characters = spelling::characters(text)?;
    let (found, wanted) = (characters.len(), length(invitation, expected));
    let wrong_length = Problem::Length { found, expected, wanted };
    let fitting = Kind::ALL.into_iter().filter(|&kind| length(invitation, kind) == found);
    // A database cannot tell whether the client will bring another query or the result.
    let is_awaited = |kind| kind == expected || (expected, kind) == (Kind::Query, Kind::Result);
    let (mut kinds, others): (Vec<_>, Vec<_>) = fitting.partition(|&kind| is_awaited(kind));
    kinds.extend(others);
    let digits = match spelling::verify(&characters) {
        Ok(digits) if !kinds.is_empty() => digits,
        // Whoever has not joined yet may sit under another invitation, whose codes differ in length.
        Ok(digits) if expected.opens_run() && !digits.is_empty() => {
            return Err(Problem::ForeignCode { expected });
        }
        Err(line) if kinds.iter().copied().any(is_awaited) => {
            return Err(Problem::Slip { line: (found > spelling::LINE).then_some(line) });
        }
        _ => return Err(wrong_length),
    };
    let mut notes = Vec::new();
    for &kind in &kinds {
        let layout = Layout::new(invitation, kind);
        let any_run = [RunId { team: Team(0), client: 0 }];
        for &run in if kind.opens_run() { &any_run[..] } else { runs } {
            let unpacked = layout.unpack(run, &digits);
            notes.extend(unpacked.and_then(|parts| interpret(invitation, kind, run, parts)));
        }
    }
    match kinds[0] {
        _ if !notes.is_empty() => Ok(notes),
        kind if is_awaited(kind) || expected.opens_run() => Err(Problem::ForeignCode { expected }),
        found => Err(Problem::OtherKind { found, expected }),
    }
}

fn interpret(
    invitation: &Invitation,
    kind: Kind,
    RunId { team, client }: RunId,
    (numbers, address): (Vec<u32>, usize),
) -> Option<Note> {
    let (catalog, databases) = (invitation.catalog(), invitation.databases());
    let (mask, database) = (address / databases + 1, address % databases + 1);
    let team = if kind.opens_run() { Team(numbers[0]) } else { team };
    let ticked = |ticks: &[u32]| Vec::from_iter((0..ticks.len()).filter(|&item| ticks[item] == 1));
    let symbols = |numbers: &[u32]| {
        let used = numbers.len().min(invitation.rows()[mask - 1].len());
        let (symbols, filling) = numbers.split_at(used);
        let are_valid = symbols.iter().all(|&symbol| symbol < invitation.field().order());
        (are_valid && filling.iter().all(|&zero| zero == 0)).then(|| symbols.to_vec())
    };
    let body = match kind {
        Kind::Welcome => Body::Welcome,
        Kind::Deal => {
            let (ticks, secrets) = numbers[1..].split_at(catalog.len());
            let (terms, list) = (invitation.terms(), ticked(ticks));
            let replica =
                Replica::from_parts(terms, team.0.into(), database, catalog, &list, secrets.into());
            Body::Deal(replica.ok()?)
        }
        Kind::Query => {
            let query = Query::new(mask, symbols(&numbers[1..])?);
            Body::Query { database, client: numbers[0] as u8, query }
        }
        Kind::Answer => {
            Body::Answer { database, client, answer: Answer::new(mask, symbols(&numbers)?) }
        }
        Kind::Result => Body::Result(ticked(&numbers)),
        Kind::Leak => Body::Leak { database, query: Query::new(mask, symbols(&numbers)?) },
    };
    Some(Note { team, body })
}
