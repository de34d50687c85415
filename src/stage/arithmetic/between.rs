//! The lines for the steps between questions.

use hushpick::Decision;
use hushpick_files::text::{self, count};
use hushpick_recorder::{Moment, Viewpoint};

use crate::stage::Scene;

const GROUPS_SHOWN: usize = 4;

pub fn lines(scene: &Scene) -> Vec<String> {
    match scene.view.moment {
        Moment::Rank => groups(scene),
        Moment::Decide(decision) => vec![conclusion(scene, decision)],
        _ => introduction(scene),
    }
}

fn introduction(scene: &Scene) -> Vec<String> {
    let seen = match scene.viewpoint {
        Viewpoint::Client => "You see only what the client holds.",
        Viewpoint::Database(_) => "You see only what this database holds, and only its own steps.",
        _ => "No real party has your all-seeing view.",
    };
    let mut lines = vec![public(scene), seen.into()];
    // The stage and the figures show groups from the start.
    if scene.view.client.is_some() && scene.settings.method.ranks_classes() {
        lines.push(format!("A group holds {}s of equal {}.", scene.noun, scene.measure));
    }
    lines
}

fn public(scene: &Scene) -> String {
    let (items, measure) = (count(scene.catalog.len(), scene.noun), scene.measure);
    match scene.settings.method.facts().uses.sizes {
        true => format!(
            "Public: the {items}, their {measure}s, and that the lists hold {} and {}.",
            scene.client_size, scene.server_size
        ),
        false => format!("Public: the {items} and their {measure}s."),
    }
}

fn groups(scene: &Scene) -> Vec<String> {
    let groups = scene.groups();
    let shown = if groups.len() > GROUPS_SHOWN { GROUPS_SHOWN - 1 } else { GROUPS_SHOWN };
    let line = |(rank, group): (usize, &Vec<usize>)| {
        let score = text::score(scene.catalog.score(group[0]));
        format!("group {rank}: {} with {} {score}", count(group.len(), scene.noun), scene.measure)
    };
    let rest = (groups.len() > shown).then(|| format!("and {} more groups", groups.len() - shown));
    (1..).zip(groups).take(shown).map(line).chain(rest).collect()
}

fn conclusion(scene: &Scene, decision: Decision) -> String {
    let Some(client) = &scene.view.client else { return String::new() };
    let (common, size) = match client.rank {
        Some(rank) => (format!("[M_{rank}]"), format!("[α_{rank}]")),
        None => ("[M]".into(), "[P_1]".into()),
    };
    let present = |except: Option<usize>| {
        (0..client.known.len())
            .filter(|&item| client.known[item] == Some(true) && Some(item) != except)
            .count()
    };
    match decision {
        Decision::ClassEmpty { rank } => format!("shared in group {rank}: [M_{rank}] = 0"),
        Decision::AllCommon { common: all } => format!("shared {common} = counted {size} = {all}"),
        Decision::Find { common: some, among } => {
            format!("shared {common} = {some}, of {size} = {among} counted")
        }
        Decision::Deduce { item, common } => format!(
            "counted {} − found {} = {} left",
            present(None),
            present(Some(item)),
            u8::from(common)
        ),
        Decision::Skip { .. } if scene.settings.assume_overlap => {
            "shared [M] ≥ 1 is assumed".into()
        }
        Decision::Skip { .. } => format!(
            "lists of {} + {} > {} in all",
            scene.client_size,
            scene.server_size,
            scene.catalog.len()
        ),
        Decision::BelowThreshold { common } => {
            format!(
                "shared [M] = {common} < threshold [t] = {}",
                scene.settings.threshold.unwrap_or(1)
            )
        }
        Decision::Pad { probes } => {
            format!(
                "{} on the list − {} asked = {probes} to pad",
                scene.client_size,
                client.readings.len()
            )
        }
        _ => format!("{} read as shared", count(present(None), scene.noun)),
    }
}
