//! One view that gives a secret away.

use hushpick::Scenario;
use hushpick_files::text::{count, grouped};
use hushpick_lab::audit::{Counterexample, Observer, Seen};
use yew::prelude::*;

use crate::pages::wording::{in_full, paragraph_naming};
use crate::ui::vectors::{Entry, Group, Vector, Vectors};

pub fn witness(scenario: &Scenario, example: &Counterexample) -> Html {
    let catalog = scenario.catalog();
    // Where each round covers public items, an answer and a mask have a bit for each of them.
    let rounds = scenario.settings().public_rounds(catalog);
    let is_bitwise = !rounds.is_empty();
    let at = |heading: &str, items: &[usize], symbols: &[u16]| {
        let entry = |item| Some(Entry::plain(symbols[items.iter().position(|&at| at == item)?]));
        Vector::new(heading, (0..catalog.len()).map(|item| entry(item).unwrap_or_default()))
    };
    let group = |Seen { round, database, query, answer }: &Seen| {
        let vectors = if let Some(items) = rounds.get(usize::from(*round) - 1) {
            vec![at("query", items, query), at("answer", items, answer)]
        } else {
            let query = Vector::new("query", query.iter().map(Entry::plain));
            vec![query.with_foot([Entry::plain(answer[0])])]
        };
        Group::new(format!("Round\u{a0}{round}, DB\u{a0}{database}"), vectors)
    };
    let (masks, mut groups) =
        (&example.view.masks, Vec::from_iter(example.view.messages.iter().map(group)));
    if is_bitwise && !masks.is_empty() {
        let vectors = masks.chunks(catalog.len()).map(|bits| at("[@mask]", &rounds.concat(), bits));
        groups.insert(0, Group::new("Dealt", vectors));
    }
    let foot = Vec::from_iter((!is_bitwise).then(|| "answer".to_owned()));
    html! {
        <>
            { paragraph_naming(catalog, "", sentence(example)) }
            if groups.is_empty() {
                <p class="muted">{ "No query at all." }</p>
            } else {
                <Vectors label="The view" catalog={catalog.clone()} {groups} {foot} />
            }
            if !is_bitwise {
                { listed("The masks", masks) }
            }
            { listed("The coins of the seal", &example.view.coins) }
        </>
    }
}

fn listed(name: &str, symbols: &[u16]) -> Html {
    let symbols = Vec::from_iter(symbols.iter().map(u16::to_string)).join(", ");
    html! { if !symbols.is_empty() { <p class="muted">{ format!("{name}: {symbols}.") }</p> } }
}

fn sentence(example: &Counterexample) -> String {
    let observer = match example.observer {
        Observer::Client | Observer::Cheat => "the client".into(),
        Observer::Database(database) => format!("database {database}"),
        Observer::FirstTwo => "databases 1 and 2 together".into(),
        Observer::AllBut(honest) => format!("all databases but number {honest}, together"),
        Observer::All => "all databases together".into(),
    };
    let (own, hidden) = match example.observer {
        Observer::Client => ("the client have", "server"),
        Observer::Cheat => ("the client send queries that add up to", "server"),
        Observer::Database(_) | Observer::FirstTwo | Observer::AllBut(_) | Observer::All => {
            ("the server have", "client")
        }
    };
    let [first, second] = example.hidden_sets.each_ref().map(|list| in_full(list));
    format!(
        "Let {own} {}. Below is one view of {observer}. Over all {} choices of randomness, it occurs [!{}] if the {hidden} has {first}, but [!{}] if it has {second}.",
        in_full(&example.own_set),
        grouped(example.choices),
        count(example.counts[0], "time"),
        count(example.counts[1], "time")
    )
}
