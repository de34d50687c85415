//! The arithmetic of a probe, up to its answers.

use hushpick_files::text::count;
use hushpick_recorder::{ActiveProbe, Delivery, Moment};

use crate::stage::{Scene, answer};

pub fn lines(scene: &Scene) -> Option<Vec<String>> {
    let active = scene.view.client.as_ref().and_then(|client| client.active.as_ref());
    let (items, order) = (scene.catalog.len(), scene.field.order());
    let each_message =
        |line: &dyn Fn(&Delivery) -> String| scene.current().into_iter().map(line).collect();
    Some(match scene.view.moment {
        Moment::Draw => {
            vec![format!("{}, each from 0 to {}", count(items, "random number"), order - 1)]
        }
        Moment::Build => addition(scene, active?),
        Moment::Send => {
            let queries = scene.view.messages.len();
            let verb = if scene.view.client.is_some() { "uploaded" } else { "received" };
            vec![
                format!("a query is {}", count(items, "number")),
                format!("{verb} so far: {queries} × {items} = {}", queries * items),
            ]
        }
        Moment::Compute => each_message(&|message| summation(scene, message)),
        Moment::Answer => each_message(&|message| {
            format!("database {0}'s answer [A_{0}] = {1}", message.database, answer(message))
        }),
        _ => return None,
    })
}

/// The first weighted row, worked out.
fn addition(scene: &Scene, active: &ActiveProbe) -> Vec<String> {
    let (Some(query), Some((item, weight))) = (&active.query, active.probe.weights().next()) else {
        return vec!["query = [@noise] + 0".into()];
    };
    let (noise, order) = (active.blinding[item], scene.field.order());
    vec![
        format!("For [#{item}]:"),
        format!(
            "[@noise:noise {noise}] + [@question:{weight}] = query [!{}], [mod] {order}",
            query[item]
        ),
    ]
}

fn summation(scene: &Scene, message: &Delivery) -> String {
    let (database, order) = (message.database, scene.field.order());
    match scene.view.server.as_ref().zip(message.product) {
        Some((server, sum)) => {
            let (mask, answer) = (server.masks[message.mask - 1], answer(message));
            format!("DB {database}: {sum} + [@mask:mask {mask}] = {answer}, [mod] {order}")
        }
        None => format!("DB {database}: sum + [@mask], [mod] {order}"),
    }
}
