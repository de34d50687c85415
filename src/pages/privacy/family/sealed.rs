//! `sealed`: one round, and one result even for a cheat.

use hushpick::{Refusal, Scenario, theory};
use hushpick_files::text::count;
use hushpick_lab::attacks::shares::read_sealed_without_mask;
use hushpick_lab::columns;
use hushpick_lab::flaws::{self, Flaw};
use hushpick_recorder::{View, Viewpoint};

use super::shares::flaws::{ALL_BUT_ONE_COLLUDE, ALL_COLLUDE, bad_masks, beyond_the_honest_run};
use super::{Break, Telling, shares};
use crate::pages::privacy::exposure::{Exposure, Outcome};
use crate::pages::privacy::plan::{Steering, found};
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

pub const TELLING: Telling = Telling {
    unit: shares::ROUND,
    latest,
    cheat,
    breaks: &[
        ALL_BUT_ONE_COLLUDE,
        ALL_COLLUDE,
        Break { label: "No seal", flaw: Flaw::NoSeal, expose: no_seal },
        Break { label: "No mask", flaw: Flaw::NoMask, expose: no_mask },
    ],
    advice: |scenario, flaw, failed| {
        let kept = "[!Sealed keeps every promise, with no padding, even if the client cheats.] Now take away its seal or its masks, or check sweep on the same terms.";
        shares::advice(scenario, flaw, failed, kept)
    },
};

fn latest(_: &View, noun: &str) -> String {
    format!(
        "The one round asked about all of the client's {noun}s. Any row below the first match came back as static."
    )
}

fn cheat(scenario: &Scenario, steering: &Steering) -> Result<Exposure, Refusal> {
    let noun = noun_for(scenario.catalog());
    let (haul, groups) = shares::cheat::play(scenario, steering)?;
    let result = found(&haul.read);
    let got = match (&result[..], haul.scrambled.len()) {
        ([], _) => format!("[!You get one result:] the server has no {noun} that you claim."),
        (_, 0) => format!(
            "[!You get one result:] {}. No row scores worse, so nothing is scrambled.",
            in_full(&result)
        ),
        (_, rows) => format!(
            "[!You get one result:] {}. That match turns the {} below it into static.",
            in_full(&result),
            count(rows, "row")
        ),
    };
    let honest = theory::solution(scenario);
    let remains = if steering.targets(scenario) == scenario.client() {
        "That is the honest run. Now claim a different list.".into()
    } else {
        format!(
            "[!What remains:] it is the result for the list that you claim, and nobody can check the claim. Your real list would get {}.",
            in_full(&honest)
        )
    };
    Ok(Exposure {
        trick: format!("Send the databases any queries you like. {}", shares::cheat::HOW),
        outcome: Outcome::Nothing(format!("{got} {remains}")),
        groups,
        notes: vec![
            format!("By claiming one score only, you read the server's {noun}s with that score. Where all scores are equal, that is its whole list."),
            "Each change here meets a new deal of masks, so the static changes. A real deal answers once, and each further deal gives a cheat one more result.".into(),
        ],
        ..Exposure::default()
    })
}

fn no_seal(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let noun = noun_for(scenario.catalog());
    let view = flaws::record(scenario, seed, flaw).view(usize::MAX, Viewpoint::Client);
    let asked = columns::gather(&view, |round| &round.wanted);
    let sum = columns::gather(&view, |round| &round.sum);
    let read =
        |(asked, sum): (&Option<u32>, &Option<u32>)| (*asked == Some(1)).then(|| *sum == Some(1));
    let nothing =
        format!("Nothing more comes out here: the client has no {noun} below the result.");
    let (outcome, known) =
        beyond_the_honest_run(&view, &Vec::from_iter(asked.iter().zip(&sum).map(read)), nothing);
    let workings = [
        Vector::partial("[@question]", &asked, Entry::plain),
        Vector::partial("[XOR] of the answers", &sum, Entry::Telling),
    ];
    Exposure {
        trick: format!(
            "The databases do not scramble their answers, so a match hides nothing. Every row comes back clear, and the client sees each shared {noun}."
        ),
        outcome,
        groups: vec![Group::new("", workings), known],
        ..Exposure::default()
    }
}

fn no_mask(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    let noun = noun_for(scenario.catalog());
    let trick = format!(
        "With no [@mask:masks], each database's answer can be read by itself, down to its own first match. Half of the [@noise] is 1s, so the client gets a result for a random list from each database, with {noun}s that it never asked about."
    );
    bad_masks(&flaws::record(scenario, seed, flaw), read_sealed_without_mask, trick)
}
