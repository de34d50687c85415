//! A probe's vectors: the client adds across, and each database adds down.

use hushpick_recorder::{ActiveProbe, Delivery};
use yew::AttrValue;

use super::weights_of;
use crate::stage::family::Working;
use crate::stage::{Cell, Place, Scene, TileProps, Tone};

pub fn workings(scene: &Scene) -> Option<[Working; 3]> {
    let ActiveProbe { probe, blinding, query, .. } = scene.view.client.as_ref()?.active.as_ref()?;
    let noise = blinding.iter().map(|symbol| Cell::new(symbol, Tone::Faint)).collect();
    let noise = Working::new("noise", format!("[h_{}]", probe.mask), noise);
    let Some(query) = query else { return Some([noise, Working::default(), Working::default()]) };
    let weights = weights_of(probe, query.len());
    let weight = |&weight: &u32| match weight {
        0 => Cell::new("·", Tone::Faint),
        _ => Cell::new(format!("+{weight}"), Tone::Strong),
    };
    let sum =
        |(symbol, &weight): (&u32, &u32)| Cell::new(symbol, Tone::Plain).ringed_if(weight > 0);
    Some([
        noise,
        Working::new("question", "+ [w]", weights.iter().map(weight).collect()),
        Working::new(
            "query",
            format!("= [Q_{}]", probe.database),
            query.iter().zip(&weights).map(sum).collect(),
        ),
    ])
}

pub fn tile(scene: &Scene, number: usize, detailed: bool) -> TileProps {
    let idle = TileProps::idle(number, "idle", scene.is_crowded());
    let last = scene.view.messages.iter().rfind(|message| message.database == number);
    let Some(message) = last.filter(|message| detailed || message.current) else { return idle };
    let [sum, mask, answer] = foot(scene, message).map(AttrValue::from);
    if !message.current && idle.narrow {
        return TileProps { answer, ..idle };
    }
    if !message.current {
        let cells = message.query.iter().map(|symbol| Cell::new(symbol, Tone::Faint)).collect();
        return TileProps { status: "done".into(), cells, sum, mask, answer, ..idle };
    }
    let (status, source) = match (number, scene.view.client.is_some(), detailed) {
        (1, true, true) => (format!("gets [h_{}]", message.mask), Place::Noise),
        (1, true, false) => ("noise".into(), Place::Noise),
        (_, true, true) => (format!("gets [Q_{number}]"), Place::Query),
        _ => ("query".into(), Place::Query),
    };
    let at_work = TileProps::at_work(number, scene.view.moment, source);
    TileProps { status: status.into(), cells: query(scene, message), sum, mask, answer, ..at_work }
}

/// The sum, the mask and the answer. The client knows only that there is a mask.
fn foot(scene: &Scene, message: &Delivery) -> [String; 3] {
    let mask = scene.view.server.as_ref().map(|server| server.masks[message.mask - 1]);
    [
        message.product.map(|sum| sum.to_string()).unwrap_or_default(),
        mask.map_or("?".into(), |mask| mask.to_string()),
        message.answer.map(|answer| answer.to_string()).unwrap_or_default(),
    ]
}

/// Strikes what the sum leaves out, for a viewer who knows that.
fn query(scene: &Scene, message: &Delivery) -> Vec<Cell> {
    let summed = scene.view.server.as_ref().filter(|_| message.product.is_some());
    let cell = |(item, symbol): (usize, &u32)| {
        let held = summed.map(|server| server.set.contains(&item));
        Cell::new(symbol, held.map_or(Tone::Plain, Tone::of_term))
    };
    message.query.iter().enumerate().map(cell).collect()
}
