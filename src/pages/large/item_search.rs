//! Finds items by name among up to a million.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text;
use yew::prelude::*;

use crate::browser::lower_case;
use crate::ui::{
    WithAttribute, button, chip, div, field, headings, paragraph, section, select, table, text_of,
};

const ROWS_SHOWN: usize = 15;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub solution: Option<Vec<usize>>,
    /// Runs again with every query's window at this item.
    pub look_at: Callback<usize>,
}

/// `wanted` is in lower case.
fn holds(name: &str, wanted: &str) -> bool {
    if wanted.is_empty() {
        return true;
    }
    if !name.is_ascii() {
        return lower_case(name).contains(wanted);
    }
    name.as_bytes().windows(wanted.len()).any(|part| part.eq_ignore_ascii_case(wanted.as_bytes()))
}

#[component]
pub fn ItemSearch(Props { scenario, solution, look_at }: &Props) -> Html {
    let (typed, scope) = (use_state(String::new), use_state(|| String::from("all")));
    let (catalog, result) = (scenario.catalog(), solution.as_deref().unwrap_or_default());
    let found =
        use_memo((scenario.clone(), solution.clone(), (*typed).clone(), (*scope).clone()), |_| {
            let wanted = lower_case(&text::composed(typed.trim()));
            let among: Box<dyn Iterator<Item = usize>> = match scope.as_str() {
                "client" => Box::new(scenario.client().iter().copied()),
                "server" => Box::new(scenario.server().iter().copied()),
                "result" => Box::new(result.iter().copied()),
                _ => Box::new(0..catalog.len()),
            };
            among
                .filter(|&item| holds(catalog.name(item), &wanted))
                .take(ROWS_SHOWN + 1)
                .collect::<Vec<_>>()
        });
    let row = |&item: &usize| {
        let within =
            |set: &[usize]| Html::from(if set.binary_search(&item).is_ok() { "yes" } else { "no" });
        let look = button("small", "Move window", look_at.reform(move |_| item))
            .with("aria-label", format!("Move window to {}", catalog.name(item)));
        let in_result = if solution.is_some() { within(result) } else { "?".into() };
        vec![
            chip(catalog, item),
            text::score(catalog.score(item)).into(),
            within(scenario.client()),
            within(scenario.server()),
            in_result,
            look,
        ]
    };
    let tally = match found.len() {
        0 => "No item matches.".into(),
        matches if matches > ROWS_SHOWN => format!("The first {ROWS_SHOWN} matches."),
        matches => format!("{}.", text::count(matches, "item")),
    };
    let scopes = [
        ("all", "all items"),
        ("client", "the client's"),
        ("server", "the server's"),
        ("result", "the result"),
    ];
    let (value, chosen) = ((*typed).clone(), (*scope).clone());
    let controls = div(
        "controls",
        [
            field(
                "Search items",
                html! { <input type="search" dir="auto" {value} oninput={move |event: InputEvent| typed.set(text_of(&event))}/> },
            ),
            field(
                "Among",
                select(
                    "Among",
                    scopes.map(|(key, name)| (key.into(), name.into())).to_vec(),
                    &chosen,
                    Callback::from(move |key| scope.set(key)),
                ),
            ),
        ],
    );
    let head = headings(&["Item", "Score", "Client", "Server", "Result", "Queries"]);
    section(
        "items",
        "Items",
        vec![
            controls,
            table("Items", head, found.iter().take(ROWS_SHOWN).map(row).collect()),
            paragraph("muted", &tally).with("role", "status"),
            paragraph(
                "muted",
                "Whole queries are too large to keep, so moving the window runs the protocol again. Set a seed under More to get the very same queries.",
            ),
        ],
    )
}
