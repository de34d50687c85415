//! What a report means, and what to try next.

use hushpick::{Method, Scenario};
use hushpick_lab::audit::{Condition, Report, Verdict};
use hushpick_lab::flaws::Flaw;

pub fn on(report: &Report, scenario: &Scenario, flaw: Option<Flaw>) -> Option<&'static str> {
    let (method, databases) = (scenario.settings().method, scenario.settings().databases);
    let broken =
        |verdict: &&Verdict| verdict.failures > 0 && !verdict.condition.is_waived_by(method);
    let first_broken = report.verdicts.iter().find(broken).map(|verdict| verdict.condition);
    let sweeps = method == Method::Sweep;
    Some(match (flaw, first_broken) {
        (Some(Flaw::AllButOneCollude), _) if databases == 2 => {
            "With two databases, all but one is a single database, so [!nobody colluded]. Check it again with 3."
        }
        (None, None) if sweeps => {
            "[!Sweep keeps its promises, with no padding.] A database does learn the winning score, which the announced result would tell it anyway. Check sequential, unpadded, on the same terms."
        }
        (None, Some(Condition::ClientPrivate)) => {
            "Nothing was broken on purpose: this is the leak in the number of queries. Check it again [!padded], or with sweep."
        }
        (Some(Flaw::Collusion | Flaw::AllButOneCollude), None) if sweeps && databases > 2 => {
            "[!Sweep survives this collusion:] one database that keeps its queries to itself is enough. Now let all of them collude."
        }
        (Some(_), None) if sweeps => "This instance is too small for the break to show.",
        (Some(Flaw::ReusedBlinding | Flaw::ReusedMask), _)
            if !sweeps && scenario.mask_count() < 2 =>
        {
            "Here one noise and one mask serve the whole run, so [!nothing was reused]. Check it again padded, with 2 databases."
        }
        (Some(_), None) => {
            "This instance's runs are too short for the break to show. Check it again [!padded]."
        }
        _ => return None,
    })
}
