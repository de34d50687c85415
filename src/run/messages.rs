//! Every message so far, by round and database, after the paper's Table I.

use hushpick::recording::Message;
use yew::prelude::*;

use super::scene::{Scene, answer};
use crate::state::{Action, App, send};
use crate::ui::{WithAttribute, button, div, element, item_list, paragraph, table, when};

pub fn messages(app: &App, scene: &Scene<'_>) -> Html {
    let label = format!("All messages so far ({})", scene.view.messages.len());
    let toggle = button("disclosure", label, send(app, Action::ShowMessages(!app.messages_shown)))
        .with("aria-expanded", app.messages_shown.to_string());
    element("section", "messages", [toggle, when(app.messages_shown, || by_database(scene))])
        .with("aria-label", "Messages")
}

fn by_database(scene: &Scene<'_>) -> Html {
    let messages = &scene.view.messages;
    if messages.is_empty() {
        return paragraph("muted", "No query has been sent yet.");
    }
    let databases: Vec<usize> = (1..=scene.settings.databases)
        .filter(|&database| messages.iter().any(|message| message.database == database))
        .collect();
    let row = |round: &[Message]| {
        let cell = |&database: &usize| {
            round
                .iter()
                .filter(|message| message.database == database)
                .map(|message| entry(scene, message))
                .collect()
        };
        std::iter::once(round[0].round.to_string().into())
            .chain(databases.iter().map(cell))
            .collect()
    };
    let head = std::iter::once("Round".into())
        .chain(databases.iter().map(|database| format!("DB {database}").into()));
    table(
        "Messages by database",
        head.collect(),
        messages.chunk_by(|a, b| a.round == b.round).map(row).collect(),
    )
}

fn entry(scene: &Scene<'_>, message: &Message) -> Html {
    let group = message.mask;
    let query = match &message.probe {
        _ if scene.view.client.is_none() => format!("a query for [S_{group}]"),
        Some(probe) if probe.items.is_empty() => format!("[h_{group}] + 0"),
        Some(probe) => format!("[h_{group}] + [w] on {}", item_list(&probe.items, 4)),
        None => format!("[h_{group}]"),
    };
    let symbols = message.query.iter().map(u32::to_string).collect::<Vec<_>>().join(" ");
    div(
        if message.current { "entry current" } else { "entry" },
        [
            div("", [scene.prose(&format!("{query} → {}", answer(message)))]),
            div("muted symbols", [symbols.into()]),
        ],
    )
}
