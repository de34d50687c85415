//! The paper's family, in which every question is a probe.

mod cheat;
mod flaws;

use hushpick::{Purpose, Scenario};
use hushpick_lab::audit::Condition;
use hushpick_lab::flaws::Flaw;
use hushpick_recorder::View;

use super::{Break, Telling, Unit};
use crate::pages::wording::in_full;
use flaws::expose;

pub const TELLING: Telling = Telling {
    unit: Unit { name: "probe", plainly: "private question", slider: "Probes so far" },
    latest,
    cheat: cheat::expose,
    breaks: &[
        Break { label: "Two databases collude", flaw: Flaw::Collusion, expose },
        Break { label: "The client reuses its noise", flaw: Flaw::ReusedBlinding, expose },
        Break { label: "No mask", flaw: Flaw::NoMask, expose },
        Break { label: "A reused mask", flaw: Flaw::ReusedMask, expose },
    ],
    advice,
};

fn latest(view: &View, _: &str) -> String {
    let readings = view.client.as_ref().map_or(&[][..], |client| &client.readings);
    let Some(reading) = readings.last() else { return String::new() };
    let (number, items) = (readings.len(), in_full(&reading.probe.items));
    match reading.probe.purpose {
        Purpose::Pad => format!("Question {number} was padding."),
        Purpose::Count => format!("Question {number} counted {items}: {} shared.", reading.value),
        _ => format!("Question {number} asked about {items}."),
    }
}

fn advice(
    scenario: &Scenario,
    flaw: Option<Flaw>,
    failed: Option<Condition>,
) -> Option<&'static str> {
    Some(match (flaw, failed) {
        (None, Some(Condition::ClientPrivate)) => {
            "Nothing was broken on purpose: this is the leak in the number of queries. Check it again [!padded], or with sealed."
        }
        (Some(Flaw::ReusedBlinding | Flaw::ReusedMask), _) if scenario.mask_count() < 2 => {
            "Here one noise and one mask serve the whole run, so [!nothing was reused]. Check it again padded, with 2 databases."
        }
        (Some(_), None) => {
            "This instance's runs are too short for the break to show. Check it again [!padded]."
        }
        _ => return None,
    })
}
