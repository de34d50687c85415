//! A stretch of any one query of a large run.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::grouped;
use hushpick_worker::large::LargeRun;
use yew::prelude::*;

use crate::ui::{Card, Prose, Scroller, Stepper, whole_title};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub run: Rc<LargeRun>,
    /// The item that the user asked to see.
    pub window_at: Option<usize>,
}

#[component]
pub fn QueryWindow(Props { scenario, run, window_at }: &Props) -> Html {
    // The first query of a probe is noise alone, so start at the second.
    let chosen = use_state(|| {
        let showing = window_at
            .and_then(|item| run.windows.iter().position(|window| window.items.contains(&item)));
        showing.unwrap_or(0) + 2
    });
    let number = (*chosen).min(run.windows.len());
    let Some(window) = run.windows.get(number.wrapping_sub(1)) else { return Html::default() };
    let (catalog, family) = (scenario.catalog(), scenario.settings().method.family());
    let (round, database) = (window.round, window.database);
    let [first, last, length] =
        [window.first + 1, window.first + window.items.len(), window.length]
            .map(|number| grouped(number as u64));
    let sentence = if family.seals() {
        format!(
            "This query went to database {database}, and covers all items from the best score down. These are its bits {first} to {last} of {length}. The answer is sealed, and then masked."
        )
    } else if family.splits() {
        let score = hushpick_files::text::score(catalog.score(window.items[0]));
        format!(
            "This query went to database {database} in round {round}, which covers the items that score {score}. These are its bits {first} to {last} of {length}."
        )
    } else {
        format!(
            "Query {number} went to database {database} in round {round}, and the answer under mask [S_{}] was {}. These are its symbols {first} to {last} of {length}.",
            window.mask, window.answer[0],
        )
    };
    let held = Vec::from_iter(
        window.items.iter().map(|item| scenario.server().binary_search(item).is_ok().into()),
    );
    let mut rows = vec![
        (format!("query [Q_{database}]"), &window.symbols),
        ("hidden weights [w]".into(), &window.weights),
        ("server has [X_2]".into(), &held),
    ];
    rows.extend(family.splits().then(|| (format!("answer [A_{database}]"), &window.answer)));
    let sent: usize = run.rounds.iter().map(|round| round.queries).sum();
    html! {
        <Card id="window" question="Inside a query">
            <div class="controls">
                <Stepper
                    name="Query"
                    label="Query"
                    value={number}
                    allowed={1..=run.windows.len()}
                    onchange={move |number| chosen.set(number)}
                />
                if run.windows.len() < sent {
                    <span class="muted">
                        { "Only the last rounds' queries are kept, and those of an item that you move the window to." }
                    </span>
                }
            </div>
            <p><Prose text={sentence} /></p>
            <Scroller class="table" label="A stretch of the query">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{ "Item" }</th>
                            for &item in &window.items {
                                <th scope="col">{ whole_title(catalog.label(item)) }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>
                        for (label, values) in rows {
                            <tr>
                                <th scope="row"><Prose text={label} /></th>
                                for value in values { <td>{ *value }</td> }
                            </tr>
                        }
                    </tbody>
                </table>
            </Scroller>
        </Card>
    }
}
