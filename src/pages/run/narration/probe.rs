//! The six steps of a probe.

use hushpick::{Probe, Purpose, Reading};
use hushpick_recorder::{Moment, Viewpoint};

use crate::stage::Scene;
use crate::ui::item_list;

pub fn sentence(scene: &Scene, probe: &Probe) -> String {
    let (noun, Probe { database, mask, round, .. }) = (scene.noun, probe);
    match (scene.view.moment, probe.opens_group()) {
        (Moment::Draw, _) if *mask == 1 => format!(
            "To hide its [@question], the client first draws [@noise], [h_1]: one random number for each {noun}."
        ),
        (Moment::Draw, _) => format!(
            "Every database has now seen that noise, and none may see it twice. So the client draws [@noise:fresh noise], [h_{mask}]."
        ),
        (Moment::Build, _) => build(scene, probe),
        (Moment::Send, true) => format!(
            "Round {round}: database 1 gets the [@noise] alone, and database 2 the noise plus the [@question]. [!Each sees only random numbers.]"
        ),
        (Moment::Send, false) => format!(
            "Round {round}: only database {database} gets a query. Database 1 has already answered for this [@noise], so this question costs [!one answer, not two]."
        ),
        (Moment::Compute, _) if scene.viewpoint == Viewpoint::Client => format!(
            "The client waits. An answer is the query added up over the server's {noun}s, plus a secret [@mask], [S_{mask}]. It sees neither part."
        ),
        (Moment::Compute, true) => format!(
            "Each of the two databases adds up its column at the {noun}s that the server has. Both then add the [@mask:same secret mask], [S_{mask}]."
        ),
        (Moment::Compute, false) => format!(
            "Database {database} adds up its column at the {noun}s that the server has, then adds the [@mask] that database 1 used, [S_{mask}]."
        ),
        (Moment::Answer, true) => "The two [@answer:answers] travel back, one number each. The [@mask] makes either one, taken alone, a random number.".into(),
        (Moment::Answer, false) => "One [@answer] travels back. The client has kept database 1's, which carries the same [@mask].".into(),
        _ => scene.readings().last().map(|reading| subtract(scene, reading)).unwrap_or_default(),
    }
}

fn build(scene: &Scene, probe: &Probe) -> String {
    let items = scene.marked_in_words(&probe.items);
    let question = match (probe.purpose, probe.items.len()) {
        (Purpose::Pad, _) => "This [@question] only pads: it adds nothing to the [@noise].".into(),
        (_, 1) => {
            format!(
                "To ask “do you have {items}?”, the client adds [@question:1] to the [@noise] in that row."
            )
        }
        (Purpose::Count, _) => {
            format!(
                "To ask “how many of {items} do you have?”, the client adds [@question:1] to the [@noise] in those rows."
            )
        }
        (_, size) => {
            let weights = ["1 and 2", "1, 2 and 4", "1, 2, 4, …"][(size - 2).min(2)];
            format!(
                "To read {items} at once, the client adds [@question:{weights}] to the [@noise]: a binary digit each."
            )
        }
    };
    match probe.opens_group() {
        true => format!("{question} The sum is still random."),
        false => format!(
            "{question} It can [!reuse the noise]: database {} has not seen it.",
            probe.database
        ),
    }
}

fn subtract(scene: &Scene, reading: &Reading) -> String {
    let (value, items) = (reading.value, scene.marked_in_words(&reading.probe.items));
    let meaning = match (reading.probe.purpose, reading.probe.items.len()) {
        (Purpose::Pad, _) => "padding asks nothing and learns nothing".into(),
        (_, 1) => {
            format!("the server [!{}] {items}", if value == 1 { "has" } else { "does not have" })
        }
        _ if value == 0 => format!("the server has [!none] of {items}"),
        (Purpose::Count, _) => format!("the server has [!{value}] of {items}"),
        _ => {
            let present =
                Vec::from_iter(reading.settled().filter(|fact| fact.1).map(|fact| fact.0));
            match scene.can_name(&present) {
                true => format!(
                    "the digits of [!{value}] say that the server has {}",
                    item_list(&present, present.len())
                ),
                false => format!("the digits of [!{value}] say which of them the server has"),
            }
        }
    };
    format!("The client subtracts the answers. [@noise:Noise] and [@mask] cancel: {meaning}.")
}
