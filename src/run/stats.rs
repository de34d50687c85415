//! The figures that evolve with the run.

use hushpick::Method;
use hushpick::recording::Moment;
use yew::prelude::*;

use super::scene::Scene;
use crate::ui::{WithAttribute, div, element, prose, span};

fn stat(id: &'static str, label: &str, value: impl ToString) -> Html {
    let value = value.to_string();
    div(
        format!("stat {id}"),
        [
            element("dt", "", [prose(label)]),
            element("dd", "", [span("", &value).with("data-testid", id).with("title", value)]),
        ],
    )
}

pub fn stats(scene: &Scene<'_>) -> Html {
    let solution = match scene.view.solution.as_deref() {
        None => "?".into(),
        Some(items) => {
            items.iter().map(|&item| scene.catalog.name(item)).collect::<Vec<_>>().join(", ")
        }
    };
    let by_threshold = scene.settings.method == Method::Threshold;
    let result =
        stat("solution", if by_threshold { "shared items" } else { "result [P*]" }, solution);
    let Some(client) = &scene.view.client else {
        return element(
            "dl",
            "stats",
            [stat("received", "queries received", scene.view.messages.len()), result],
        );
    };
    let over = scene.view.solution.is_some() || !scene.settings.method.ranks_classes();
    let or_unknown = |value: Option<usize>| {
        value.map_or(if over { "–" } else { "?" }.into(), |value| value.to_string())
    };
    let sizes: Vec<String> = client.classes.iter().map(|class| class.len().to_string()).collect();
    let first = if by_threshold {
        stat(
            "overlap",
            "shared [M]",
            client.overlap.map_or("?".into(), |common| common.to_string()),
        )
    } else {
        stat(
            "alpha",
            "sizes [α]",
            if sizes.is_empty() { or_unknown(None) } else { sizes.join(", ") },
        )
    };
    element(
        "dl",
        "stats",
        [
            first,
            stat("rank", "rank [R]", or_unknown(client.rank)),
            stat(
                "alpha-r",
                "size [α_R]",
                or_unknown(client.rank.map(|rank| client.classes[rank - 1].len())),
            ),
            stat(
                "download",
                if scene.view.moment == Moment::Announce { "download [D]" } else { "[D] so far" },
                scene.download(),
            ),
            stat("naive-download", "[naive]", scene.naive_download),
            result,
        ],
    )
}
