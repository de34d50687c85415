//! The steps that are alike wherever the client splits its question into shares.

use hushpick_files::text::count;
use hushpick_recorder::Moment;

use crate::stage::Scene;

/// From the queries' making to the answers' return.
pub fn exchange(scene: &Scene) -> String {
    let (noun, databases) = (scene.noun, scene.settings.databases);
    match scene.view.moment {
        Moment::Draw => format!(
            "Round {}: for each {noun} in it, the client draws [@noise]: {}, one for each database but the last.",
            scene.rounds().len(),
            count(databases - 1, "random bit")
        ),
        Moment::Build => format!(
            "The last query is chosen so that the [XOR] of a row's {databases} bits is the [@question]: 1 if the client wants that {noun}, and 0 if not."
        ),
        Moment::Send => format!(
            "Each database gets its own bits. They are random to it, and to any databases that compare notes, [!unless all {databases} do]."
        ),
        _ => format!("The [@answer:answers] travel back: one bit per {noun} from each database."),
    }
}

pub fn reply_or_wait(scene: &Scene) -> String {
    match scene.view.moment {
        Moment::Answer => "It sends the bits back, and never learns what was asked.",
        _ => "This database holds the server's list and its own [@mask], and waits. It knows nothing of the client's list.",
    }
    .into()
}
