//! `sweep`: a round of shares for each score, best first.

use hushpick::{Decision, theory};
use hushpick_recorder::Moment;
use yew::prelude::*;

use super::{Drawing, share_lines, shares};
use crate::stage::Scene;

pub const DRAWING: Drawing = Drawing {
    sorts_rows: false,
    // Once a round is read, the stage turns to the next group.
    workings: |scene| {
        shares::workings(scene).filter(|_| !matches!(scene.view.moment, Moment::Decide(_)))
    },
    tile: shares::tile,
    marked,
    arithmetic: |scene| {
        let round = scene.round()?;
        Some(scene.lines(share_lines::lines(scene, round, share_lines::first_wanted(round))))
    },
    formula: |scene, scenario| {
        let (databases, rows) = (scene.settings.databases, theory::swept_items(scenario));
        let product =
            html! { <span>{ format!("{databases} databases × {rows} rows swept") }</span> };
        ("The sweep's formula gives the download:", product)
    },
    exchanges: shares::exchanges,
    marks: shares::marks,
};

fn marked(scene: &Scene) -> Vec<usize> {
    match scene.view.moment {
        Moment::Rank => scene.group(0),
        Moment::Decide(Decision::ClassEmpty { rank }) => scene.group(rank),
        Moment::Decide(_) => Vec::new(),
        _ => scene.round().map(|round| round.items.clone()).unwrap_or_default(),
    }
}
