//! The server's panel: each database adds down.

use hushpick::Party;
use hushpick_files::text::count;
use hushpick_recorder::{Delivery, Moment, Viewpoint};
use yew::prelude::*;

use super::{PanelProps, Scene, sweep};
use crate::stage::{Cell, Panel, Place, Ticks, Tile, TileState, Tone};

#[component]
pub fn ServerPanel(PanelProps { scene, ontoggle, detailed }: &PanelProps) -> Html {
    let (party, moment) = (Party::Server, scene.view.moment);
    let set = scene.view.server.as_ref().map(|server| server.set.clone());
    let note = match moment {
        Moment::Announce => "is told the result".into(),
        _ => format!("answers · {}", count(scene.server_size, scene.noun)),
    };
    let has_answered = scene
        .view
        .messages
        .iter()
        .any(|message| message.answer.is_some() && (*detailed || message.current));
    let has_summed = scene.current().iter().any(|message| message.product.is_some());
    let sums = [("sum", has_summed), ("+ mask", has_summed), ("answer", has_answered)];
    let sums = sums.map(|(name, needed)| if needed { name } else { "" });
    let narrow = scene.is_crowded();
    let tile = |number: usize| match scene.viewpoint {
        Viewpoint::Database(own) if own != number => {
            html! { <Tile {number} state={TileState::Idle} status="hidden" {narrow} /> }
        }
        _ if scene.view.shares.is_some() => sweep::tile(scene, number, narrow),
        _ => probe_tile(scene, number, narrow, *detailed),
    };
    let in_play = !matches!(moment, Moment::Draw | Moment::Build | Moment::Subtract);
    html! {
        <Panel {party} {note}>
            <Ticks
                {party}
                catalog={scene.catalog.clone()}
                {set}
                ontoggle={ontoggle.clone()}
                {sums}
                {in_play}
            />
            <>{ for (1..=scene.settings.databases).map(tile) }</>
        </Panel>
    }
}

fn probe_tile(scene: &Scene, number: usize, narrow: bool, detailed: bool) -> Html {
    let text = |value: Option<String>| value.unwrap_or_default();
    let last = scene.view.messages.iter().rfind(|message| message.database == number);
    let last = last.filter(|message| detailed || message.current);
    let answer = text(last.and_then(|message| message.answer).map(|answer| answer.to_string()));
    let Some(message) = last.filter(|message| message.current) else {
        let shown = last.filter(|_| !narrow).map_or(&[][..], |last| &last.query);
        let cells = Vec::from_iter(shown.iter().map(|symbol| Cell::new(symbol, Tone::Faint)));
        return html! {
            <Tile {number} state={TileState::Idle} status="idle" {cells} {narrow} {answer} />
        };
    };
    let moment = scene.view.moment;
    let state = if moment == Moment::Subtract { TileState::Busy } else { TileState::Acting };
    let (status, source) = match (number, scene.view.client.is_some(), detailed) {
        (1, true, true) => (format!("gets [h_{}]", message.mask), Place::Noise),
        (1, true, false) => ("noise".into(), Place::Noise),
        (_, true, true) => (format!("gets [Q_{number}]"), Place::Query),
        _ => ("query".into(), Place::Query),
    };
    let worked = scene.view.server.as_ref().zip(message.product);
    html! {
        <Tile
            {number}
            {state}
            {status}
            cells={query(scene, message)}
            from={(moment == Moment::Send).then_some(source)}
            sum={text(worked.map(|(_, product)| product.to_string()))}
            mask={text(worked.map(|(server, _)| server.masks[message.mask - 1].to_string()))}
            {answer}
        />
    }
}

/// Rings the weighted cells for a viewer who knows them, and strikes what the sum leaves out.
fn query(scene: &Scene, message: &Delivery) -> Vec<Cell> {
    let summed = scene.view.server.as_ref().filter(|_| message.product.is_some());
    let cell = |(item, symbol): (usize, &u32)| {
        let tone = match summed.map(|server| server.set.contains(&item)) {
            Some(true) => Tone::Strong,
            Some(false) => Tone::Struck,
            None => Tone::Plain,
        };
        let weighted = message.probe.as_ref().is_some_and(|probe| probe.items.contains(&item));
        Cell::new(symbol, tone).ringed_if(weighted)
    };
    message.query.iter().enumerate().map(cell).collect()
}
