//! One plain sentence for each step, as [`crate::ui::prose`] markup.

use hushpick::recording::{ClientView, Moment, Viewpoint};
use hushpick::{Decision, Goal, Method, Probe, Purpose, Reading};
use hushpick_files::text::{self, count};

use super::scene::{Scene, answer};
use crate::ui::item_list;

const ITEMS_NAMED: usize = 5;

fn list(items: &[usize]) -> String {
    item_list(items, ITEMS_NAMED)
}

pub fn sentence(scene: &Scene<'_>) -> String {
    let Some(client) = &scene.view.client else { return as_a_database(scene) };
    match (scene.view.moment, scene.probe()) {
        (Moment::Rank, _) => rank(scene, client),
        (Moment::Draw, Some(probe)) => draw(scene, probe),
        (Moment::Build, Some(probe)) => build(probe),
        (Moment::Send, Some(probe)) => send(probe),
        (Moment::Compute, Some(probe)) => compute(scene, probe),
        (Moment::Answer, Some(probe)) => receive(probe),
        (Moment::Subtract, _) => scene.last_reading().map(subtract).unwrap_or_default(),
        (Moment::Decide(decision), _) => decide(scene, client, decision),
        (Moment::Announce, _) => announce(scene, client),
        _ => start(scene),
    }
}

fn start(scene: &Scene<'_>) -> String {
    let best = if scene.settings.goal == Goal::Max { "highest" } else { "lowest" };
    let aim = match scene.settings.method {
        Method::Threshold => format!(
            "They will learn which items they share only if there are at least [t] = {}.",
            scene.settings.threshold.unwrap_or(1)
        ),
        Method::Naive => format!(
            "The [naive] way to the {best}-scoring shared items is to ask privately about every item of the client's."
        ),
        Method::Packed => format!(
            "They want the {best}-scoring items on both. [!Packed is Hushpick's extension]: one answer can carry [b] = {}.",
            count(scene.field.packing(), "bit")
        ),
        _ => format!(
            "They want the {best}-scoring items that are on both, without showing each other the rest."
        ),
    };
    format!("Two parties each have a private list. {aim} Press [!Play], or step with the arrows.")
}

fn rank(scene: &Scene<'_>, client: &ClientView) -> String {
    let best = &client.classes[0];
    format!(
        "The client groups its items by score, best first. It will start with class [J_1], {}, which scores {}, and stop at the first class with a shared item.",
        list(best),
        text::score(scene.catalog.score(best[0]))
    )
}

fn draw(scene: &Scene<'_>, probe: &Probe) -> String {
    let (mask, largest) = (probe.mask, scene.field.order() - 1);
    match mask {
        1 => format!(
            "To hide its first question, the client draws a blinding vector [h_1]: one random number from 0 to {largest} for each item."
        ),
        _ => format!(
            "Every database has now seen [h_{}], and none may see it twice. So the client draws a fresh blinding vector, [h_{mask}].",
            mask - 1
        ),
    }
}

fn build(probe: &Probe) -> String {
    let (items, blinding) = (list(&probe.items), format!("[h_{}]", probe.mask));
    let question = match (probe.purpose, probe.items.len()) {
        (Purpose::Pad, _) => format!(
            "This [probe] only pads: its weights [w] are all 0, so the query is {blinding} itself."
        ),
        (_, 1) => {
            format!("To ask “do you have {items}?”, the client adds 1 to {blinding} at that item.")
        }
        (Purpose::Count, _) => format!(
            "To ask “how many of {items} do you have?” ([CarPSI]), the client adds 1 to {blinding} at those items."
        ),
        (_, size) => {
            let weights = ["1, 2", "1, 2, 4", "1, 2, 4, …"][(size - 2).min(2)];
            format!(
                "To read {items} in one [probe], the client adds the weights {weights} to {blinding}: a binary digit each."
            )
        }
    };
    match probe.opens_group() {
        true => format!("{question} The result is still uniformly random."),
        false => format!(
            "{question} It can [!reuse] {blinding}, because database {} has not seen it.",
            probe.database
        ),
    }
}

fn send(probe: &Probe) -> String {
    let Probe { database, mask, round, .. } = probe;
    match probe.opens_group() {
        true => format!(
            "Round {round}: database 1 gets [h_{mask}] alone, and database 2 gets [h_{mask}] + [w]. Each sees only random numbers; the question is in their difference."
        ),
        false => format!(
            "Round {round}: only database {database} gets a query, [h_{mask}] + [w]. Database 1 has already answered for [h_{mask}], so this [probe] costs one answer, not two."
        ),
    }
}

fn compute(scene: &Scene<'_>, probe: &Probe) -> String {
    let mask = probe.mask;
    match (scene.viewpoint, probe.opens_group()) {
        (Viewpoint::Client, _) => format!(
            "The client waits. It knows that an answer is the query summed over the server's items, plus a mask [S_{mask}]. It sees neither part."
        ),
        (_, true) => format!(
            "Each of the two databases adds up its query at the items that the server has, then adds the same secret mask [S_{mask}]."
        ),
        (_, false) => format!(
            "Database {} adds up its query at the items that the server has, then adds [S_{mask}], the mask that database 1 used.",
            probe.database
        ),
    }
}

fn receive(probe: &Probe) -> String {
    match probe.opens_group() {
        true => "The two answers travel back, one symbol each. The mask makes either one, taken alone, a random number.".into(),
        false => format!("The answer [A_{}] travels back: one symbol. The client has kept [A_1], which carries the same mask.", probe.database),
    }
}

