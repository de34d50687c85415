//! One plain sentence or two for each step, as [`Prose`](crate::ui::Prose) markup.

mod decisions;
mod probe;
mod sweep;

use hushpick::{Goal, Method};
use hushpick_files::text::{self, count};
use hushpick_recorder::{ClientView, Moment};

use crate::stage::{Scene, answer};
use crate::ui::item_list;
use crate::ui::methods::price;

pub fn sentence(scene: &Scene) -> String {
    let Some(client) = &scene.view.client else { return as_a_database(scene) };
    match (scene.view.moment, scene.probe()) {
        (Moment::Start, _) => start(scene),
        _ if scene.view.shares.is_some() => sweep::for_the_client(scene),
        (Moment::Rank, _) => rank(scene, client),
        (Moment::Decide(decision), _) => decisions::sentence(scene, client, decision),
        (_, Some(probe)) => probe::sentence(scene, probe),
        (_, None) => announce(scene, client),
    }
}

fn start(scene: &Scene) -> String {
    let noun = scene.noun;
    let best = if scene.settings.goal == Goal::Max { "highest" } else { "lowest" };
    if scene.catalog.is_empty() {
        return "Type a title and press Enter for the next, or paste a list. Then give each a score, and tick who has it.".into();
    }
    if scene.client_size + scene.server_size == 0 {
        return format!(
            "Both lists are empty. Tick the {noun}s that the client wants and those that the server has, and check the scores."
        );
    }
    let opening = format!("Two people each have a private list of {noun}s.");
    match scene.settings.method {
        Method::Threshold => format!(
            "{opening} They will learn which they share only if there are [!at least {}].",
            scene.settings.threshold.unwrap_or(1)
        ),
        Method::Naive => format!(
            "{opening} The naive way to the {best}-scoring shared ones is to ask privately about every {noun} of the client's."
        ),
        Method::Packed => format!(
            "{opening} They want the {best}-scoring ones on both. [!Packed is Hushpick's extension]: one answer can carry {}.",
            count(scene.field.packing(), "bit")
        ),
        Method::Sweep => {
            format!(
                "[!The sweep is Hushpick's extension.] It uploads very little. {}",
                price(Method::Sweep)
            )
        }
        _ => format!(
            "{opening} Can they find the [!{best}-scoring {noun}s on both lists], without showing each other the rest?"
        ),
    }
}

fn rank(scene: &Scene, client: &ClientView) -> String {
    let best = &client.classes[0];
    format!(
        "The client groups its {}s by score, best first. It starts with {}, at {}, and will stop at the first group with a match.",
        scene.noun,
        scene.marked_in_words(best),
        text::score(scene.catalog.score(best[0]))
    )
}

fn announce(scene: &Scene, client: &ClientView) -> String {
    let (noun, found) =
        (scene.noun, scene.view.solution.as_ref().is_some_and(|all| !all.is_empty()));
    let result = match (found, client.overlap) {
        _ if client.set.is_empty() => {
            return "The client's list is empty, so it has nothing to ask. It tells the server that there is no common item.".into();
        }
        (false, Some(_)) => format!("that too few {noun}s are shared"),
        (false, None) => "that there is no common item".into(),
        (true, _) => "the result".into(),
    };
    let unasked =
        Vec::from_iter(client.set.iter().copied().filter(|&item| client.known[item].is_none()));
    let spared = match unasked.len() {
        _ if unasked.is_empty() || client.overlap.is_some() => String::new(),
        all if scene.can_name(&unasked) => {
            format!(" It never asked about {}.", item_list(&unasked, all))
        }
        all => format!(" It never asked about its other {}.", count(all, noun)),
    };
    format!("The client tells the server {result}.{spared}")
}

fn as_a_database(scene: &Scene) -> String {
    match (scene.view.moment, scene.current().first()) {
        _ if scene.view.shares.is_some() => sweep::for_a_database(scene),
        (Moment::Send, Some(message)) => format!("Round {}: a query arrives. Every number in it is uniformly random, whatever the client is asking.", message.round),
        (Moment::Compute, Some(message)) => format!("This database adds up the query at the server's {}s, then adds the mask [S_{}]. It will not use that mask again.", scene.noun, message.mask),
        (Moment::Answer, Some(message)) => format!("It sends back {}, and never learns what was asked.", answer(message)),
        (Moment::Announce, _) => {
            let traffic = match scene.settings.padded || scene.settings.method == Method::Naive {
                true => "and their number and rounds were fixed in advance",
                false => "but their number and rounds can depend on the client's list",
            };
            format!("The client announces the result. The contents of the queries said nothing, {traffic}.")
        }
        _ => "This database holds the server's list and masks, and waits. Of the client's list it knows only the size.".into(),
    }
}
