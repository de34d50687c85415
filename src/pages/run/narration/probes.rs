//! The paper's methods, whose questions are probes.

use hushpick::method::ClientLearns;
use hushpick::{Decision, Goal, Method, Purpose};
use hushpick_files::text::{self, count};
use hushpick_recorder::{ClientView, Moment};

use super::{Telling, decisions, download_in_words, probe, unknown_in_words};
use crate::stage::{Scene, answer};

pub const TELLING: Telling = Telling { opening, for_the_client, payoff, for_a_database, phases };

fn opening(scene: &Scene) -> String {
    let (noun, method) = (scene.noun, scene.settings.method);
    let end = if scene.settings.goal == Goal::Max { "highest" } else { "lowest" };
    let best = format!("{end}-{}", if scene.measure == "price" { "priced" } else { "scoring" });
    let aim = match method.facts().client_learns {
        ClientLearns::CountThenIntersection => format!(
            "The client will count the shared ones, and ask which they are only if there are [!at least {}].",
            scene.settings.threshold.unwrap_or(1)
        ),
        ClientLearns::Intersection => format!(
            "The naive way to the {best} shared ones is to ask privately about every {noun} of the client's."
        ),
        ClientLearns::Best if method == Method::Packed => format!(
            "They want the {best} ones on both. [!Packed is Hushpick's extension]: one answer can carry {}.",
            count(scene.field.packing(), "bit")
        ),
        ClientLearns::Best => {
            format!("Can they find the [@result:{best} {noun}s on both lists], and hide the rest?")
        }
    };
    format!("A [@client] and a [@server] each have a private list of {noun}s. {aim}")
}

fn for_the_client(scene: &Scene, client: &ClientView) -> String {
    match (scene.view.moment, scene.probe()) {
        (Moment::Decide(decision), _) => decisions::sentence(scene, client, decision),
        (_, Some(probe)) => probe::sentence(scene, probe),
        (_, None) => {
            let best = &client.classes[0];
            format!(
                "The client groups its {}s by {}, best first. It starts with {}, at {}, and will stop at the first group with a match.",
                scene.noun,
                scene.measure,
                scene.marked_in_words(best),
                text::score(scene.catalog.score(best[0]))
            )
        }
    }
}

fn payoff(scene: &Scene, client: &ClientView) -> String {
    let (questions, download) =
        (count(client.readings.len(), "question"), download_in_words(scene));
    let spared = match (unknown_in_words(scene, client), client.overlap) {
        (None, _) => return format!("It asked [@question:{questions}] and downloaded {download}."),
        (Some(_), Some(_)) => format!("which {}s are shared", scene.noun),
        (Some(unknown), None) => format!("about {unknown}"),
    };
    format!("It asked [@question:{questions}], downloaded {download} and never asked {spared}.")
}

fn for_a_database(scene: &Scene) -> String {
    match (scene.view.moment, scene.current().first()) {
        (Moment::Send, Some(message)) => format!("Round {}: a query arrives. Every number in it is uniformly random, whatever the client is asking.", message.round),
        (Moment::Compute, Some(message)) => format!("This database adds up the query at the server's {}s, then adds the [@mask] [S_{}]. It will not use that mask again.", scene.noun, message.mask),
        (Moment::Answer, Some(message)) => format!("It sends back {}, and never learns what was asked.", answer(message)),
        _ => "This database holds the server's list and [@mask:masks], and waits. Of the client's list it knows only the size.".into(),
    }
}

fn phases(scene: &Scene) -> (Vec<&'static str>, &'static str) {
    let mut names = match scene.settings.method.facts().client_learns {
        ClientLearns::Intersection => vec!["Find", "Pick"],
        ClientLearns::CountThenIntersection => vec!["Count", "Find"],
        ClientLearns::Best => vec!["Rank", "Count", "Find"],
    };
    names.extend(scene.settings.pads().then_some("Pad"));
    let asked = scene.probe().or(scene.readings().last().map(|reading| &reading.probe));
    let now = match (scene.view.moment, asked.map(|probe| probe.purpose)) {
        (Moment::Decide(Decision::Pick), _) if names.contains(&"Pick") => "Pick",
        (Moment::Decide(Decision::Pad { .. }), _) | (_, Some(Purpose::Pad)) => "Pad",
        (Moment::Decide(Decision::Find { .. }), _) | (_, Some(Purpose::Read)) => "Find",
        _ => "Count",
    };
    (names, now)
}
