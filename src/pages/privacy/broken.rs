//! Break an assumption, and see what the party that gains can work out.

use hushpick::recording::{Recording, Viewpoint};
use hushpick::{Scenario, theory};
use hushpick_files::text::{count, grouped};
use hushpick_lab::attacks::{self, Difference, Equation};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_lab::{leak::Evidence, variant};
use yew::prelude::*;

use super::{Props, seed_of};
use crate::ui::vector::{self, row};
use crate::ui::{
    WithAttribute, button, div, element, item_list, paragraph, problem, prose_about, section, span,
    when,
};

/// A cheating client needs no flaw in the randomness.
const BREAKS: [(&str, Option<Flaw>); 5] = [
    ("Two databases collude", Some(Flaw::Collusion)),
    ("The client reuses h", Some(Flaw::ReusedBlinding)),
    ("No mask", Some(Flaw::NoMask)),
    ("A reused mask", Some(Flaw::ReusedMask)),
    ("The client cheats", None),
];
const GROUPS_SHOWN: usize = 3;

/// How it works, the vectors involved, and what came out.
struct Exposure {
    method: String,
    rows: Vec<Html>,
    outcome: String,
}

#[component]
pub fn Broken(props: &Props) -> Html {
    let (chosen, spared, scenario) =
        (use_state(|| 0), use_state(Vec::<usize>::new), &props.scenario);
    let tab = |(place, (label, _)): (usize, &(&'static str, _))| {
        let setter = chosen.setter();
        button("", *label, Callback::from(move |_| setter.set(place)))
            .with("aria-pressed", (place == *chosen).to_string())
    };
    let flaw = BREAKS[*chosen].1;
    // Reuse needs a second group, which two databases and padding always bring about.
    let too_short = matches!(flaw, Some(Flaw::ReusedBlinding | Flaw::ReusedMask))
        && theory::probes(scenario) < scenario.settings().databases;
    let longer = variant(scenario, |settings| (settings.databases, settings.padded) = (2, true))
        .filter(|_| too_short);
    let staged = longer.as_ref().unwrap_or(scenario);
    let exposure = match flaw {
        Some(flaw @ (Flaw::Collusion | Flaw::ReusedBlinding)) => {
            Ok(against_the_client(&flaws::record(staged, seed_of(scenario), flaw), flaw))
        }
        Some(flaw) => Ok(against_the_server(&flaws::record(staged, seed_of(scenario), flaw), flaw)),
        None => cheating(scenario, &spared),
    };
    let body = exposure.map_or_else(|refusal| problem(&refusal), |Exposure { method, rows, outcome }| {
        let outcome = element("p", "exposed", [prose_about(scenario.catalog(), &outcome)]).with("data-testid", "exposed").with("role", "status");
        let note = when(too_short, || paragraph("muted", "This scenario's run is too short to reuse anything, so it is shown padded, with two databases."));
        div("columns", [div("stack", [paragraph("lead", &method), outcome, note]), vector::grid(scenario, "What the attacker works out", rows)])
    });
    let tabs = div("controls", Vec::from_iter(BREAKS.iter().enumerate().map(tab)))
        .with("role", "group")
        .with("aria-label", "Assumption to break");
    let note = paragraph(
        "muted",
        "The protocol's code is unchanged, and each secret is worked out only from what that party saw.",
    );
    section("broken", "What if an assumption breaks?", vec![tabs, body, note])
}

fn against_the_client(recording: &Recording, flaw: Flaw) -> Exposure {
    let (view, field) = (
        |database| recording.view(usize::MAX, Viewpoint::Database(database)),
        recording.scenario().field(),
    );
    let (differences, method) = match flaw {
        Flaw::Collusion => (
            attacks::collude(&view(1), &view(2), field),
            "Databases 1 and 2 lay their queries side by side and subtract. The blinding vector [h] cancels, and what is left is the client's question [w].",
        ),
        _ => (
            attacks::compare_own_queries(&view(2), field),
            "The client uses one [h] throughout. Database 2 needs no partner: it subtracts its first query from its later ones. [h] cancels, leaving the difference of two questions.",
        ),
    };
    let group = |Difference { first, second, symbols }: &Difference| {
        let label = |message: &hushpick::recording::Message| {
            format!("DB {}, no. {}", message.database, message.mask)
        };
        div(
            "group",
            [
                row("", &label(second), vector::plain(&second.query)),
                row("", &format!("− {}", label(first)), vector::plain(&first.query)),
                row("total", "=", vector::sparse(symbols)),
            ],
        )
    };
    let exposed = attacks::exposed_items(&differences);
    let outcome = match exposed.len() {
        0 => "Nothing comes out here: this run has too few probes that differ.".into(),
        found => format!(
            "[!Exposed:] the client has {}. That is {found} of its {}.",
            item_list(&exposed, 16),
            count(recording.scenario().client().len(), "item")
        ),
    };
    Exposure {
        method: method.into(),
        rows: groups(differences.iter().map(group).collect()),
        outcome,
    }
}

fn against_the_server(recording: &Recording, flaw: Flaw) -> Exposure {
    let (scenario, view) = (recording.scenario(), recording.view(usize::MAX, Viewpoint::Client));
    let (field, items, prior) =
        (scenario.field(), scenario.catalog().len(), Evidence::prior(scenario));
    let evidence = view.client.as_ref().map_or_else(|| prior.clone(), |client| prior.after(client));
    let (equations, method) = match flaw {
        Flaw::NoMask => (
            attacks::equations_without_mask(&view),
            "With no mask, database 1's answer is plain [h]·[X_2]. The client knows [h], so each such answer is one more equation about the server's whole list.",
        ),
        _ => (
            attacks::equations_with_one_mask(&view, field),
            "With one mask throughout, it cancels between any two of database 1's answers. Each difference is one more equation about the server's whole list.",
        ),
    };
    let group = |Equation { mask, coefficients, value }: &Equation| {
        let label = if flaw == Flaw::NoMask {
            format!("[h_{mask}]")
        } else {
            format!("[h_{mask}] − [h_1]")
        };
        div(
            "group",
            [
                row("", &label, vector::plain(coefficients)),
                paragraph(
                    "muted",
                    &format!(
                        "…summed over the server's items ≡ [!{value}] ([mod] {})",
                        field.order()
                    ),
                ),
            ],
        )
    };
    let mut rows = groups(equations.iter().map(group).collect());
    let outcome = match attacks::sets_that_fit(&evidence, &equations, field) {
        None => format!(
            "Solving tries every server list, up to {}; this scenario is past that limit.",
            grouped(attacks::MAX_SERVER_SETS)
        ),
        Some(sets) => {
            let status = |item| {
                sets.iter()
                    .map(|set| Some(set.contains(&item)))
                    .reduce(|a, b| a.filter(|_| a == b))
                    .flatten()
            };
            rows.push(row("total", "honest", vector::marks(&evidence.statuses())));
            rows.push(row("", "now", vector::marks(&(0..items).map(status).collect::<Vec<_>>())));
            let before = evidence.possible();
            match &sets[..] {
                _ if before == 1 => "An honest run already leaves only one list, so there is nothing more to expose.".into(),
                _ if sets.len() as u64 == before => format!(
                    "This time the equations rule out none of the {} that an honest run leaves. A larger [q] makes that rare.",
                    count(before, "list")
                ),
                [only] => format!(
                    "[!Exposed:] of the {} lists that an honest run leaves, one fits. The server has {}.",
                    grouped(before),
                    item_list(only, 16)
                ),
                _ => format!(
                    "[!Exposed:] of the {} lists that an honest run leaves, only {} fit. A larger [q] narrows it further.",
                    grouped(before),
                    grouped(sets.len() as u64)
                ),
            }
        }
    };
    Exposure { method: method.into(), rows, outcome }
}

fn cheating(scenario: &Scenario, spared: &UseStateHandle<Vec<usize>>) -> Result<Exposure, String> {
    let catalog = scenario.catalog();
    let mut targets: Vec<usize> =
        (0..catalog.len()).filter(|item| !spared.contains(item)).collect();
    targets.sort_by_key(|item| scenario.client().contains(item));
    let thefts = attacks::stage_cheat(scenario, seed_of(scenario), &targets)
        .map_err(crate::state::sentence)?;
    let switch = |item: usize| {
        let (aimed, spared) = (targets.contains(&item), spared.clone());
        let flip = Callback::from(move |_| {
            spared.set(
                spared
                    .iter()
                    .copied()
                    .filter(|&other| other != item)
                    .chain(aimed.then_some(item))
                    .collect(),
            )
        });
        button(if aimed { "cell held" } else { "cell faint" }, span("", u8::from(aimed)), flip)
            .with("aria-pressed", aimed.to_string())
            .with("aria-label", format!("Aim at {}", catalog.name(item)))
    };
    let probe = |theft: &attacks::Theft| {
        // The label has room for three digits.
        let label =
            if theft.value < 1000 { format!("[w]·[X_2] = {}", theft.value) } else { "[w]".into() };
        row("", &label, vector::sparse(&theft.weights))
    };
    let mut known = vec![None; catalog.len()];
    thefts
        .iter()
        .flat_map(|theft| &theft.read)
        .for_each(|&(item, present)| known[item] = Some(present));
    let mut rows =
        vec![div("client", [row("", "aim at", (0..catalog.len()).map(switch).collect())])];
    rows.extend(thefts.iter().take(8).map(probe));
    rows.push(row("total", "server has?", vector::marks(&known)));
    let present: Vec<usize> =
        (0..catalog.len()).filter(|&item| known[item] == Some(true)).collect();
    Ok(Exposure {
        method: "A database cannot see [w], so it cannot check it. A cheating client puts the weights 1, 2, 4, … on any items, its own or not, and reads each answer in binary. Only the supply of masks stops it. Choose its targets.".into(),
        rows,
        outcome: format!(
            "[!Exposed:] {} read {} of the {} aimed at, and no database objected. Of those read, the server has {}.",
            count(thefts.len(), "probe"), known.iter().flatten().count(), count(targets.len(), "item"), item_list(&present, 16)
        ),
    })
}

fn groups(mut all: Vec<Html>) -> Vec<Html> {
    let hidden = all.split_off(all.len().min(GROUPS_SHOWN)).len();
    all.push(when(hidden > 0, || paragraph("muted", &format!("…and {hidden} more like these."))));
    all
}
