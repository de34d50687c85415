//! The paper's family, in which every question is a probe.

use hushpick::{Scenario, theory};
use hushpick_files::text::count;

use super::Telling;
use crate::ui::Mark;

pub const TELLING: Telling = Telling {
    marks: |scenario| Mark::for_probes(theory::probes(scenario), scenario.settings().databases),
    more_databases,
    trade: None,
};

fn more_databases(scenario: &Scenario, figures: &str) -> String {
    let probes = theory::probes(scenario);
    format!(
        "They buy a smaller download, up to a point. One database answers for the [@noise] alone, and each of the others can then take a [@question]. Here {} asks {}, and downloads {figures}. Past {} databases, more buy nothing.",
        scenario.settings().method.name(),
        count(probes, "question"),
        (probes + 1).max(2)
    )
}
