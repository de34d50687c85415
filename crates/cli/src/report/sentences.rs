//! One sentence for each thing that the client asks, concludes or finds.

use hushpick::{Catalog, ClassReading, Decision, Method, Purpose, Reading};
use hushpick_files::text::{self, count, grouped, printable};

pub const NAMES_SHOWN: usize = 12;
pub const SWEEP_PRICE: &str = "sweep is Hushpick's extension. Its download grows with the \
    catalogue, nearly distinct scores mean many rounds, and a cheating client can read the \
    server's whole list.";

pub fn shortened(entries: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let hidden = entries.len().saturating_sub(most);
    let shown = entries.take(most).collect::<Vec<_>>().join(", ");
    if hidden == 0 { shown } else { format!("{shown} and {} more", grouped(hidden as u64)) }
}

fn names(catalog: &Catalog, items: &[usize], most: usize) -> String {
    shortened(items.iter().map(|&item| printable(catalog.label(item))), most)
}

pub fn reading(catalog: &Catalog, Reading { probe, value, .. }: &Reading) -> String {
    let names = names(catalog, &probe.items, NAMES_SHOWN);
    let question = match probe.purpose {
        Purpose::Count => format!("how many of {names}?"),
        Purpose::Read if probe.items.len() == 1 => format!("is {names} there?"),
        Purpose::Read => format!("which of {names}, with weights 1, 2, …?"),
        _ => "padding.".into(),
    };
    let (round, database) = (probe.round, probe.database);
    format!("Round {round}, database {database}: {question} A{database} - A1 = {value}")
}

pub fn class_reading(catalog: &Catalog, reading: &ClassReading) -> String {
    let ClassReading { round, asked, common, .. } = reading;
    let list = |items| names(catalog, items, NAMES_SHOWN);
    if asked.is_empty() {
        return format!("Round {round}: the client has nothing at this score, and asks as usual.");
    }
    let found = if common.is_empty() { "none".into() } else { list(common) };
    format!("Round {round}: which of {}? The XOR of the answers marks {found}.", list(asked))
}

pub fn decision(catalog: &Catalog, decision: Decision) -> String {
    let name = |item| names(catalog, &[item], 1);
    match decision {
        Decision::ClassEmpty { rank } => format!("Class {rank} has no common item."),
        Decision::AllCommon { .. } => "Every item counted is common.".into(),
        Decision::Find { common, among } => {
            format!("Common: {} of {}. Find which.", grouped(common as u64), grouped(among as u64))
        }
        Decision::Deduce { item, common } => {
            format!("By the count, {} is {}common.", name(item), if common { "" } else { "not " })
        }
        Decision::Skip { item } => {
            format!("The sets must meet and only {} is left, so it needs no probe.", name(item))
        }
        Decision::BelowThreshold { common } => {
            format!("{}: below the threshold.", count(common, "common item"))
        }
        Decision::Pad { probes } => format!("Pad with {}.", count(probes, "empty probe")),
        _ => "Pick the best of the common items read.".into(),
    }
}

/// `overlap` is M under `threshold`, which only the client learns.
pub fn result_line(
    catalog: &Catalog,
    method: Method,
    solution: &[usize],
    overlap: Option<usize>,
) -> String {
    let names = names(catalog, solution, usize::MAX);
    match (solution.first(), method, overlap) {
        (None, _, Some(common @ 1..)) => format!(
            "Result: {}, below the threshold; none is revealed.",
            count(common, "common item")
        ),
        (None, Method::Threshold, None) => "Result: below the threshold; none is revealed.".into(),
        (None, ..) => "Result: no common item.".into(),
        (Some(_), Method::Threshold, _) => format!("Common items: {names}"),
        (Some(&item), ..) => {
            format!("Best common items: {names} (score {})", text::score(catalog.score(item)))
        }
    }
}