fn subtract(reading: &Reading) -> String {
    let (items, value) = (&reading.probe.items, reading.value);
    let meaning = match (reading.probe.purpose, items.len()) {
        (Purpose::Pad, _) => "padding asks nothing and learns nothing".into(),
        (_, 1) => format!(
            "the server {} {}",
            if value == 1 { "has" } else { "does not have" },
            list(items)
        ),
        (Purpose::Count, _) => format!(
            "the server has {} of {}",
            if value == 0 { "none".into() } else { value.to_string() },
            list(items)
        ),
        _ => {
            let present: Vec<usize> =
                reading.settled().filter(|fact| fact.1).map(|fact| fact.0).collect();
            format!(
                "its binary digits, one per item, say that the server has {}",
                if value == 0 { "none of them".into() } else { list(&present) }
            )
        }
    };
    format!(
        "The client subtracts the answers. The blinding and the mask cancel, leaving [!{value}]: {meaning}."
    )
}

fn decide(scene: &Scene<'_>, client: &ClientView, decision: Decision) -> String {
    let (solution, packed) = (
        scene.view.solution.as_deref().unwrap_or_default(),
        scene.settings.method == Method::Packed,
    );
    let threshold = scene.settings.threshold.unwrap_or(1);
    match decision {
        Decision::ClassEmpty { rank } => match client.classes.get(rank) {
            Some(next) => format!(
                "Nothing in [J_{rank}] is shared, so the client moves on to its next class, {}.",
                list(next)
            ),
            None => format!(
                "Nothing in [J_{rank}] is shared, and that was the last class: the two lists have no item in common."
            ),
        },
        Decision::AllCommon { .. } => format!(
            "Every item counted is shared, so there is nothing left to find: the result is {}.",
            list(solution)
        ),
        Decision::Find { common, among } => {
            let enough = if client.overlap.is_some() {
                format!(", which reaches [t] = {threshold}")
            } else {
                String::new()
            };
            let pace = if packed {
                format!("up to {} a probe", scene.field.packing())
            } else {
                "one by one".into()
            };
            format!(
                "{common} of these {among} items {} shared{enough}, but which? [FindPSI] asks about them {pace}, all but the last.",
                if common == 1 { "is" } else { "are" }
            )
        }
        Decision::Deduce { item, common: true } => format!(
            "One shared item is still unaccounted for, so it must be the last, [#{item}]. That saves a [probe]."
        ),
        Decision::Deduce { item, common: false } => format!(
            "Every shared item is accounted for, so the last, [#{item}], is not shared. That saves a [probe]."
        ),
        Decision::Skip { item } => {
            let reason = match scene.settings.assume_overlap {
                true => "The parties know that their lists meet".into(),
                false => format!(
                    "Lists of {} and {} out of {} must meet",
                    scene.client_size,
                    scene.server_size,
                    count(scene.catalog.len(), "item")
                ),
            };
            format!(
                "{reason}, and only [#{item}] is left. It must be shared, so the client does not ask."
            )
        }
        Decision::BelowThreshold { common } => format!(
            "The count, {common}, is below [t] = {threshold}, so the client stops. It never asks which items are shared, though it does know how many."
        ),
        Decision::Pad { probes } => format!(
            "The client has its result, but stopping now would show how soon it got there. It pads with {}, to make [P_1] = {} in all.",
            count(probes, "empty probe"),
            scene.client_size
        ),
        _ if packed => format!(
            "The class was small enough to read whole, with no count. Its shared items, {}, are the result.",
            list(solution)
        ),
        _ => format!(
            "The client now knows every shared item, which is more than it needed. It picks the best in the clear: {}.",
            list(solution)
        ),
    }
}

fn announce(scene: &Scene<'_>, client: &ClientView) -> String {
    let solution = scene.view.solution.as_deref().unwrap_or_default();
    let result = match (solution.is_empty(), client.overlap) {
        _ if client.set.is_empty() => return "The client's list is empty, so it needs no probe. It tells the server that there is no common item.".into(),
        (true, Some(_)) => "that too few items are shared".into(),
        (true, None) => "that there is no common item".into(),
        (false, Some(_)) => format!("the shared items, {}", list(solution)),
        (false, None) => format!("the result, [P*] = {}", list(solution)),
    };
    let unasked: Vec<usize> =
        client.set.iter().copied().filter(|&item| client.known[item].is_none()).collect();
    let spared = if unasked.is_empty() || client.overlap.is_some() {
        String::new()
    } else {
        format!(" It never asked about {}.", list(&unasked))
    };
    let naive = match scene.settings.method {
        Method::Naive => String::new(),
        _ => format!("; the [naive] method takes {}", scene.naive_download),
    };
    let download = count(scene.download(), "symbol");
    format!("The client tells the server {result}. It downloaded {download}{naive}.{spared}")
}

fn as_a_database(scene: &Scene<'_>) -> String {
    match (scene.view.moment, scene.current().first()) {
        (Moment::Send, Some(message)) => format!("Round {}: a query arrives. Every symbol in it is uniformly random, whatever the client is asking.", message.round),
        (Moment::Compute, Some(message)) => format!("This database adds up the query at the server's items, then adds the mask [S_{}]. It will not use that mask again.", message.mask),
        (Moment::Answer, Some(message)) => format!("It sends back {}, and never learns what was asked.", answer(message)),
        (Moment::Announce, _) => {
            let hidden = scene.settings.padded || scene.settings.method == Method::Naive;
            format!(
                "The client announces the result: {}. Queries received here: {}. Their contents say nothing, {}.",
                list(scene.view.solution.as_deref().unwrap_or_default()),
                scene.view.messages.len(),
                if hidden { "and their number and rounds were fixed in advance" } else { "but their number and rounds can depend on the client's list" }
            )
        }
        _ => "This database holds the server's set and masks, and waits. Of the client's list it knows only the size.".into(),
    }
}
