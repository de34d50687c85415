//! Each step's arithmetic, in this run's numbers.

use hushpick::recording::{ActiveProbe, Message, Moment};
use hushpick::{Decision, Purpose, Reading};
use hushpick_files::text::count;
use yew::prelude::*;

use super::scene::{Scene, answer};
use crate::ui::{div, element, when};

const TERMS_SHOWN: usize = 3;

pub fn equation(scene: &Scene<'_>) -> Html {
    let active = scene.view.client.as_ref().and_then(|client| client.active.as_ref());
    let modulus = format!("([mod] {})", scene.field.order());
    let each_message =
        |line: &dyn Fn(&Message) -> String| scene.current().into_iter().map(line).collect();
    let lines: Vec<String> = match (scene.view.moment, active) {
        (Moment::Rank, _) => {
            let sizes: Vec<String> = scene
                .view
                .client
                .iter()
                .flat_map(|client| &client.classes)
                .map(|class| class.len().to_string())
                .collect();
            vec![format!("class sizes [α] = ({})", shortened(sizes, 16, ", "))]
        }
        (Moment::Draw, Some(active)) => {
            let symbols = active.blinding.iter().map(u32::to_string).collect();
            vec![format!(
                "[h_{}] = ({})",
                active.probe.mask,
                shortened(symbols, room(scene, 10), ", ")
            )]
        }
        (Moment::Build, Some(active)) => vec![
            format!("[Q_{}] = [h_{}] + [w] {modulus}", active.probe.database, active.probe.mask),
            additions(scene, active),
        ],
        (Moment::Send, _) => {
            let (queries, items) = (scene.view.messages.len(), scene.catalog.len());
            let verb = if scene.view.client.is_some() { "uploaded" } else { "received" };
            vec![
                format!("a query is [K] = {}", count(items, "symbol")),
                format!("{verb} so far: {queries} × {items} = {}", queries * items),
            ]
        }
        (Moment::Compute, _) => {
            each_message(&|message| format!("{} {modulus}", summation(scene, message)))
        }
        (Moment::Answer, _) => each_message(&|message| {
            format!(
                "[A_{0}] = [Q_{0}]·[X_2] + [S_{1}] = {2}",
                message.database,
                message.mask,
                answer(message)
            )
        }),
        (Moment::Subtract, _) => return cancellation(scene, &modulus).unwrap_or_default(),
        (Moment::Decide(decision), _) => vec![conclusion(scene, decision)],
        _ => vec![
            format!(
                "[K] = {}, [P_1] = {}, [P_2] = {}, [N_2] = {}",
                scene.catalog.len(),
                scene.client_size,
                scene.server_size,
                scene.settings.databases
            ),
            "These sizes and the scores are public.".into(),
        ],
    };
    Html::from_iter(lines.iter().map(|line| div("line", [scene.prose(line)])))
}

/// How many symbols fit where `usual` short ones would.
fn room(scene: &Scene<'_>, usual: usize) -> usize {
    (2 * usual / (scene.field.order().ilog10() as usize + 2)).max(1)
}

fn shortened(mut terms: Vec<String>, most: usize, separator: &str) -> String {
    if terms.len() > most {
        terms.truncate(most);
        terms.push("…".into());
    }
    terms.join(separator)
}

fn additions(scene: &Scene<'_>, active: &ActiveProbe) -> String {
    let Some(query) = &active.query else { return String::new() };
    let sums = active.probe.weights().map(|(item, weight)| {
        format!("[#{item}]: {} + {weight} ≡ {}", active.blinding[item], query[item])
    });
    shortened(sums.collect(), room(scene, TERMS_SHOWN), "\u{2003}")
}

fn summation(scene: &Scene<'_>, message: &Message) -> String {
    let (database, group) = (message.database, message.mask);
    let Some((server, product)) = scene.view.server.as_ref().zip(message.product) else {
        return format!("[A_{database}] = [Q_{database}]·[X_2] + [S_{group}]");
    };
    let terms: Vec<String> =
        server.set.iter().map(|&item| message.query[item].to_string()).collect();
    let sum = if (2..=room(scene, 7)).contains(&terms.len()) {
        format!("({})", terms.join(" + "))
    } else {
        product.to_string()
    };
    format!("[A_{database}] = {sum} + {} ≡ {}", server.masks[group - 1], answer(message))
}

