//! The client's classes, and what each round of a large run did.

use std::ops::Range;
use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::{self, count, grouped};
use hushpick_worker::large::{LargeRun, Round};
use yew::prelude::*;

use crate::ui::{Card, Prose, Table, item_list};

const ROWS_SHOWN: usize = 12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub run: Option<Rc<LargeRun>>,
}

#[component]
pub fn ClassesAndRounds(Props { scenario, run }: &Props) -> Html {
    let classes = use_memo(scenario.clone(), |scenario| scenario.classes());
    let (catalog, rank) = (scenario.catalog(), run.as_ref().and_then(|run| run.rank));
    let shown = a_few(classes.len(), rank.unwrap_or(0));
    html! {
        <Card id="rounds" question="Groups of equal score, and rounds">
            <div class="columns">
                <div class="stack">
                    <Table
                        label="The client's classes"
                        head={["Group", "Score", "Size [α]", "Items"].map(String::from).to_vec()}
                    >
                        for (number, items) in (shown.start + 1..).zip(&classes[shown.clone()]) {
                            <tr>
                                <th scope="row">
                                    <Prose
                                        text={format!("{number}{}", if rank == Some(number) { " = [R]" } else { "" })}
                                    />
                                </th>
                                <td>{ text::score(catalog.score(items[0])) }</td>
                                <td>{ grouped(items.len() as u64) }</td>
                                <td>
                                    <Prose text={item_list(items, 3)} catalog={catalog.clone()} />
                                </td>
                            </tr>
                        }
                    </Table>
                    { rows_shown(&shown, classes.len()) }
                </div>
                if let Some(run) = run { { round_table(run) } }
            </div>
        </Card>
    }
}

fn round_table(run: &LargeRun) -> Html {
    let (total, has_probes) = (run.rounds.len(), run.rounds.iter().any(|round| round.probes > 0));
    let shown = a_few(total, total);
    let head = ["Round", "Task", "Probes", "Queries", "Matches found"]
        .into_iter()
        .filter(|&name| has_probes || name != "Probes");
    let task = |round: &Round| match round {
        Round { items: 0, .. } => "padding".into(),
        Round { items, probes: 0, .. } => format!("ask about {}", count(*items, "item")),
        Round { items, counts: true, .. } => format!("count {}", count(*items, "item")),
        Round { items, .. } => format!("read {}", count(*items, "item")),
    };
    html! {
        <div class="stack">
            <Table label="Rounds" head={Vec::from_iter(head.map(String::from))}>
                for (number, round) in (shown.start + 1..).zip(&run.rounds[shown.clone()]) {
                    <tr>
                        <th scope="row">{ number }</th>
                        <td>{ task(round) }</td>
                        if has_probes { <td>{ grouped(round.probes as u64) }</td> }
                        <td>{ grouped(round.queries as u64) }</td>
                        <td>{ grouped(round.shared as u64) }</td>
                    </tr>
                }
            </Table>
            { rows_shown(&shown, total) }
        </div>
    }
}

/// Which of `total` rows to show, so that row number `through` is among them.
fn a_few(total: usize, through: usize) -> Range<usize> {
    let end = through.max(ROWS_SHOWN).min(total);
    end.saturating_sub(ROWS_SHOWN)..end
}

fn rows_shown(shown: &Range<usize>, total: usize) -> Html {
    let [first, last, all] =
        [shown.start + 1, shown.end, total].map(|number| grouped(number as u64));
    html! {
        if shown.len() < total {
            <p class="muted">{ format!("Rows {first} to {last} of {all}.") }</p>
        }
    }
}
