//! A stretch of any one query of a large run.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::grouped;
use yew::prelude::*;

use crate::browser::jobs::Output;
use crate::ui::{chip, div, paragraph, prose, section, stepper, table};

#[derive(Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub output: Rc<Output>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.output, &other.output)
    }
}

#[component]
pub fn QueryWindow(Props { scenario, output }: &Props) -> Html {
    let chosen = use_state(|| 2);
    let Output::Run(run) = &**output else { return Html::default() };
    let number = (*chosen).min(run.windows.len());
    let Some(window) = run.windows.get(number.wrapping_sub(1)) else { return Html::default() };
    let (catalog, items) =
        (scenario.catalog(), window.first_item..window.first_item + window.symbols.len());
    let sentence = format!(
        "Query {number} went to database {} in round {}, and the answer under mask [S_{}] was {}. These are its symbols {} to {} of {}.",
        window.database,
        window.round,
        window.mask,
        window.answer,
        grouped(items.start as u64 + 1),
        grouped(items.end as u64),
        grouped(catalog.len() as u64)
    );
    let row = |label: &str, values: Vec<u32>| {
        std::iter::once(prose(label))
            .chain(values.iter().map(|value| value.to_string().into()))
            .collect()
    };
    let held =
        items.clone().map(|item| scenario.server().binary_search(&item).is_ok().into()).collect();
    let rows = vec![
        row(&format!("query [Q_{}]", window.database), window.symbols.clone()),
        row("hidden weights [w]", window.weights.clone()),
        row("server has [X_2]", held),
    ];
    let head =
        std::iter::once("Item".into()).chain(items.map(|item| chip(catalog, item))).collect();
    let control = stepper(
        "Query",
        "Query",
        number,
        1..=run.windows.len(),
        Callback::from(move |number| chosen.set(number)),
    );
    section(
        "window",
        "Inside a query",
        vec![
            div("controls", [control]),
            paragraph("", &sentence),
            table("A stretch of the query", head, rows),
        ],
    )
}
