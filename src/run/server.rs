//! The server's panel and its database tiles.

use hushpick::Party;
use hushpick::recording::{Message, Moment, Viewpoint};
use hushpick_files::text::count;
use yew::prelude::*;

use super::panel::{heading, set_row};
use super::scene::{Scene, answer};
use crate::state::App;
use crate::ui::vector::{self, row};
use crate::ui::{WithAttribute, div, element, item_list, prose, scroller, span, when};

const MASKS_SHOWN: usize = 4;

pub fn panel(app: &App, scene: &Scene<'_>) -> Html {
    let size = count(scene.server_size, "item");
    let (detail, set) = match &scene.view.server {
        Some(server) => (
            format!("{size}{}", masks(scene, &server.masks)),
            set_row(app, Party::Server, "has [X_2]", scene, &server.set),
        ),
        None => (format!("{size} · its set and masks are hidden"), Html::default()),
    };
    let mut rows = vec![div("over-tiles", [vector::names(scene.catalog), set])];
    rows.extend((1..=scene.settings.databases).map(|database| tile(scene, database)));
    let told = scene.view.solution.as_ref().filter(|_| scene.view.moment == Moment::Announce);
    let detail = told.map_or(detail, |solution| {
        format!("{size} · is told the result: {}", item_list(solution, 6))
    });
    let title = heading(scene, "Server [E_2]", &detail);
    element(
        "section",
        "panel server",
        [title, scroller("vectors tiles", "The server's databases", rows)],
    )
    .with("aria-label", "Server")
}

/// A few masks, from the one in use.
fn masks(scene: &Scene<'_>, masks: &[u32]) -> String {
    let most = if scene.field.order() > 1000 { 2 } else { MASKS_SHOWN };
    let first = scene
        .view
        .messages
        .last()
        .map_or(0, |message| message.mask - 1)
        .min(masks.len().saturating_sub(most));
    let shown: Vec<String> = (1..)
        .zip(masks)
        .skip(first)
        .take(most)
        .map(|(number, mask)| format!("[S_{number}] = {mask}"))
        .collect();
    match masks.len() {
        0 => String::new(),
        all if all > most => format!(" · {all} secret masks: {}, …", shown.join(", ")),
        _ => format!(" · secret masks {}", shown.join(", ")),
    }
}

fn tile(scene: &Scene<'_>, database: usize) -> Html {
    let visible = !matches!(scene.viewpoint, Viewpoint::Database(own) if own != database);
    let received: Vec<&Message> =
        scene.view.messages.iter().filter(|message| message.database == database).collect();
    let current = received.last().copied().filter(|message| message.current);
    let label = format!("[!DB {database}]");
    let (look, content) = match (current, received.last()) {
        (Some(message), _) => {
            let acting =
                matches!(scene.view.moment, Moment::Send | Moment::Compute | Moment::Answer);
            (
                if acting { "tile busy acting" } else { "tile busy" },
                [row("", &label, query(scene, message)), sum(scene, message)],
            )
        }
        (None, Some(last)) => {
            let status = format!("idle · last answer {}", answer(last));
            (
                "tile idle",
                [row("", &label, vector::plain(&last.query)), div("sum", [prose(&status)])],
            )
        }
        (None, None) => {
            let status = if visible { "idle · no query yet" } else { "hidden" };
            ("tile idle unused", [row("", &label, Vec::new()), div("sum", [status.into()])])
        }
    };
    let [symbols, status] = content;
    div(look, [wire(scene, current), symbols, status])
        .with("id", format!("database-{database}"))
        .with("data-testid", "database")
}

/// Rings the weighted cells for a viewer who knows them, and strikes what the sum leaves out.
fn query(scene: &Scene<'_>, message: &Message) -> Vec<Html> {
    let summed = scene.view.server.as_ref().filter(|_| message.product.is_some());
    vector::cells(&message.query, &|item| {
        let weighted = message.probe.as_ref().is_some_and(|probe| probe.items.contains(&item));
        match (summed.map(|server| server.set.contains(&item)), weighted) {
            (Some(true), true) => "cell summed ringed",
            (Some(true), false) => "cell summed",
            (Some(false), true) => "cell struck ringed",
            (Some(false), false) => "cell struck",
            (None, true) => "cell ringed",
            (None, false) => "cell",
        }
    })
}

fn sum(scene: &Scene<'_>, message: &Message) -> Html {
    let (database, group) = (message.database, message.mask);
    let mask = scene.view.server.as_ref().map(|server| server.masks[group - 1]);
    let text = match (message.product.zip(mask), &scene.view.client) {
        (Some(_), _) if scene.field.order() > 1000 => {
            format!("sum + [S_{group}] ≡ [A_{database}] = {}", answer(message))
        }
        (Some((product, mask)), _) => {
            format!("sum {product} + mask {mask} → [A_{database}] = {}", answer(message))
        }
        _ if message.answer.is_some() => format!("[A_{database}] = {}", answer(message)),
        (_, Some(_)) if database == 1 => format!("gets [h_{group}] alone"),
        (_, Some(_)) => format!("gets [h_{group}] + [w]"),
        (_, None) => format!("gets [Q_{database}], for mask [S_{group}]"),
    };
    div("sum", [prose(&text)])
}

fn wire(scene: &Scene<'_>, current: Option<&Message>) -> Html {
    let (look, label) = match (current, scene.view.moment) {
        (Some(message), Moment::Send) => ("wire out", format!("[Q_{}]", message.database)),
        (Some(message), Moment::Answer) => ("wire back", format!("[A_{}]", message.database)),
        _ => ("wire", String::new()),
    };
    div(
        look,
        [
            when(!label.is_empty(), || element("span", "wire-label", [prose(&label)])),
            span("wire-line", ""),
        ],
    )
}
