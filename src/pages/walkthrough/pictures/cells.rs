//! The columns and panels that several stops draw.

use hushpick::{Catalog, Scenario};
use hushpick_files::text;
use yew::prelude::*;

use super::{Actor, Column, Group};
use crate::ui::vectors::Entry;
use crate::ui::{Mood, Prose, Who};

pub fn cell(class: &'static str, text: impl ToString) -> Html {
    html! { <span {class}>{ text.to_string() }</span> }
}

pub fn numbers(heading: impl Into<String>, numbers: &[u32]) -> Column {
    Column::new(heading, numbers.iter().map(|number| cell("arrives", number)))
}

pub fn noise(heading: &str, noise: &[u32]) -> Column {
    Column::new(format!("[@noise:{heading}]"), noise.iter().map(|number| cell("rolled", number)))
}

/// A 1 at each of `films`, among this many rows.
pub fn question(films: &[usize], rows: usize) -> Column {
    let row = |film| if films.contains(&film) { cell("asked", "+1") } else { cell("faint", "·") };
    Column::new("[@question]", (0..rows).map(row))
}

pub fn scores(catalog: &Catalog) -> Column {
    Column::new("score", catalog.items().map(|(_, score)| cell("faint", text::score(score))))
}

/// A tick, a cross or a question mark in each row.
pub fn known(heading: &str, statuses: impl IntoIterator<Item = Option<bool>>) -> Column {
    Column::new(heading, statuses.into_iter().map(|status| Entry::Known(status).view()))
}

/// Names the rows of the result, and those that were given away besides.
pub fn outcome(result: &[usize], given_away: &[usize], rows: usize) -> Column {
    let row = |film| match (result.contains(&film), given_away.contains(&film)) {
        (true, _) => html! { <span class="fate"><Prose text="[@result]" /></span> },
        (_, true) => cell("fate leaked", "given away"),
        _ => Html::default(),
    };
    Column::new("outcome", (0..rows).map(row))
}

/// The client's groups of equal score, each with what `note` says of it.
pub fn groups(scenario: &Scenario, note: impl Fn(usize) -> String) -> Vec<Group> {
    let group = |(place, films): (usize, Vec<usize>)| {
        let score = text::score(scenario.catalog().score(films[0]));
        Group { heading: format!("[!Group {}] · score {score}{}", place + 1, note(place)), films }
    };
    scenario.classes().into_iter().enumerate().map(group).collect()
}

/// A database that has been sent this query, or is still waiting for one.
pub fn receiving(number: usize, catalog: &Catalog, query: Option<&[u32]>, mood: Mood) -> Html {
    html! {
        <Actor
            who={Who::Database}
            name={format!("Database {number}")}
            mood={if query.is_some() { mood } else { Mood::Asleep }}
            catalog={query.map(|_| catalog.clone())}
            columns={Vec::from_iter(query.map(|query| numbers("query", query)))}
        />
    }
}

/// A database as the client sees it: its answers, and not the list, sum or mask behind them.
pub fn answering(number: usize, mask: Option<&str>, answers: &[u32]) -> Html {
    html! {
        <Actor who={Who::Database} name={format!("Database {number}")} mood={Mood::Busy}>
            <p class="unshown">
                if let Some(mask) = mask {
                    <span>{ "a hidden sum" }</span>
                    <Prose text={format!("+ [@mask:{mask}]")} />
                } else {
                    <span>{ "adds up part of its query" }</span>
                }
            </p>
            <p class="replies">
                <span>{ if answers.len() == 1 { "answers" } else { "answers, in turn" } }</span>
                for (place, answer) in answers.iter().enumerate() {
                    <b key={format!("{place} {answer}")} translate="no">{ answer }</b>
                }
            </p>
        </Actor>
    }
}
