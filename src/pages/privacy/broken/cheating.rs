//! A client that asks about whatever it likes.

use hushpick::{Catalog, Method, Refusal, Scenario};
use hushpick_files::text::count;
use hushpick_lab::attacks::{self, Theft};
use yew::Callback;

use super::exposure::{Exposure, Outcome, left_out};
use super::sweep::per_database;
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

const THEFTS_SHOWN: usize = 8;

/// The cheat aims at every item but those spared.
pub struct Aim<'a> {
    pub spared: &'a [usize],
    pub onspare: Callback<Vec<usize>>,
}

impl Aim<'_> {
    fn switches(&self, catalog: &Catalog) -> Vector {
        let switch = |item: usize| {
            let on = !self.spared.contains(&item);
            let others = self.spared.iter().copied().filter(|&other| other != item);
            let flipped: Vec<usize> = others.chain(on.then_some(item)).collect();
            let onclick = self.onspare.reform(move |_| flipped.clone());
            Entry::Switch { label: format!("Aim at {}", catalog.label(item)), on, onclick }
        };
        Vector::new("aim at", (0..catalog.len()).map(switch))
    }
}

pub fn expose(scenario: &Scenario, seed: u32, aim: &Aim<'_>) -> Result<Exposure, Refusal> {
    let (catalog, noun) = (scenario.catalog(), noun_for(scenario.catalog()));
    let mut targets = Vec::from_iter((0..catalog.len()).filter(|item| !aim.spared.contains(item)));
    targets.sort_by_key(|item| scenario.client().contains(item));
    let (mut exposure, known, effort) = if scenario.settings().method == Method::Sweep {
        let haul = attacks::sweep::stage_cheat(scenario, seed, &targets)?;
        let trick = format!(
            "This is sweep's highest price. A database cannot see the question, so a cheating client asks for every {noun}, its own or not, and carries on past the first match. [!Nothing stops it:] there is a mask bit for every {noun}. Choose its targets."
        );
        let groups = vec![per_database("Answers", 1, &haul.answers)];
        (Exposure { trick, groups, ..Exposure::default() }, haul.read, count(haul.rounds, "round"))
    } else {
        let thefts = attacks::stage_cheat(scenario, seed, &targets)?;
        let mut known = vec![None; catalog.len()];
        thefts
            .iter()
            .flat_map(|theft| &theft.read)
            .for_each(|&(item, has)| known[item] = Some(has));
        (by_weights(&thefts, noun), known, count(thefts.len(), "question"))
    };
    let present = Vec::from_iter((0..known.len()).filter(|&item| known[item] == Some(true)));
    exposure.outcome = match known.iter().flatten().count() {
        _ if targets.is_empty() => Outcome::Nothing("Nothing is aimed at.".into()),
        0 => Outcome::Nothing("An empty list gets no masks, so no database would answer.".into()),
        read => Outcome::Exposed(format!(
            "{effort} read {read} of the {} aimed at, and no database objected. Of those read, the server has {}.",
            count(targets.len(), noun),
            in_full(&present)
        )),
    };
    let haul = [aim.switches(catalog), Vector::known("server has?", &known)];
    exposure.groups.insert(0, Group::new("", haul));
    exposure.groups.retain(|group| !group.vectors.is_empty());
    Ok(exposure)
}

fn by_weights(thefts: &[Theft], noun: &str) -> Exposure {
    let vector = |(number, theft): (usize, &Theft)| {
        Vector::new(number.to_string(), theft.weights.iter().copied().map(Entry::Telling))
            .with_foot([Entry::plain(theft.value)])
    };
    Exposure {
        trick: format!(
            "A database cannot see the question, so it cannot check it. A cheating client puts the weights 1, 2, 4, … on any {noun}s, its own or not, and reads each answer in binary. Only the supply of masks stops it. Choose its targets."
        ),
        groups: vec![Group::new("Questions", (1..).zip(thefts).take(THEFTS_SHOWN).map(vector))],
        foot: Some("sum over the server's list".into()),
        notes: left_out(thefts.len(), THEFTS_SHOWN),
        ..Exposure::default()
    }
}
