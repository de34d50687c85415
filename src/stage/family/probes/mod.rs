//! The paper's methods, whose questions are probes.

mod cancellation;
mod columns;
mod formula;
mod lines;

use hushpick::{Decision, Probe, Purpose};
use hushpick_recorder::{Delivery, Moment};
use yew::prelude::*;

use super::Drawing;
use crate::stage::Scene;
use crate::ui::{MapRow, Mark, When};

pub const DRAWING: Drawing = Drawing {
    sorts_rows: false,
    workings: columns::workings,
    tile: columns::tile,
    marked,
    arithmetic,
    formula: formula::formula,
    exchanges,
    marks: |scene| {
        let answered = scene.readings().len() + usize::from(scene.view.moment == Moment::Answer);
        Mark::for_probes(answered, scene.settings.databases)
    },
};

/// w, with its zeros.
pub fn weights_of(probe: &Probe, items: usize) -> Vec<u32> {
    let mut weights = vec![0; items];
    probe.weights().for_each(|(item, weight)| weights[item] = weight);
    weights
}

fn marked(scene: &Scene) -> Vec<usize> {
    let last_asked = scene.readings().last().map(|reading| &reading.probe);
    let probe = match scene.view.moment {
        Moment::Rank => return scene.group(0),
        Moment::Decide(Decision::ClassEmpty { rank }) => return scene.group(rank),
        Moment::Decide(Decision::Deduce { item, common: false }) => return vec![item],
        Moment::Decide(Decision::Find { .. }) => last_asked,
        _ => scene.probe(),
    };
    probe.map(|probe| probe.items.clone()).unwrap_or_default()
}

fn arithmetic(scene: &Scene) -> Option<Html> {
    cancellation::view(scene).or_else(|| Some(scene.lines(lines::lines(scene)?)))
}

fn exchanges(scene: &Scene) -> Vec<Vec<MapRow>> {
    if scene.view.client.is_none() {
        return scene.view.messages.iter().map(|message| vec![received(message)]).collect();
    }
    let undecoded = scene.probe().filter(|_| scene.view.moment != Moment::Subtract);
    let probes = scene.readings().iter().map(|reading| &reading.probe).chain(undecoded);
    let row = |(place, probe): (usize, &Probe)| {
        let label = question(scene, probe);
        vec![MapRow::for_probe(place, scene.settings.databases, probe.round, label)]
    };
    probes.enumerate().map(row).collect()
}

fn received(message: &Delivery) -> MapRow {
    // The order of the probes is public, and database 1 never gets more than noise.
    let noise_only = message.database == 1;
    MapRow {
        round: message.round,
        label: AttrValue::from(if noise_only { "Noise alone" } else { "A hidden question" }),
        mask: message.mask,
        databases: vec![message.database],
        noise_only,
        when: When::Past,
        step: 0,
    }
}

fn question(scene: &Scene, probe: &Probe) -> String {
    let group = scene.groups().iter().position(|group| *group == probe.items);
    match (probe.purpose, group) {
        (Purpose::Pad, _) => "Padding".into(),
        (Purpose::Count, Some(group)) => format!("Count group {}", group + 1),
        (Purpose::Count, None) => format!("Count all {}s", scene.noun),
        _ if scene.can_name(&probe.items) => format!("{}?", scene.titles(&probe.items)),
        _ => format!("Read {} {}s", probe.items.len(), scene.noun),
    }
}
