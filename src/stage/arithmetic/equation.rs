//! The lines for the steps of a probe, and for those between probes.

use hushpick::Decision;
use hushpick_files::text::{self, count};
use hushpick_recorder::{ActiveProbe, Delivery, Moment, Viewpoint};

use crate::stage::{Scene, answer};

const GROUPS_SHOWN: usize = 4;

pub fn lines(scene: &Scene) -> Vec<String> {
    let active = scene.view.client.as_ref().and_then(|client| client.active.as_ref());
    let (items, order) = (scene.catalog.len(), scene.field.order());
    let each_message =
        |line: &dyn Fn(&Delivery) -> String| scene.current().into_iter().map(line).collect();
    match (scene.view.moment, active) {
        (Moment::Rank, _) => groups(scene),
        (Moment::Draw, _) => {
            vec![format!("{}, each from 0 to {}", count(items, "random number"), order - 1)]
        }
        (Moment::Build, Some(active)) => addition(scene, active),
        (Moment::Send, _) => {
            let queries = scene.view.messages.len();
            let verb = if scene.view.client.is_some() { "uploaded" } else { "received" };
            vec![
                format!("a query is {}", count(items, "number")),
                format!("{verb} so far: {queries} × {items} = {}", queries * items),
            ]
        }
        (Moment::Compute, _) => each_message(&|message| summation(scene, message)),
        (Moment::Answer, _) => each_message(&|message| {
            format!("database {0}'s answer [A_{0}] = {1}", message.database, answer(message))
        }),
        (Moment::Decide(decision), _) => vec![conclusion(scene, decision)],
        _ => vec![
            format!(
                "Public: the {}, their scores, and that the lists hold {} and {}.",
                count(items, scene.noun),
                scene.client_size,
                scene.server_size
            ),
            match scene.viewpoint {
                Viewpoint::Client => "You see only what the client holds.",
                Viewpoint::Database(_) => {
                    "You see only what this database holds, and only its own steps."
                }
                _ => "Yours is the all-seeing view: no real party sees both lists.",
            }
            .into(),
        ],
    }
}

fn groups(scene: &Scene) -> Vec<String> {
    let groups = scene.groups();
    let shown = if groups.len() > GROUPS_SHOWN { GROUPS_SHOWN - 1 } else { GROUPS_SHOWN };
    let line = |(rank, group): (usize, &Vec<usize>)| {
        let score = text::score(scene.catalog.score(group[0]));
        format!("group {rank}: {} with score {score}", count(group.len(), scene.noun))
    };
    let rest = (groups.len() > shown).then(|| format!("and {} more groups", groups.len() - shown));
    (1..).zip(groups).take(shown).map(line).chain(rest).collect()
}

/// The first weighted row, worked out.
fn addition(scene: &Scene, active: &ActiveProbe) -> Vec<String> {
    let (Some(query), Some((item, weight))) = (&active.query, active.probe.weights().next()) else {
        return vec!["query = noise + 0".into()];
    };
    let (noise, order) = (active.blinding[item], scene.field.order());
    vec![
        format!("For [#{item}]:"),
        format!("noise {noise} + {weight} = query [!{}], [mod] {order}", query[item]),
    ]
}

fn summation(scene: &Scene, message: &Delivery) -> String {
    let (database, order) = (message.database, scene.field.order());
    match scene.view.server.as_ref().zip(message.product) {
        Some((server, sum)) => {
            let mask = server.masks[message.mask - 1];
            format!("DB {database}: {sum} + mask {mask} = {}, [mod] {order}", answer(message))
        }
        None => format!("DB {database}: sum + mask, [mod] {order}"),
    }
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
