//! One sheet of paper: the exercise, or its key.

use hushpick::Catalog;
use yew::prelude::*;

use super::exercise::{Exercise, Task};
use crate::pages::wording::paragraph;
use crate::ui::Prose;
use crate::ui::vectors::{Entry, Group, Vectors};

pub fn sheet(
    title: &str,
    version: &str,
    catalog: &Catalog,
    exercise: &Exercise,
    is_key: bool,
) -> Html {
    let task = |Task { question, answer }: &Task| {
        html! {
            <li>
                <Prose text={question.clone()} catalog={catalog.clone()} />
                if let (Some(answer), true) = (answer, is_key) {
                    { " " }
                    <span class="key">
                        <Prose text={answer.clone()} catalog={catalog.clone()} />
                    </span>
                } else if answer.is_some() {
                    <span class="blank" />
                }
            </li>
        }
    };
    html! {
        <article class="sheet">
            <header>
                <h1><bdi>{ title }</bdi>{ if is_key { ": answer key" } else { ": worksheet" } }</h1>
                <p class="version" data-testid="version">{ format!("Version {version}") }</p>
                if !is_key { <p class="student">{ "Name:" }<span class="blank" /></p> }
            </header>
            if !is_key {
                for rule in &exercise.rules { { paragraph("", rule.clone()) } }
                <p>{ "In your answers, a row's number will do for its title." }</p>
            }
            for table in &exercise.tables {
                <Vectors
                    label={if is_key { "The workings, filled in" } else { "The workings" }}
                    catalog={catalog.clone()}
                    groups={if is_key { table.groups.clone() } else { wiped(table.groups.clone()) }}
                    items={table.order.clone()}
                    foot={table.foot.clone()}
                />
            }
            <ol>{ for exercise.tasks.iter().map(task) }</ol>
        </article>
    }
}

fn wiped(mut groups: Vec<Group>) -> Vec<Group> {
    for vector in groups.iter_mut().flat_map(|group| &mut group.vectors) {
        for entry in vector.entries.iter_mut().chain(&mut vector.foot) {
            if let Entry::Blank(answer) = entry {
                *answer = None;
            }
        }
    }
    groups
}
