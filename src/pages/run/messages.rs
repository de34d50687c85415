//! Every message so far, by round and database, after the paper's Table I.

use hushpick_files::text::spaced;
use hushpick_recorder::{Delivery, Row, Share, ShareRound};
use yew::prelude::*;

use crate::stage::{Scene, answer};
use crate::ui::{Table, item_list};

struct Entry {
    round: usize,
    database: usize,
    current: bool,
    /// Markup.
    summary: String,
    symbols: String,
}

pub fn message_table(scene: &Scene) -> Html {
    let mut entries =
        Vec::from_iter(scene.view.messages.iter().map(|message| probe_entry(scene, message)));
    for round in scene.rounds().iter().filter(|round| round.sent) {
        entries.extend(round.shares.iter().filter_map(|share| share_entry(round, share)));
    }
    let mut databases = Vec::from_iter(entries.iter().map(|entry| entry.database));
    databases.sort_unstable();
    databases.dedup();
    let mut head = vec!["Round".to_owned()];
    head.extend(databases.iter().map(|database| format!("DB {database}")));
    let masks = scene.view.server.iter().flat_map(|server| (1..).zip(&server.masks));
    let masks = Vec::from_iter(masks.map(|(number, mask)| format!("[S_{number}] = {mask}")));
    let coins = scene.view.shares.as_ref().and_then(|shares| shares.coins.as_deref());
    let cell = |round: &[Entry], database: usize| {
        html! {
            <td>
                for entry in round.iter().filter(|entry| entry.database == database) {
                    <div class={classes!("entry", entry.current.then_some("current"))}>
                        <div>{ scene.prose(entry.summary.clone()) }</div>
                        <div class="muted" translate="no">{ &entry.symbols }</div>
                    </div>
                }
            </td>
        }
    };
    html! {
        <section class="messages" aria-label="Messages">
            if !masks.is_empty() {
                <p class="muted">
                    { scene.prose(format!("The server's secret masks: {}", masks.join(", "))) }
                </p>
            }
            if let Some(coins) = coins.filter(|coins| !coins.is_empty()) {
                <p class="muted">{ format!("The databases' secret coins: {}", spaced(coins)) }</p>
            }
            if entries.is_empty() {
                <p class="muted">{ "No query has been sent yet." }</p>
            } else {
                <Table label="Messages by database" {head}>
                    for round in entries.chunk_by(|one, next| one.round == next.round) {
                        <tr>
                            <th scope="row">{ round[0].round }</th>
                            <>{ for databases.iter().map(|&database| cell(round, database)) }</>
                        </tr>
                    }
                </Table>
            }
        </section>
    }
}

fn probe_entry(scene: &Scene, message: &Delivery) -> Entry {
    let Delivery { round, database, mask, current, .. } = *message;
    let query = match &message.probe {
        _ if scene.view.client.is_none() => format!("a query for mask [S_{mask}]"),
        Some(probe) if probe.items.is_empty() => format!("[h_{mask}] + 0"),
        Some(probe) => format!("[h_{mask}] + [w] on {}", item_list(&probe.items, 4)),
        None => format!("[h_{mask}]"),
    };
    let summary = format!("{query} → {}", answer(message));
    Entry { round, database, current, summary, symbols: spaced(&message.query) }
}

fn share_entry(round: &ShareRound, share: &Share) -> Option<Entry> {
    let bits = |row: &Option<Row>| row.as_deref().map(spaced);
    Some(Entry {
        round: round.round,
        database: share.database,
        current: round.current,
        summary: format!(
            "{} → [={}]",
            bits(&share.query)?,
            bits(&share.answer).unwrap_or("…".into())
        ),
        symbols: bits(&share.mask).map(|mask| format!("mask {mask}")).unwrap_or_default(),
    })
}
