//! Fresh scenarios to practise on.

use hushpick::{CatalogBuilder, Draft, Scenario, theory};
use hushpick_lab::leak::Evidence;
use hushpick_lab::sets::subsets;
use hushpick_recorder::Viewpoint;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use crate::pages::walkthrough::staged::Staged;
use crate::state::presets;

const ITEMS: usize = 7;
const LISTED: (usize, usize) = (4, 3);
const ORDER: u32 = 5;

/// Seven of the example's films with new scores and lists, which meet but need not.
pub fn deal(seed: u32, databases: usize) -> Staged {
    let mut dice = Xoshiro256PlusPlus::seed_from_u64(seed.into());
    loop {
        let scenario = any_scenario(&mut dice, databases);
        if scenario.classes().len() > 1 && !theory::solution(&scenario).is_empty() {
            return Staged::new(&scenario, seed);
        }
    }
}

fn any_scenario(dice: &mut Xoshiro256PlusPlus, databases: usize) -> Scenario {
    let (movie, mut films) = (presets::movie(), CatalogBuilder::default());
    (0..ITEMS)
        .for_each(|film| films.push(movie.catalog().label(film), dice.random_range(2..=5).into()));
    let mut list = |size| {
        let mut all = Vec::from_iter(0..ITEMS);
        all.shuffle(dice);
        all[..size].to_vec()
    };
    let mut draft =
        Draft::new(films.build().expect("the titles differ"), list(LISTED.0), list(LISTED.1));
    (draft.settings.databases, draft.settings.field) = (databases, Some(ORDER));
    draft.validate().expect("a list of four cannot count past the field")
}

/// Whether every server list that fits the client's view holds `film`.
pub fn client_knows_server_has(run: &Staged, film: usize) -> bool {
    let view = run.view_at_end(Viewpoint::Client).client;
    view.is_some_and(|view| {
        Evidence::prior(run.scenario()).after(&view).statuses()[film] == Some(true)
    })
}

/// Whether, for some database, every client list that fits its traffic and the result holds `film`.
pub fn a_database_knows_client_wants(run: &Staged, film: usize) -> bool {
    let scenario = run.scenario();
    let seen_by = |run: &Staged, database| {
        let view = run.view_at_end(Viewpoint::Database(database));
        (
            Vec::from_iter(view.messages.iter().map(|message| (message.round, message.mask))),
            view.solution,
        )
    };
    let without = subsets(ITEMS, scenario.client().len()).filter(|list| !list.contains(&film));
    let others = Vec::from_iter(without.filter_map(|client| {
        let mut draft = scenario.to_draft();
        draft.client = client;
        Some(Staged::new(&draft.validate().ok()?, 0))
    }));
    (1..=scenario.settings().databases).any(|database| {
        others.iter().all(|other| seen_by(other, database) != seen_by(run, database))
    })
}
