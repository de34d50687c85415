//! `sealed`: one round of shares for all items, best first, with static below the first match.

use hushpick_files::text::count;
use hushpick_recorder::{Moment, Share, ShareRound};
use yew::prelude::*;

use super::{Drawing, share_lines, shares};
use crate::stage::Scene;

pub const DRAWING: Drawing = Drawing {
    sorts_rows: true,
    workings: shares::workings,
    tile: shares::tile,
    marked,
    arithmetic,
    formula: |scene, _| {
        let rows = count(scene.catalog.len(), "row");
        let product = format!("{} databases × {rows}", scene.settings.databases);
        ("A sealed run always downloads:", html! { <span>{ product }</span> })
    },
    exchanges: shares::exchanges,
    marks: shares::marks,
};

/// The client asks about its whole list at once.
fn marked(scene: &Scene) -> Vec<usize> {
    let asks = scene.view.client.as_ref().filter(|_| scene.view.moment == Moment::Build);
    asks.map(|client| client.set.clone()).unwrap_or_default()
}

fn arithmetic(scene: &Scene) -> Option<Html> {
    let round = scene.round()?;
    let (rows, clear) = (round.items.len(), round.clear.unwrap_or_default());
    let tally = format!("{} clear, {} static", count(clear, "row"), rows - clear);
    let wanted = share_lines::first_wanted(round);
    Some(scene.lines(match scene.view.moment {
        Moment::Decide(_) => vec![tally],
        Moment::Compute => share_lines::lines(scene, round, first_flipped(round).unwrap_or(wanted)),
        Moment::Subtract => [share_lines::lines(scene, round, wanted), vec![tally]].concat(),
        _ => share_lines::lines(scene, round, wanted),
    }))
}

/// The first row that a seal changes, as far as the viewpoint knows.
fn first_flipped(round: &ShareRound) -> Option<usize> {
    let flips = |share: &Share, place| share_lines::seal_bit(share, place) == Some(1);
    (0..round.items.len()).find(|&place| round.shares.iter().any(|share| flips(share, place)))
}
