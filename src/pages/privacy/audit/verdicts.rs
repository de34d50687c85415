//! An audit's report in words.

use hushpick::method::ClientLearns;
use hushpick::{Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::audit::{Condition, Report, Verdict};
use yew::prelude::*;

use super::counterexample::witness;
use crate::pages::wording::paragraph;
use crate::ui::Details;

pub fn verdict_list(scenario: &Scenario, report: &Report) -> Html {
    let method = scenario.settings().method;
    let (waived, mut verdicts): (Vec<_>, Vec<_>) =
        report.verdicts.iter().partition(|verdict| verdict.condition.is_waived_by(method));
    verdicts.extend(waived);
    let row = |verdict: &Verdict| {
        let ((id, claim), (look, word, tally)) =
            (claim(verdict.condition, method), finding(verdict, method));
        html! {
            <li class={classes!("verdict", look)} data-testid={id}>
                <span class="word">{ word }</span>
                <div class="stack">
                    { paragraph("", format!("{claim} {tally}")) }
                    if let Some(example) = &verdict.counterexample {
                        <Details summary="Counterexample">{ witness(scenario, example) }</Details>
                    }
                </div>
            </li>
        }
    };
    html! { <ul class="verdicts">{ for verdicts.into_iter().map(row) }</ul> }
}

/// A test id, and the condition in words.
fn claim(condition: Condition, method: Method) -> (&'static str, &'static str) {
    match condition {
        Condition::Correct => ("correct", "Every run gives the right result."),
        Condition::ServerPrivate
            if method.facts().client_learns == ClientLearns::CountThenIntersection =>
        {
            (
                "server-private",
                "An honest client learns nothing of the server's list but the result and how many items are shared.",
            )
        }
        Condition::ServerPrivate => (
            "server-private",
            "An honest client learns nothing of the server's list but the result.",
        ),
        Condition::ServerPrivateBeyondIntersection => (
            "intersection-only",
            "An honest client learns nothing but which items are shared, which is all that [naive] promises.",
        ),
        Condition::ClientPrivate => (
            "client-private",
            "Until the result is announced, the databases learn nothing at all of the client's list.",
        ),
        Condition::ClientPrivateBeyondScore => (
            "score-only",
            "The databases learn nothing of the client's list but the winning score, which the result implies.",
        ),
        Condition::ServerPrivateFromCheats => (
            "cheat-proof",
            "A client that sends any queries at all learns only the result for the list that they add up to.",
        ),
    }
}

/// The row's class, its verdict, and the count behind that.
fn finding(verdict: &Verdict, method: Method) -> (&'static str, &'static str, String) {
    let unit = if verdict.condition == Condition::Correct { "run" } else { "comparison" };
    let checks = count(verdict.checks, unit);
    let fails = format!("It fails in {} of {checks}.", grouped(verdict.failures));
    match (verdict.failures, verdict.checks) {
        (0, 0) => {
            ("neutral", "– Untested", "This instance has no two such lists to compare.".into())
        }
        (0, _) => ("held", "✓ Holds", format!("No exception in {checks}.")),
        _ if verdict.condition.is_waived_by(method) => (
            "neutral",
            "✗ Fails, by design",
            format!("{fails} The method, {}, does not promise it.", method.name()),
        ),
        _ => ("failed", "✗ Fails", fails),
    }
}
