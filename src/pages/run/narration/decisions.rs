//! What the client concludes between probes.

use hushpick::{Decision, Method};
use hushpick_files::text::count;
use hushpick_recorder::ClientView;

use crate::stage::Scene;

pub fn sentence(scene: &Scene, client: &ClientView, decision: Decision) -> String {
    let (noun, packed) = (scene.noun, scene.settings.method == Method::Packed);
    let threshold = scene.settings.threshold.unwrap_or(1);
    match decision {
        Decision::ClassEmpty { rank } => match client.classes.get(rank) {
            Some(next) => format!(
                "Nothing in group {rank} is shared, so the client moves on to its next group: {}.",
                scene.marked_in_words(next)
            ),
            None => format!(
                "Nothing in group {rank} is shared, and that was the last group: the two lists have no {noun} in common."
            ),
        },
        Decision::AllCommon { .. } => {
            format!(
                "Every {noun} counted is shared, so there is nothing left to find. That is the [@result]."
            )
        }
        Decision::Find { common, among } => {
            let verb = if common == 1 { "is" } else { "are" };
            let enough =
                client.overlap.map(|_| format!(", which reaches the threshold of {threshold}"));
            let pace = if packed {
                format!("up to {} at a time", scene.field.packing())
            } else {
                "one by one".into()
            };
            format!(
                "{common} of these {among} {noun}s {verb} shared{}, [!but which?] The client will ask about them {pace}, all but the last.",
                enough.unwrap_or_default()
            )
        }
        Decision::Deduce { item, common: true } => format!(
            "One shared {noun} is still unaccounted for, so it must be the last, [#{item}]. That saves a [@question]."
        ),
        Decision::Deduce { item, common: false } => format!(
            "Every shared {noun} is accounted for, so the last, [#{item}], is not shared. That saves a [@question]."
        ),
        Decision::Skip { item } => {
            let reason = match scene.settings.assume_overlap {
                true => "The two know that their lists meet",
                false => "Lists this long must meet",
            };
            format!(
                "{reason}, and only [#{item}] is left. It must be shared, so the client does not ask."
            )
        }
        Decision::BelowThreshold { common } => {
            let learned = match common {
                0 => format!("It knows that none of its {noun}s is shared."),
                _ if common == scene.client_size => {
                    format!(
                        "But that is its whole list, so the count has shown which {noun}s are shared."
                    )
                }
                _ => format!("It knows how many {noun}s are shared, but never asks which."),
            };
            format!(
                "The count, {common}, is below the threshold of {threshold}, so the client stops. {learned}"
            )
        }
        Decision::Pad { probes } => format!(
            "The client has its [@result], but stopping now would show how soon it got there. It pads with {}, to make {} in all.",
            count(probes, "empty question"),
            scene.client_size
        ),
        _ if packed => format!(
            "The group was small enough to read whole, with no count. Its shared {noun}s are the [@result]."
        ),
        _ => format!(
            "The client now knows every shared {noun}, which is more than it needed. It picks the best in the clear."
        ),
    }
}
