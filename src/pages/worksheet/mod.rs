//! A worksheet for the current run, and on a page of its own the same sheet filled in.

mod exercise;
mod probes;
mod sealed;
mod shares;
mod sheet;
mod sweep;

use gloo::utils::window;
use hushpick::Scenario;
use hushpick::method::Family;
use hushpick_recorder::Recording;
use sha2::{Digest, Sha256};
use yew::prelude::*;

use crate::state::Playback;
use crate::state::presets::noun_for;
use crate::ui::{Problem, button};
use exercise::Exercise;
use sheet::sheet;

pub fn worksheet(playback: &Playback, onclose: &Callback<()>) -> Html {
    let scenario = playback.scenario();
    let exercise = exercise_for(&playback.recording);
    let title = scenario.settings().title.as_deref().unwrap_or("Hushpick");
    html! {
        <main class="worksheet" tabindex="-1">
            <div class="controls screen-only">
                if exercise.is_ok() {
                    { button("primary", "Print", Callback::from(|_| _ = window().print())) }
                }
                { button("", "Back to the run", onclose.reform(drop)) }
            </div>
            if let Err(reason) = &exercise { <Problem message={reason.clone()} /> }
            if let Ok(exercise) = &exercise {
                for is_key in [false, true] {
                    { sheet(title, &version_of(scenario), scenario.catalog(), exercise, is_key) }
                }
            }
        </main>
    }
}

/// The exercise, or why this run would make a pointless one.
fn exercise_for(recording: &Recording) -> Result<Exercise, String> {
    let scenario = recording.scenario();
    let noun = noun_for(scenario.catalog());
    let lists = [("client", scenario.client()), ("server", scenario.server())];
    if let Some((party, _)) = lists.iter().find(|(_, list)| list.is_empty()) {
        return Err(format!(
            "There is nothing to work out, because no {noun} is ticked for the {party}. Go back and tick some for each side."
        ));
    }
    if recording.outcome().cost.download == 0 {
        return Err(format!(
            "There is nothing to work out, because the client knows the result without asking. Go back and tick more {noun}s for the client."
        ));
    }
    Ok(match scenario.settings().method.family() {
        Family::Probes => probes::exercise(recording),
        Family::Sweep => sweep::exercise(scenario),
        Family::Sealed => sealed::exercise(scenario),
    })
}

/// A mark that pairs a sheet with its key. It changes with the lists, the settings and the seed.
fn version_of(scenario: &Scenario) -> String {
    let digest = Sha256::digest(scenario.to_json());
    format!("{:02X}{:02X}{:02X}", digest[0], digest[1], digest[2])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pages::tiny;

    #[test]
    fn every_tiny_scenario_gets_a_table_to_fill_or_a_reason() {
        for scenario in tiny::scenarios() {
            let recording = Playback::new(&scenario).unwrap().recording;
            match exercise_for(&recording) {
                Ok(Exercise { rules, tables, .. }) => {
                    assert!(!tables.is_empty(), "{}", scenario.to_json());
                    assert_eq!(rules[0].contains(", padded"), scenario.settings().pads());
                }
                Err(reason) => assert!(reason.starts_with("There is nothing to work out")),
            }
        }
    }
}
