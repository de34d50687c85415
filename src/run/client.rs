//! The client's panel.

use hushpick::recording::{ClientView, Moment};
use hushpick::{Party, Purpose};
use hushpick_files::text::{self, count};
use yew::prelude::*;

use super::panel::{heading, set_row};
use super::scene::{Scene, answer, weights_of};
use crate::state::App;
use crate::ui::vector::{self, row};
use crate::ui::{WithAttribute, div, element, item_list, paragraph, prose, scroller, when};

pub fn panel(app: &App, scene: &Scene<'_>) -> Html {
    let title = heading(scene, "Client [E_1]", &count(scene.client_size, "item"));
    let body = match &scene.view.client {
        Some(client) => {
            let learned =
                when(!client.readings.is_empty() || scene.view.solution.is_some(), || {
                    row("learned", "shared?", learned(client))
                });
            let rows = [
                vector::names(scene.catalog),
                vector::scores(scene.catalog),
                set_row(app, Party::Client, "has", scene, &client.set),
                learned,
                workings(scene, client),
            ];
            vec![
                title,
                scroller("vectors", "The client's vectors", rows),
                when(app.can_edit() && scene.view.moment == Moment::Start, || {
                    paragraph(
                        "hint",
                        "Items on this list are marked\u{a0}1. Press any cell to change it.",
                    )
                }),
                classes(scene, client),
                inbox(scene),
            ]
        }
        None => vec![
            title,
            paragraph(
                "hidden-side inbox",
                "Its items, weights and blinding vectors are hidden from this database.",
            ),
        ],
    };
    let at_work = matches!(
        scene.view.moment,
        Moment::Start
            | Moment::Rank
            | Moment::Draw
            | Moment::Build
            | Moment::Subtract
            | Moment::Decide(_)
    );
    element("section", if at_work { "panel client acting" } else { "panel client" }, body)
        .with("aria-label", "Client")
}

fn learned(client: &ClientView) -> Vec<Html> {
    let marks = vector::marks(&client.known).into_iter().enumerate();
    marks
        .map(
            |(item, mark)| {
                if client.set.contains(&item) { mark } else { element("span", "cell", []) }
            },
        )
        .collect()
}

fn workings(scene: &Scene<'_>, client: &ClientView) -> Html {
    let Some(active) = &client.active else { return Html::default() };
    let (probe, weights) = (&active.probe, weights_of(&active.probe, scene.catalog.len()));
    let blinding = if probe.opens_group() {
        format!("new [h_{}]", probe.mask)
    } else {
        format!("same [h_{}]", probe.mask)
    };
    let mut rows = vec![row("blinding", &blinding, vector::plain(&active.blinding))];
    if let Some(query) = &active.query {
        rows.push(row("weights", "+ [w]", vector::sparse(&weights)));
        let look = |item: usize| if weights[item] == 0 { "cell" } else { "cell ringed" };
        rows.push(row(
            "blinded",
            &format!("= [Q_{}]", probe.database),
            vector::cells(query, &look),
        ));
    }
    div("workings", rows)
}

fn classes(scene: &Scene<'_>, client: &ClientView) -> Html {
    let studied = client.rank.or_else(|| scene.class_of(scene.probe()?));
    let class = |(rank, items): (usize, &Vec<usize>)| {
        let counted = client.readings.iter().find(|reading| {
            reading.probe.purpose == Purpose::Count && reading.probe.items == *items
        });
        let empty = items.iter().all(|&item| client.known[item] == Some(false));
        let verdict = match counted {
            _ if empty => " · none shared".into(),
            Some(reading) => format!(" · {} shared", reading.value),
            None => String::new(),
        };
        let look = if empty {
            "spent"
        } else if studied == Some(rank) {
            "studied"
        } else {
            ""
        };
        let score = text::score(scene.catalog.score(items[0]));
        element(
            "li",
            look,
            [scene.prose(&format!("[J_{rank}] score {score}: {}{verdict}", item_list(items, 6)))],
        )
    };
    when(!client.classes.is_empty(), || {
        scroller(
            "classes",
            "The client's classes",
            [element("ol", "", Vec::from_iter((1..).zip(&client.classes).map(class)))],
        )
    })
}

/// The answers that the client holds under the current mask.
fn inbox(scene: &Scene<'_>) -> Html {
    let held = scene.probe().into_iter().flat_map(|probe| {
        [1, probe.database].map(|database| scene.view.message(database, probe.mask))
    });
    let answers = held.flatten().filter(|message| message.returned).map(|message| {
        let (landing, kept) = (
            message.current && scene.view.moment == Moment::Answer,
            if message.current { "" } else { " (kept)" },
        );
        element(
            "span",
            if landing { "token landing" } else { "token" },
            [prose(&format!("[A_{}] = {}{kept}", message.database, answer(message)))],
        )
    });
    div("inbox", Vec::from_iter(answers))
}
