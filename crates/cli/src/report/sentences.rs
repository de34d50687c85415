//! One sentence for each thing that the client asks, concludes or finds.

use hushpick::{Catalog, ClassReading, Decision, Method, Purpose, Reading};
use hushpick_files::text::{self, count, grouped, printable};

pub const NAMES_SHOWN: usize = 12;

/// What to say first of a method that departs from the paper's probes.
pub fn caveat(method: Method) -> Option<String> {
    let (name, price) = (method.name(), method.facts().price);
    method.family().splits().then(|| format!("{name} is Hushpick's extension. Its price: {price}."))
}

pub fn shortened(entries: impl ExactSizeIterator<Item = String>, most: usize) -> String {
    let hidden = entries.len().saturating_sub(most);
    let shown = entries.take(most).collect::<Vec<_>>().join(", ");
    if hidden == 0 { shown } else { format!("{shown} and {} more", grouped(hidden as u64)) }
}

fn names(catalog: &Catalog, items: &[usize], most: usize) -> String {
    shortened(items.iter().map(|&item| text::listed(&printable(catalog.label(item)))), most)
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

pub fn class_reading(catalog: &Catalog, method: Method, reading: &ClassReading) -> String {
    let ClassReading { round, asked, common, .. } = reading;
    let list = |items| names(catalog, items, NAMES_SHOWN);
    if asked.is_empty() {
        let scope = if method.family().seals() { "on its list" } else { "at this score" };
        return format!("Round {round}: the client has nothing {scope}, and asks as usual.");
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

/// What the count of `threshold` told the client.
#[derive(Clone, Copy)]
pub struct Overlap {
    pub common: usize,
    pub client_size: usize,
}

/// The server is told the result alone, and so has no `overlap`.
pub fn result_line(
    catalog: &Catalog,
    method: Method,
    solution: &[usize],
    overlap: Option<Overlap>,
) -> String {
    let names = names(catalog, solution, usize::MAX);
    match (solution.first(), method.facts().uses.threshold, overlap) {
        (None, _, Some(Overlap { common: common @ 1.., client_size })) => {
            let learnt = if common == client_size {
                "that is the client's whole list, so the count has revealed which"
            } else {
                "the client learns how many, and does not ask which"
            };
            format!("Result: {}, below the threshold; {learnt}.", count(common, "common item"))
        }
        (None, true, None) => "Result: below the threshold; the client announced no item.".into(),
        (None, ..) => "Result: no common item.".into(),
        (Some(_), true, _) => format!("Common items: {names}"),
        (Some(&item), ..) => {
            format!("Best common items: {names} (score {})", text::score(catalog.score(item)))
        }
    }
}
