//! The steps of a sweep.

use hushpick::Decision;
use hushpick_files::text::count;
use hushpick_recorder::Moment;

use crate::stage::Scene;

pub fn for_the_client(scene: &Scene) -> String {
    let (noun, databases) = (scene.noun, scene.settings.databases);
    let round = scene.round().map_or(0, |round| round.round);
    match scene.view.moment {
        Moment::Rank => format!(
            "Scores are public, so everyone groups [!all] the {noun}s by score, best first. Each round sweeps one group, whether or not the client wants any of it."
        ),
        Moment::Draw => format!(
            "Round {round}: for each marked {noun}, the client draws [!noise]: {}, one for each database but the last.",
            count(databases - 1, "random bit")
        ),
        Moment::Build => format!(
            "The last database's query is chosen so that, in each row, the [XOR] of all {databases} bits is 1 if the client wants that {noun}, and 0 if not."
        ),
        Moment::Send => format!(
            "Each database gets its own bits. They are random to it, and to any databases that compare notes, [!unless all {databases} do]."
        ),
        Moment::Compute => format!(
            "Each database keeps a bit only where the server has the {noun}, then flips it or not by its own secret mask. The masks' [XOR] is 0."
        ),
        Moment::Answer => format!("The answers travel back: one bit per {noun} from each database."),
        Moment::Subtract => format!(
            "The client takes the [XOR] of the answers. Noise and masks cancel, leaving [!a 1 for each {noun} on both lists]."
        ),
        Moment::Decide(Decision::ClassEmpty { rank }) if rank == scene.groups().len() => {
            format!("Nothing in group {rank} is shared, and that was the last: the lists have no {noun} in common.")
        }
        Moment::Decide(Decision::ClassEmpty { rank }) => {
            format!("Nothing in group {rank} is shared, so the sweep moves on to the next score.")
        }
        Moment::Decide(_) => format!("This group holds a match. Its shared {noun}s are the result, and the sweep stops."),
        _ => "The client tells the server the result. The rounds showed the databases only the winning score, which the result shows anyway.".into(),
    }
}

pub fn for_a_database(scene: &Scene) -> String {
    let noun = scene.noun;
    match (scene.view.moment, scene.round()) {
        (Moment::Send, Some(round)) => format!(
            "Round {}: a query arrives, one random bit for each {noun} with this score. The group is public, and says nothing of the client's list.",
            round.round
        ),
        (Moment::Compute, _) => format!("This database keeps a bit only where the server has the {noun}, then applies its mask. It will not use those mask bits again."),
        (Moment::Answer, _) => "It sends the bits back, and never learns what was asked.".into(),
        (Moment::Announce, _) => "The client announces the result. The number of rounds told this database the winning score, which the result implies.".into(),
        _ => "This database holds the server's list and its own mask, and waits. It knows nothing of the client's list.".into(),
    }
}
