//! A large run's result, classes and rounds.

use hushpick::{Scenario, theory};
use hushpick_files::text::{self, count, grouped};
use hushpick_worker::large::{LargeRun, Round};
use yew::prelude::*;

use crate::ui::{
    WithAttribute, div, element, figure, headings, item_list, paragraph, prose_about, scroller,
    section, table, when,
};

const ROWS_SHOWN: usize = 12;
const NAMES_SHOWN: usize = 2000;

pub fn result(scenario: &Scenario, classes: &[Vec<usize>], run: &LargeRun) -> Html {
    let (catalog, found) = (scenario.catalog(), count(run.solution.len(), "item"));
    let headline = match (run.solution.first(), run.overlap) {
        (None, Some(common @ 1..)) => {
            format!("[!Below the threshold]: the lists share {}.", count(common, "item"))
        }
        (None, _) => "[!No common item.]".into(),
        (Some(_), Some(_)) => format!("The lists share [!{found}]."),
        (Some(&item), None) => {
            format!("[P*] holds [!{found}], with score {}.", text::score(catalog.score(item)))
        }
    };
    let check = if run.solution == theory::solution(scenario) {
        "The answer worked out in the clear agrees ✓"
    } else {
        "The answer worked out in the clear differs ✗"
    };
    let names: Vec<&str> =
        run.solution.iter().take(NAMES_SHOWN).map(|&item| catalog.name(item)).collect();
    let names = scroller(
        "names-box",
        "The result",
        [element("span", "", [names.join(", ").into()]).with("data-testid", "solution")],
    );
    let or_dash = |value: Option<usize>| value.map_or("–".into(), |value| value.to_string());
    let size = |symbols| super::size_of_symbols(scenario, symbols);
    let figures = div(
        "figures",
        [
            figure("rank", or_dash(run.rank), "rank [R]"),
            figure(
                "alpha-r",
                or_dash(run.rank.map(|rank| classes[rank - 1].len())),
                "its size [α_R]",
            ),
            figure("download", run.download, &format!("download [D], or {}", size(run.download))),
            figure("naive-download", theory::naive_download(scenario), "[naive] download"),
            figure("upload", grouped(run.upload), &format!("upload, or {}", size(run.upload))),
            figure(
                "seconds",
                format!("{:.3}", run.seconds),
                &format!("seconds, with [q] = {}", scenario.field().order()),
            ),
        ],
    );
    section(
        "result",
        "Result",
        vec![
            paragraph("lead", &format!("{headline} {check}")).with("role", "status"),
            when(!run.solution.is_empty(), || names),
            when(run.solution.len() > NAMES_SHOWN, || {
                paragraph(
                    "muted",
                    &format!(
                        "These are the first {}; search the items below for the rest.",
                        grouped(NAMES_SHOWN as u64)
                    ),
                )
            }),
            figures,
        ],
    )
}

pub fn classes_and_rounds(
    scenario: &Scenario,
    classes: &[Vec<usize>],
    run: Option<&LargeRun>,
) -> Html {
    let (catalog, rank) = (scenario.catalog(), run.and_then(|run| run.rank));
    let class = |place: usize| {
        let (items, chosen) =
            (&classes[place], if rank == Some(place + 1) { " = [R]" } else { "" });
        [
            format!("{}{chosen}", place + 1),
            text::score(catalog.score(items[0])),
            grouped(items.len() as u64),
            item_list(items, 3),
        ]
        .map(|text| prose_about(catalog, &text))
        .to_vec()
    };
    let classes = excerpt(
        "The client's classes",
        &["Class", "Score", "Size [α]", "Items"],
        classes.len(),
        rank.unwrap_or(0),
        &class,
    );
    let rounds = run.map(|run| {
        let round = |place: usize| {
            let Round { probes, queries, items, shared, counts } = run.rounds[place];
            let asked = if items == 0 {
                "padding".into()
            } else {
                format!("{} {}", if counts { "count" } else { "read" }, count(items, "item"))
            };
            let numbers = [probes, queries, shared].map(|number| grouped(number as u64));
            [(place + 1).to_string(), asked].into_iter().chain(numbers).map(Html::from).collect()
        };
        excerpt(
            "Rounds",
            &["Round", "Task", "Probes", "Queries", "Shared"],
            run.rounds.len(),
            run.rounds.len(),
            &round,
        )
    });
    section(
        "rounds",
        "Classes and rounds",
        vec![div("columns", [classes, rounds.unwrap_or_default()])],
    )
}

/// A few of `total` rows, reaching at least to row number `through`.
fn excerpt(
    label: &'static str,
    head: &[&str],
    total: usize,
    through: usize,
    row: &dyn Fn(usize) -> Vec<Html>,
) -> Html {
    let end = through.max(ROWS_SHOWN).min(total);
    let start = end.saturating_sub(ROWS_SHOWN);
    let note = when(total > ROWS_SHOWN, || {
        paragraph("muted", &format!("Rows {} to {end} of {}.", start + 1, grouped(total as u64)))
    });
    div("stack", [table(label, headings(head), (start..end).map(row).collect()), note])
}
