//! The steps of a sweep.

use hushpick::Decision;
use hushpick_files::text::count;
use hushpick_recorder::{ClientView, Moment};

use super::{Telling, download_in_words, shares, unknown_in_words};
use crate::stage::Scene;
use crate::ui::methods;

pub const TELLING: Telling = Telling {
    opening: |scene| {
        let price = methods::price(scene.settings.method);
        format!("[!The sweep is Hushpick's extension.] It uploads very little. {price}")
    },
    for_the_client,
    payoff,
    for_a_database,
    phases: |_| (vec!["Rank", "Sweep"], "Sweep"),
};

fn for_the_client(scene: &Scene, _: &ClientView) -> String {
    let (noun, measure) = (scene.noun, scene.measure);
    match scene.view.moment {
        Moment::Rank => format!(
            "The {measure}s are public, so everyone groups [!all] the {noun}s, best first. Each round sweeps one group, whether or not the client wants any of it."
        ),
        Moment::Compute => format!(
            "Each database keeps a bit only where the server has the {noun}, then flips it or not by its own secret [@mask]. The masks' [XOR] is 0."
        ),
        Moment::Subtract => format!(
            "The client takes the [XOR] of the answers. [@noise:Noise] and [@mask:masks] cancel, leaving [!a 1 for each {noun} on both lists]."
        ),
        Moment::Decide(Decision::ClassEmpty { rank }) if rank == scene.groups().len() => format!(
            "Nothing in group {rank} is shared, and that was the last: the lists have no {noun} in common."
        ),
        Moment::Decide(Decision::ClassEmpty { rank }) => {
            format!(
                "Nothing in group {rank} is shared, so the sweep moves on to the next {measure}."
            )
        }
        Moment::Decide(_) => format!(
            "This group holds a match. Its shared {noun}s are the [@result], and the sweep stops."
        ),
        _ => shares::exchange(scene),
    }
}

fn payoff(scene: &Scene, client: &ClientView) -> String {
    let (rounds, download) = (count(scene.rounds().len(), "round"), download_in_words(scene));
    let spared = unknown_in_words(scene, client).map(|own| format!(" It never asked about {own}."));
    format!(
        "It asked in [@question:{rounds}] and downloaded {download}.{}",
        spared.unwrap_or_default()
    )
}

fn for_a_database(scene: &Scene) -> String {
    let (noun, measure) = (scene.noun, scene.measure);
    match scene.view.moment {
        Moment::Send => format!(
            "Round {}: a query arrives, one random bit for each {noun} with this {measure}. The group is public, and says nothing of the client's list.",
            scene.rounds().len()
        ),
        Moment::Compute => format!(
            "This database keeps a bit only where the server has the {noun}, then applies its [@mask]. It will not use those mask bits again."
        ),
        _ => shares::reply_or_wait(scene),
    }
}
