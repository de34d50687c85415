//! `sweep`: a round for each score, and nothing to stop a cheat.

use hushpick::{Refusal, Scenario};
use hushpick_files::text::count;
use hushpick_lab::attacks::shares::{
    Twins, compare_own_rounds, read_with_one_mask, read_without_mask,
};
use hushpick_lab::columns;
use hushpick_lab::flaws::{self, Flaw};
use hushpick_recorder::{View, Viewpoint};

use super::shares::flaws::{ALL_BUT_ONE_COLLUDE, ALL_COLLUDE, bad_masks, gaps};
use super::{Break, Telling, shares};
use crate::pages::privacy::cast::Attackers;
use crate::pages::privacy::exposure::{Exposure, Outcome};
use crate::pages::privacy::plan::{Steering, haul_in_words};
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

const PAIRS_NAMED: usize = 3;

pub const TELLING: Telling = Telling {
    unit: shares::ROUND,
    latest,
    cheat,
    breaks: &[
        ALL_BUT_ONE_COLLUDE,
        ALL_COLLUDE,
        Break {
            label: "The client reuses its noise",
            flaw: Flaw::ReusedBlinding,
            expose: reused_noise,
        },
        Break { label: "No mask", flaw: Flaw::NoMask, expose: no_mask },
        Break { label: "A reused mask", flaw: Flaw::ReusedMask, expose: reused_mask },
    ],
    advice: |scenario, flaw, failed| {
        let kept = "[!Sweep keeps its promises, with no padding.] A database does learn the winning score, which the announced result would tell it anyway. Check sequential, unpadded, on the same terms.";
        shares::advice(scenario, flaw, failed, kept)
    },
};

fn latest(view: &View, noun: &str) -> String {
    let Some(round) = view.shares.as_ref().and_then(|shares| shares.rounds.last()) else {
        return String::new();
    };
    let mut asked = columns::ones(&columns::gather(view, |round| &round.wanted));
    asked.retain(|item| round.items.contains(item));
    match &asked[..] {
        [] => format!(
            "Round {} asked nothing: the client has no {noun} with that score.",
            round.round
        ),
        _ => format!("Round {} asked about {}.", round.round, in_full(&asked)),
    }
}

fn cheat(scenario: &Scenario, steering: &Steering) -> Result<Exposure, Refusal> {
    let (noun, targets) = (noun_for(scenario.catalog()), steering.targets(scenario));
    let (haul, groups) = shares::cheat::play(scenario, steering)?;
    Ok(Exposure {
        trick: format!(
            "Send the databases any queries you like, and carry on past the first match. [!Nothing stops you:] there is a [@mask] bit for every {noun}. {}",
            shares::cheat::HOW
        ),
        outcome: haul_in_words(&count(haul.rounds, "round"), &haul.read, targets.len(), noun),
        groups,
        notes: gaps(&haul.sum),
        ..Exposure::default()
    })
}

fn reused_noise(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let (last, noun) = (scenario.settings().databases, noun_for(scenario.catalog()));
    let view = flaws::record(scenario, seed, flaw).view(usize::MAX, Viewpoint::Database(last));
    let (received, twins) = (columns::queries(&view, last), compare_own_rounds(&view, last));
    let mut earlier = vec![None; received.len()];
    twins.iter().for_each(|pair| earlier[pair.later] = received[pair.earlier]);
    let fact = |Twins { earlier, later, differ }: &Twins| {
        let how_many = if *differ { "exactly one" } else { "both or neither" };
        format!("{how_many} of [#{earlier}] and [#{later}]")
    };
    let facts = Vec::from_iter(twins.iter().take(PAIRS_NAMED).map(fact)).join("; ");
    let outcome = match twins.len() {
        0 => Outcome::Nothing(
            "Nothing comes out here: this sweep has no second round in which to reuse anything."
                .into(),
        ),
        1..=PAIRS_NAMED => Outcome::Exposed(format!("the client has {facts}.")),
        all => Outcome::Exposed(format!(
            "the client has {facts}; and so on for {}.",
            count(all - PAIRS_NAMED, "more pair")
        )),
    };
    let vectors = [
        Vector::partial("its query", &received, Entry::plain),
        Vector::partial("same place, earlier round", &earlier, Entry::plain),
        Vector::partial(
            "[XOR]",
            &columns::xor(&[received.clone(), earlier.clone()]),
            Entry::Telling,
        ),
    ];
    Exposure {
        trick: format!(
            "The client draws the same random bits in every round. Database {last} needs no partner: it compares the first {noun} of each round, then the second, and so on. The [@noise] cancels, and shows where the client's wishes differ."
        ),
        outcome,
        groups: vec![Group::new(format!("DB {last}"), vectors)],
        attackers: Attackers::Databases(last..=last),
        notes: gaps(&received),
        foot: None,
    }
}

fn no_mask(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let noun = noun_for(scenario.catalog());
    let trick = format!(
        "With no [@mask:masks], a database answers each 1 with the server's own bit for that {noun}. Half of the [@noise] is 1s, so the client sees {noun}s that it never asked about."
    );
    bad_masks(&flaws::record(scenario, seed, flaw), read_without_mask, trick)
}

fn reused_mask(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let trick = format!(
        "Each database uses one bit as the [@mask] of every {}, so its answer to any 0 is that bit. The client takes it off, and each answer to a 1 is then the server's own bit.",
        noun_for(scenario.catalog())
    );
    bad_masks(&flaws::record(scenario, seed, flaw), read_with_one_mask, trick)
}
