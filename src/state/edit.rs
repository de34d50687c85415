//! One change to a scenario.

use hushpick::{CatalogBuilder, Draft, Method, Party, Scenario};
use hushpick_files::text;

use super::MAX_STAGE_ITEMS;

/// A control that edits the scenario. Each takes its new value as text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spot {
    Name(usize),
    Score(usize),
    Toggle(Party, usize),
    Add,
    Remove(usize),
    Title,
    Goal,
    Databases,
    Method,
    Threshold,
    Field,
    Padded,
    AssumeOverlap,
    Seed,
}

pub fn apply(scenario: &Scenario, spot: Spot, typed: &str) -> Result<Scenario, String> {
    let mut draft = scenario.to_draft();
    let (settings, typed) = (&mut draft.settings, typed.trim());
    let optional = |what| (!typed.is_empty()).then(|| whole(typed, what)).transpose();
    match spot {
        Spot::Name(_) | Spot::Score(_) | Spot::Add | Spot::Remove(_) => {
            change_items(&mut draft, spot, typed)?
        }
        Spot::Toggle(party, item) => {
            let set = if party == Party::Client { &mut draft.client } else { &mut draft.server };
            match set.binary_search(&item) {
                Ok(place) => drop(set.remove(place)),
                Err(place) => set.insert(place, item),
            }
        }
        Spot::Title => settings.title = (!typed.is_empty()).then(|| typed.into()),
        Spot::Goal => settings.goal = typed.parse().map_err(sentence)?,
        Spot::Databases => settings.databases = whole(typed, "The number of databases")? as usize,
        Spot::Method => {
            settings.method = typed.parse().map_err(sentence)?;
            if settings.method == Method::Threshold {
                settings.threshold.get_or_insert(1);
            }
        }
        Spot::Threshold => settings.threshold = Some(whole(typed, "The threshold")? as usize),
        Spot::Field => settings.field = optional("The field size q")?,
        Spot::Padded => settings.padded = typed == "true",
        Spot::AssumeOverlap => settings.assume_overlap = typed == "true",
        Spot::Seed => settings.seed = optional("The seed")?,
    }
    draft.validate().map_err(sentence)
}

fn change_items(draft: &mut Draft, spot: Spot, typed: &str) -> Result<(), String> {
    let mut builder = CatalogBuilder::default();
    for (item, (name, score)) in draft.catalog.items().enumerate() {
        if spot == Spot::Name(item) {
            builder.push(&text::composed(typed), score);
        } else if spot == Spot::Score(item) {
            builder.push(name, score_in(typed, name)?);
        } else if spot != Spot::Remove(item) {
            builder.push(name, score);
        }
    }
    if spot == Spot::Add {
        if draft.catalog.len() >= MAX_STAGE_ITEMS {
            return Err(format!(
                "The editor holds up to {MAX_STAGE_ITEMS} items. For more, open a table under Files."
            ));
        }
        builder.push(&unused_name(draft), draft.catalog.items().last().map_or(1.0, |last| last.1));
    }
    if let Spot::Remove(removed) = spot {
        for set in [&mut draft.client, &mut draft.server] {
            *set = set
                .iter()
                .filter(|&&item| item != removed)
                .map(|&item| item - usize::from(item > removed))
                .collect();
        }
    }
    draft.catalog = builder.build().map_err(sentence)?;
    Ok(())
}

fn score_in(typed: &str, name: &str) -> Result<f64, String> {
    let (name, typed) = (text::quoted(name), typed.replace('−', "-"));
    let number = typed.replacen(',', ".", 1).parse();
    let number =
        number.map_err(|_| format!("The score of {name} must be a number, such as 4 or 2.5."))?;
    match typed.split_once(',') {
        Some((whole, rest)) if rest.len() == 3 && whole.trim_start_matches('-') != "0" => {
            Err(format!(
                "The score of {name} can be read two ways: write {whole}{rest} or {whole}.{rest}."
            ))
        }
        _ => Ok(number),
    }
}

/// The first of A … Z, Aa … Az, Ba … that is free.
fn unused_name(draft: &Draft) -> String {
    let doubles = ('A'..='Z')
        .flat_map(|first| ('a'..='z').map(move |second| String::from_iter([first, second])));
    let mut names = ('A'..='Z').map(String::from).chain(doubles);
    names.find(|name| draft.catalog.items().all(|item| item.0 != name)).unwrap_or_default()
}

fn whole(typed: &str, what: &str) -> Result<u32, String> {
    typed.parse().map_err(|_| match typed.parse::<u128>() {
        Ok(_) => format!("{what} is too large: no setting goes past {}.", u32::MAX),
        Err(_) => format!("{what} must be a whole number."),
    })
}

/// An error's message as a sentence of its own.
pub fn sentence(error: impl ToString) -> String {
    // The core names this setting by its key in a file.
    let mut message = error.to_string().replace("assume_overlap is set", "overlap is assumed");
    if let Some(first) = message.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    message + "."
}
