//! The steps of a sealed run.

use hushpick_recorder::{ClientView, Moment};

use super::{Telling, download_in_words, shares, unknown_in_words};
use crate::stage::Scene;
use crate::ui::methods;

pub const TELLING: Telling = Telling {
    opening: |scene| {
        let price = methods::price(scene.settings.method);
        format!("[!Sealed is Hushpick's extension.] Even a cheat gets only one result. {price}")
    },
    for_the_client,
    payoff,
    for_a_database,
    phases: |scene| {
        let now = match scene.view.moment {
            Moment::Compute | Moment::Answer => "Seal",
            Moment::Subtract | Moment::Decide(_) => "Read",
            _ => "Ask",
        };
        (vec!["Rank", "Ask", "Seal", "Read"], now)
    },
};

fn for_the_client(scene: &Scene, _: &ClientView) -> String {
    let (noun, measure) = (scene.noun, scene.measure);
    let has_static = !scene.scrambled().is_empty();
    let winner = scene.winners().first().copied();
    let rank =
        winner.and_then(|winner| scene.groups().iter().position(|own| own.contains(&winner)));
    match (scene.view.moment, rank.map(|place| place + 1)) {
        (Moment::Rank, _) => format!(
            "The {measure}s are public, so everyone puts [!all] the {noun}s in order, best first. The client will ask about all of them in one round."
        ),
        (Moment::Compute, _) => format!(
            "Each database keeps the bits of the server's {noun}s. Then it [!seals] them: each 1 flips rows of worse groups by secret coins. Last it adds its [@mask]."
        ),
        (Moment::Subtract, _) if has_static => "The client takes the [XOR] of the answers, and [@noise] and [@mask:masks] cancel. The rows are clear down to the group with the first match. [!The rest is static.]".into(),
        (Moment::Subtract, _) => "The client takes the [XOR] of the answers, and [@noise] and [@mask:masks] cancel. No row lies below a match, so [!every row is clear].".into(),
        (Moment::Decide(_), None) => {
            format!("Every row reads 0, so the lists have no {noun} in common.")
        }
        (Moment::Decide(_), Some(rank)) if has_static => format!(
            "The 1s of group {rank} are the [@result]. Below them every bit is a coin toss, so the client could not read on [!even if it wanted to]."
        ),
        (Moment::Decide(_), Some(rank)) => format!(
            "The first 1 is in group {rank}, which is the last. The 1s of that group are the [@result]."
        ),
        _ => shares::exchange(scene),
    }
}

fn payoff(scene: &Scene, client: &ClientView) -> String {
    let spared =
        unknown_in_words(scene, client).map(|own| format!(" For {own} it got only static."));
    let download = download_in_words(scene);
    format!(
        "It asked in [@question:1 round] and downloaded {download}.{}",
        spared.unwrap_or_default()
    )
}

fn for_a_database(scene: &Scene) -> String {
    let noun = scene.noun;
    match scene.view.moment {
        Moment::Send => format!(
            "The run's only query arrives: one random bit for each {noun}, best first. It says nothing of the client's list."
        ),
        Moment::Compute => format!(
            "This database keeps the bits of the server's {noun}s, [!seals] them with coins that all the databases share, and adds its own [@mask]. It answers only once."
        ),
        _ => shares::reply_or_wait(scene),
    }
}
