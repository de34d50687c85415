//! What the reader made of one file: its guesses, how its rows matched, and what it has to ask.

use std::rc::Rc;

use hushpick::Goal;
use hushpick_files::text::{count, grouped};
use hushpick_files::{Account, Choice, Decimal, Matches, Role, Tally};
use yew::prelude::*;

use super::form::Change;

/// One of the reader's notes, with a capital and a full stop.
pub fn sentence(note: &str) -> String {
    let (first, rest) = note.split_at_checked(1).unwrap_or(("", note));
    let stop = if rest.ends_with(['?', '…']) { "" } else { "." };
    format!("{}{rest}{stop}", first.to_ascii_uppercase())
}

/// `is_first` is whether no file before it has a question, so that this one's is announced.
pub fn findings(account: &Rc<Account>, is_first: bool, onchange: &Callback<Change>) -> Html {
    // One question at a time, since an answer may settle the others.
    let question = match (&account.error, account.doubts.first()) {
        (Some(error), _) => Some((error.to_string(), error.needs)),
        (_, Some(doubt)) => {
            Some((format!("{}. {}", doubt.guess, asking(doubt.settled_by)), Some(doubt.settled_by)))
        }
        _ => None,
    };
    html! {
        <div class="findings stack">
            if let Some((question, needs)) = question {
                <p class="problem" role={is_first.then_some("alert")}>
                    { format!("{}: {question}", account.name) }
                </p>
                <div class="controls">
                    for (label, change) in answers(account, needs) {
                        <button type="button" onclick={onchange.reform(move |_| change.clone())}>
                            { label }
                        </button>
                    }
                </div>
            }
            if let Some(matches) = account.matches.clone() {
                { match_report(&matches) }
            }
            if !account.notes.is_empty() {
                <ul class="notes muted">
                    for note in &account.notes { <li>{ sentence(note) }</li> }
                </ul>
            }
        </div>
    }
}

fn asking(choice: Choice) -> &'static str {
    match choice {
        Choice::Decimal => "Which is it?",
        Choice::Goal => "Which is best?",
        _ => "Is that what you want?",
    }
}

/// The buttons that settle a question. A guess can be accepted, which an error cannot.
fn answers(account: &Account, needs: Option<Choice>) -> Vec<(&'static str, Change)> {
    let guessed = |role: Role| {
        let preview = account.preview.as_ref().filter(|_| account.error.is_none())?;
        Some((preview.found[role as usize]? + 1).to_string())
    };
    match needs {
        Some(Choice::SkipUnknown) => vec![("Skip unknown names", Change::SkipUnknown)],
        Some(Choice::Mismatches) => vec![
            ("Skip these rows", Change::KeepMismatches(false)),
            ("Keep these rows", Change::KeepMismatches(true)),
        ],
        Some(Choice::Decimal) => vec![
            ("Decimal point: 1.5", Change::Decimal(Some(Decimal::Point))),
            ("Decimal comma: 1,5", Change::Decimal(Some(Decimal::Comma))),
        ],
        Some(Choice::Goal) => vec![
            ("Lowest is best", Change::Goal(Goal::Min)),
            ("Highest is best", Change::Goal(Goal::Max)),
        ],
        Some(Choice::Column(Role::Score)) => {
            let keep = guessed(Role::Score).map(|column| Change::Column(Role::Score, Some(column)));
            let keep = keep.map(|change| ("Keep these scores", change));
            keep.into_iter().chain([("Score by order", Change::ByOrder)]).collect()
        }
        Some(Choice::Column(Role::Client)) => {
            match guessed(Role::Client).zip(guessed(Role::Server)) {
                Some(columns) => vec![
                    ("These are the lists", Change::Lists(Some(columns.into()))),
                    ("These are not lists", Change::Lists(None)),
                ],
                None => Vec::new(),
            }
        }
        _ => Vec::new(),
    }
}

fn match_report(matches: &Matches) -> Html {
    html! {
        <div class="matches">
            <strong>
                { format!("Matched {} of {}", grouped(matches.matched_rows() as u64), count(matches.rows, "row")) }
            </strong>
            <ul class="notes">
                for tally in &matches.matched { { tally_line(&grouped(tally.count as u64), tally) } }
                for tally in &matches.left_out {
                    { tally_line(&format!("Left out {}", count(tally.count, "row")), tally) }
                }
                if matches.repeats > 0 {
                    <li>{ format!("Dropped {}", count(matches.repeats, "repeated name")) }</li>
                }
            </ul>
        </div>
    }
}

/// A count with its first rows, and the others on demand.
fn tally_line(lead: &str, tally: &Tally) -> Html {
    const SHOWN: usize = 3;
    let (first, others) = tally.examples.split_at(tally.examples.len().min(SHOWN));
    html! {
        <li>
            { format!("{lead} {}{}", tally.words, if first.is_empty() { "" } else { ": " }) }
            <span class="muted" translate="no">{ first.join(", ") }</span>
            if !others.is_empty() {
                <details>
                    <summary>{ format!("{} more", grouped((tally.count - SHOWN) as u64)) }</summary>
                    <p class="muted" translate="no">
                        { hushpick_files::text::examples(others, tally.count - SHOWN) }
                    </p>
                </details>
            }
        </li>
    }
}