/// The two answers one above the other, with their equal terms struck out.
fn cancellation(scene: &Scene<'_>, modulus: &str) -> Option<Html> {
    let ((reference, blinded), reading) = (scene.subtraction()?, scene.last_reading()?);
    let (database, group) = (blinded.database, blinded.mask);
    let term = |class, text: &str| element("span", class, [scene.prose(text)]);
    let (shared, mask) = (format!("[h_{group}]·[X_2]"), format!("+ [S_{group}]"));
    let rows = [
        [
            term("left", &format!("[A_{database}] =")),
            term("cancelled", &shared),
            term("", "+ [w]·[X_2]"),
            term("cancelled", &mask),
            term("", &format!("= {}", answer(blinded))),
        ],
        [
            term("left", "− [A_1] ="),
            term("cancelled", &shared),
            term("", ""),
            term("cancelled", &mask),
            term("", &format!("= {}", answer(reference))),
        ],
        [
            term("total left", "leaves"),
            term("total", ""),
            term("total", "[w]·[X_2]"),
            term("total", ""),
            term("total", &format!("≡ [!{}] {modulus}", reading.value)),
        ],
    ];
    let packs = reading.probe.purpose == Purpose::Read && reading.probe.items.len() > 1;
    Some(div("subtraction", [div("terms", rows.concat()), when(packs, || bits(scene, reading))]))
}

/// The value opening into binary digits, highest weight first.
fn bits(scene: &Scene<'_>, reading: &Reading) -> Html {
    let digit = |((item, weight), (_, present)): ((usize, u32), (usize, bool))| {
        let lines =
            [format!("[!{}]", u8::from(present)), format!("× {weight}"), format!("[#{item}]")];
        div(if present { "bit on" } else { "bit" }, lines.map(|line| div("", [scene.prose(&line)])))
    };
    let mut digits: Vec<Html> = reading.probe.weights().zip(reading.settled()).map(digit).collect();
    digits.reverse();
    crate::ui::scroller("bits", "The answer's binary digits", digits)
}

fn conclusion(scene: &Scene<'_>, decision: Decision) -> String {
    let Some(client) = &scene.view.client else { return String::new() };
    let (common, size) = match client.rank {
        Some(rank) => (format!("[M_{rank}]"), format!("[α_{rank}]")),
        None => ("[M]".into(), "[P_1]".into()),
    };
    let present = |except: Option<usize>| {
        (0..client.known.len())
            .filter(|&item| client.known[item] == Some(true) && Some(item) != except)
            .count()
    };
    match decision {
        Decision::ClassEmpty { rank } => format!("[M_{rank}] = 0"),
        Decision::AllCommon { common: all } => format!("{common} = {size} = {all}"),
        Decision::Find { common: some, among } => {
            format!("0 < {common} = {some} < {size} = {among}")
        }
        Decision::Deduce { item, common } => format!(
            "counted {} − found {} = {} left for [#{item}]",
            present(None),
            present(Some(item)),
            u8::from(common)
        ),
        Decision::Skip { .. } if scene.settings.assume_overlap => "[M] ≥ 1 is assumed".into(),
        Decision::Skip { .. } => format!(
            "[K] = {} < [P_1] + [P_2] = {} + {}",
            scene.catalog.len(),
            scene.client_size,
            scene.server_size
        ),
        Decision::BelowThreshold { common } => {
            format!("[M] = {common} < [t] = {}", scene.settings.threshold.unwrap_or(1))
        }
        Decision::Pad { probes } => {
            format!("[P_1] − [p] = {} − {} = {probes}", scene.client_size, client.readings.len())
        }
        _ => format!("{} read as shared", count(present(None), "item")),
    }
}
