//! A client that puts weights on whatever items it likes.

use hushpick::{Refusal, Scenario};
use hushpick_files::text::count;
use hushpick_lab::attacks::{self, Theft};

use crate::pages::privacy::exposure::{Exposure, Outcome, left_out};
use crate::pages::privacy::plan::{Steering, haul_in_words};
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

const THEFTS_SHOWN: usize = 8;

pub fn expose(scenario: &Scenario, steering: &Steering) -> Result<Exposure, Refusal> {
    let (catalog, noun) = (scenario.catalog(), noun_for(scenario.catalog()));
    let (own, mut targets): (Vec<_>, Vec<_>) =
        steering.targets(scenario).into_iter().partition(|item| scenario.client().contains(item));
    targets.extend(own);
    let thefts = attacks::stage_cheat(scenario, steering.seed(scenario), &targets)?;
    let mut known = vec![None; catalog.len()];
    thefts.iter().flat_map(|theft| &theft.read).for_each(|&(item, has)| known[item] = Some(has));

    let vector = |(number, theft): (usize, &Theft)| {
        Vector::new(number.to_string(), theft.weights.iter().copied().map(Entry::Telling))
            .with_foot([Entry::plain(theft.value)])
    };
    let groups = vec![
        Group::new("", [steering.switches(scenario, "you aim at", "Aim at")]),
        steering.hauls(scenario, &known)?,
        Group::new("[@question:Questions]", (1..).zip(&thefts).take(THEFTS_SHOWN).map(vector)),
    ];
    let budget = format!(
        "Only the supply of masks stops you, and its limit is in bits, not {noun}s. Cleverer weights can read a short list whole with not many more bits than it takes to write that list down."
    );
    Ok(Exposure {
        trick: format!(
            "A database cannot see the [@question], so it cannot check it. You put the weights 1, 2, 4, … on any {noun}s, your own or not, and read each answer in binary. Choose your targets."
        ),
        outcome: if thefts.is_empty() && !targets.is_empty() {
            Outcome::Nothing("An empty list gets no masks, so no database would answer.".into())
        } else {
            haul_in_words(&count(thefts.len(), "question"), &known, targets.len(), noun)
        },
        groups,
        foot: Some("sum over the server's list".into()),
        notes: [left_out(thefts.len(), THEFTS_SHOWN), vec![budget]].concat(),
        ..Exposure::default()
    })
}
