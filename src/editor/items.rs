use hushpick::Party;
use hushpick_files::text;
use yew::prelude::*;

use super::fields::{error_at, input, membership, press};
use crate::state::{App, Spot};
use crate::ui::{Icon, WithAttribute, div, icon_button, span, when};

/// A column per item. `with_sets` adds both parties' rows, for pages with no stage.
pub fn items(app: &App, with_sets: bool) -> Html {
    let scenario = app.scenario();
    let column = |(item, (name, score)): (usize, (&str, f64))| {
        let score = text::score(score);
        let width = name.chars().count().max(score.len()).clamp(2, 14);
        let holds = |class, party, set: &[usize]| {
            when(with_sets, || div(class, [membership(app, party, item, set.contains(&item))]))
        };
        div(
            "item",
            [
                input(app, Spot::Name(item), format!("Name of item {}", item + 1), name.into()),
                input(app, Spot::Score(item), format!("Score of {name}"), score),
                holds("client", Party::Client, scenario.client()),
                holds("server", Party::Server, scenario.server()),
                icon_button(
                    Icon::CLOSE,
                    format!("Remove {name}"),
                    Some(press(app, Spot::Remove(item), "")),
                ),
            ],
        )
        .with("style", format!("--letters:{width}"))
    };
    let labels =
        ["Item", "Score", "Client", "Server"].into_iter().take(if with_sets { 4 } else { 2 });
    div(
        "items",
        [
            div("item-labels", Vec::from_iter(labels.map(|label| span("", label)))),
            div("item-columns", Vec::from_iter(scenario.catalog().items().enumerate().map(column))),
            icon_button(Icon::PLUS, "Add item", Some(press(app, Spot::Add, ""))),
            error_at(app, &|spot| match spot {
                Spot::Toggle(..) => with_sets,
                _ => matches!(spot, Spot::Name(_) | Spot::Score(_) | Spot::Add | Spot::Remove(_)),
            }),
        ],
    )
}
