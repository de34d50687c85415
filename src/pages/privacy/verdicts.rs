//! An audit's report in words.

use hushpick::{Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::audit::{Condition, Counterexample, Observer, Report, Seen, Verdict};
use yew::prelude::*;

use crate::ui::{
    WithAttribute, div, element, headings, item_list, paragraph, prose_about, span, table,
};

pub fn report(scenario: &Scenario, report: &Report) -> Html {
    let verdict = |verdict: &Verdict| {
        let (id, claim) = match verdict.condition {
            Condition::Correct => ("correct", "Every run gives the right result."),
            Condition::ServerPrivate if scenario.settings().method == Method::Threshold => (
                "server-private",
                "The client's view depends on the server's list only through the result and [M].",
            ),
            Condition::ServerPrivate => (
                "server-private",
                "The client's view depends on the server's list only through the result.",
            ),
            Condition::ServerPrivateBeyondIntersection => (
                "intersection-only",
                "The client's view depends on the server's list only through the whole intersection, which is all that [naive] promises.",
            ),
            Condition::ClientPrivate => (
                "client-private",
                "Until the result is announced, a database's view does not depend on the client's list.",
            ),
        };
        let checks = count(
            verdict.checks,
            if verdict.condition == Condition::Correct { "run" } else { "comparison" },
        );
        let (look, word, tally) = match (verdict.failures, verdict.checks) {
            (0, 0) => (
                "verdict untested",
                "– Untested",
                "This instance has no two such lists to compare.".into(),
            ),
            (0, _) => ("verdict", "✓ Holds", format!("No exception in {checks}.")),
            (failures, _) => (
                "verdict failed",
                "✗ Fails",
                format!("It fails in {} of {checks}.", grouped(failures)),
            ),
        };
        let example = verdict
            .counterexample
            .as_ref()
            .map(|example| counterexample(scenario, example, report.choices))
            .unwrap_or_default();
        element(
            "li",
            look,
            [
                span("word", word),
                div("stack", [paragraph("", &format!("{claim} {tally}")), example]),
            ],
        )
        .with("data-testid", id)
    };
    element("ul", "verdicts", Vec::from_iter(report.verdicts.iter().map(verdict)))
}

fn counterexample(scenario: &Scenario, example: &Counterexample, choices: u64) -> Html {
    let (observer, own, hidden) = match example.observer {
        Observer::Client => ("the client".into(), "client", "server"),
        Observer::Database(database) => (format!("database {database}"), "server", "client"),
        Observer::Colluders => ("databases 1 and 2 together".into(), "server", "client"),
    };
    let spaced = |symbols: &[u16]| symbols.iter().map(u16::to_string).collect::<Vec<_>>().join(" ");
    let masks = if example.view.masks.is_empty() {
        String::new()
    } else {
        format!(", with the masks {}", spaced(&example.view.masks))
    };
    let [first, second] = example.hidden_sets.each_ref().map(|set| item_list(set, 8));
    let text = format!(
        "[!Counterexample.] Let the {own} have {}. Below is one view of {observer}{masks}. Over all {} choices of randomness, it occurs [!{}] if the {hidden} has {first}, but [!{}] if it has {second}.",
        item_list(&example.own_set, 8),
        grouped(choices),
        count(example.counts[0], "time"),
        count(example.counts[1], "time")
    );
    let row = |seen: &Seen| {
        [
            seen.round.to_string(),
            seen.database.to_string(),
            spaced(&seen.query),
            seen.answer.to_string(),
        ]
        .map(Html::from)
        .to_vec()
    };
    let view = match &example.view.messages[..] {
        [] => paragraph("muted", "No query at all."),
        messages => table(
            "The view",
            headings(&["Round", "Database", "Query", "Answer"]),
            messages.iter().map(row).collect(),
        ),
    };
    Html::from_iter([element("p", "", [prose_about(scenario.catalog(), &text)]), view])
}
