//! One view that gives a secret away.

use std::rc::Rc;

use hushpick::{Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::audit::{Counterexample, Observer, Seen};
use hushpick_lab::public_classes;
use yew::prelude::*;

use crate::pages::wording::{Paragraph, in_full};
use crate::ui::vectors::{Entry, Group, Vector, Vectors};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub example: Counterexample,
    pub choices: u64,
}

#[component]
pub fn Evidence(Props { scenario, example, choices }: &Props) -> Html {
    let (catalog, sweeps) = (scenario.catalog(), scenario.settings().method == Method::Sweep);
    let classes = public_classes(scenario);
    let at = |heading: &str, items: &[usize], symbols: &[u16]| {
        let entry = |item| Some(Entry::plain(symbols[items.iter().position(|&at| at == item)?]));
        Vector::new(heading, (0..catalog.len()).map(|item| entry(item).unwrap_or_default()))
    };
    let group = |Seen { round, database, query, answer }: &Seen| {
        let vectors = if sweeps {
            let class = &classes[usize::from(*round) - 1];
            vec![at("query", class, query), at("answer", class, answer)]
        } else {
            let query = Vector::new("query", query.iter().map(Entry::plain));
            vec![query.with_foot([Entry::plain(answer[0])])]
        };
        Group::new(format!("Round\u{a0}{round}, DB\u{a0}{database}"), vectors)
    };
    let (masks, mut groups) =
        (&example.view.masks, Vec::from_iter(example.view.messages.iter().map(group)));
    if sweeps && !masks.is_empty() {
        let vectors = masks.chunks(catalog.len()).map(|bits| at("mask", &classes.concat(), bits));
        groups.insert(0, Group::new("Dealt", vectors));
    }
    let foot = Vec::from_iter((!sweeps).then(|| "answer".to_owned()));
    html! {
        <>
            <Paragraph text={sentence(example, *choices)} catalog={catalog.clone()} />
            if groups.is_empty() {
                <p class="muted">{ "No query at all." }</p>
            } else {
                <Vectors label="The view" catalog={catalog.clone()} {groups} {foot} />
            }
            if !sweeps && !masks.is_empty() {
                <p class="muted">
                    { format!("The masks: {}.", Vec::from_iter(masks.iter().map(u16::to_string)).join(", ")) }
                </p>
            }
        </>
    }
}

fn sentence(example: &Counterexample, choices: u64) -> String {
    let observer = match example.observer {
        Observer::Client => "the client".into(),
        Observer::Database(database) => format!("database {database}"),
        Observer::FirstTwo => "databases 1 and 2 together".into(),
        Observer::AllBut(honest) => format!("all databases but number {honest}, together"),
        Observer::All => "all databases together".into(),
    };
    let (own, hidden) = if example.observer == Observer::Client {
        ("client", "server")
    } else {
        ("server", "client")
    };
    let [first, second] = example.hidden_sets.each_ref().map(|list| in_full(list));
    format!(
        "Let the {own} have {}. Below is one view of {observer}. Over all {} choices of randomness, it occurs [!{}] if the {hidden} has {first}, but [!{}] if it has {second}.",
        in_full(&example.own_set),
        grouped(choices),
        count(example.counts[0], "time"),
        count(example.counts[1], "time")
    )
}
