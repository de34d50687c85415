//! What a round told the client, as [`Prose`](crate::ui::Prose) markup.

use hushpick::{ClassReading, Decision, Purpose, Reading};
use hushpick_files::text::{count, score};
use hushpick_together::{Finding, Invitation, Progress};

use crate::ui::item_list;

const MOST_NAMED: usize = 6;

pub fn of_last_round(invitation: &Invitation, progress: &Progress) -> Vec<String> {
    let sentence = |finding: &Finding| match finding {
        Finding::Reading(reading) => Some(of_probe(invitation, progress, reading)),
        Finding::Class(class) => Some(of_sweep(invitation, progress, class)),
        Finding::Decision(decision) => of_decision(*decision, progress.outcome.is_some()),
    };
    progress.rounds.last().into_iter().flatten().filter_map(sentence).collect()
}

fn named(items: &[usize]) -> String {
    item_list(items, MOST_NAMED)
}

fn of_probe(invitation: &Invitation, progress: &Progress, reading: &Reading) -> String {
    let (probe, value) = (&reading.probe, reading.value);
    let answer = |database| progress.answer(database, probe.mask).first().copied().unwrap_or(0);
    let (asked, reference) = (answer(probe.database), answer(1));
    let wrap = if asked < reference {
        format!("\u{a0}+\u{a0}{}", invitation.field().order())
    } else {
        String::new()
    };
    let sum = format!(
        "Database\u{a0}{}'s answer minus Database\u{a0}1's{} is [={asked}]\u{a0}−\u{a0}[={reference}]{wrap} = [={value}]",
        probe.database,
        if asked < reference { ", wrapping around," } else { "" },
    );
    let found = Vec::from_iter(reading.settled().filter(|fact| fact.1).map(|fact| fact.0));
    let about = named(&probe.items);
    let is_ranked = invitation.settings().method.ranks_classes() && probe.purpose == Purpose::Count;
    let why = probe.items.first().filter(|_| is_ranked).map(|&item| {
        format!(
            "Best first: of your list, you asked about all that score {}. ",
            score(invitation.catalog().score(item))
        )
    });
    let finding = match (probe.purpose, probe.items.len()) {
        (_, 0) => format!("That question was empty padding. {sum}, as it must be."),
        (_, 1) => format!(
            "Does the server have {about}? {sum}: [!{}]",
            if value == 1 { "yes." } else { "no." }
        ),
        (Purpose::Count, _) => {
            format!(
                "How many of {about} does the server have? {sum}. The noise and the mask cancel, so [!it has {value}.]"
            )
        }
        _ => format!(
            "Which of {about} does the server have? They count 1, 2, 4, … in turn. {sum}: it has {}.",
            if found.is_empty() { "none of them".into() } else { named(&found) }
        ),
    };
    why.unwrap_or_default() + &finding
}

fn of_sweep(invitation: &Invitation, progress: &Progress, class: &ClassReading) -> String {
    let rows = &invitation.rows()[class.round - 1];
    let bits =
        |symbols: &[u32]| format!("[={}]", String::from_iter(symbols.iter().map(u32::to_string)));
    let answers =
        (1..=invitation.databases()).map(|database| bits(progress.answer(database, class.round)));
    let total = Vec::from_iter(rows.iter().map(|item| u32::from(class.common.contains(item))));
    let meaning = match (class.asked.is_empty(), class.common.is_empty()) {
        (true, _) => "You want none of them, but asked anyway so that nobody can tell.".into(),
        (_, true) => format!("So the server lacks {}.", named(&class.asked)),
        _ => format!("Each 1 is on both lists: {}.", named(&class.common)),
    };
    format!(
        "This round was about the {} scoring {}. The [XOR] of the answers cancels the masks: {} = {}. {meaning}",
        count(rows.len(), "row"),
        score(invitation.catalog().score(rows[0])),
        Vec::from_iter(answers).join(" ⊕ "),
        bits(&total),
    )
}

fn of_decision(decision: Decision, is_over: bool) -> Option<String> {
    Some(match decision {
        Decision::ClassEmpty { .. } if is_over => {
            "Nothing with that score is shared, and there is nothing left to ask about.".into()
        }
        Decision::ClassEmpty { .. } => {
            "Nothing with that score is shared, so any result must score worse.".into()
        }
        Decision::AllCommon { .. } => {
            "So all that you asked about is shared, and that is the result.".into()
        }
        Decision::Find { .. } => {
            "You know how many, but not which. The next round finds out.".into()
        }
        Decision::Deduce { item, common } => format!(
            "The last one needs no question: by the count, the server {} [#{item}].",
            if common { "has" } else { "lacks" }
        ),
        Decision::Pick => "That settles the result.".into(),
        Decision::BelowThreshold { .. } => {
            "That is below the threshold, so you stop without finding out which.".into()
        }
        Decision::Pad { probes } => format!(
            "You have the result, but do not say so yet. You will ask {} first, so that the number of questions shows only how long your list is.",
            count(probes, "empty question")
        ),
        _ => return None,
    })
}
