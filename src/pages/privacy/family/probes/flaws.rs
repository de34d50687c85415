//! Collusion and bad randomness under the methods that are made of probes.

use hushpick::{Scenario, theory};
use hushpick_files::text::{count, grouped};
use hushpick_lab::attacks::{self, Difference, Equation};
use hushpick_lab::flaws::{self, Flaw};
use hushpick_lab::{leak::Evidence, variant};
use hushpick_recorder::{Delivery, Recording, Viewpoint};

use crate::pages::privacy::cast::Attackers;
use crate::pages::privacy::exposure::{Exposure, Outcome, left_out};
use crate::pages::wording::in_full;
use crate::state::presets::noun_for;
use crate::ui::vectors::{Entry, Group, Vector};

const WORKINGS_SHOWN: usize = 3;

pub fn expose(scenario: &Scenario, seed: u32, flaw: Flaw) -> Exposure {
    // Reuse needs a second group of probes, which two databases and padding always bring about.
    let too_short = matches!(flaw, Flaw::ReusedBlinding | Flaw::ReusedMask)
        && theory::probes(scenario) < scenario.settings().databases;
    let longer = variant(scenario, |settings| (settings.databases, settings.padded) = (2, true))
        .filter(|_| too_short);
    let recording = flaws::record(longer.as_ref().unwrap_or(scenario), seed, flaw);
    let mut exposure = match flaw {
        Flaw::NoMask | Flaw::ReusedMask => against_the_server(&recording, flaw),
        _ => against_the_client(&recording, flaw),
    };
    if too_short {
        exposure.notes.push("This scenario's run is too short to reuse anything, so it is shown padded, with two databases.".into());
    }
    exposure
}

fn against_the_client(recording: &Recording, flaw: Flaw) -> Exposure {
    let (scenario, field) = (recording.scenario(), recording.scenario().field());
    let view = |database| recording.view(usize::MAX, Viewpoint::Database(database));
    let (differences, trick) = match flaw {
        Flaw::Collusion => (
            attacks::collude(&view(1), &view(2), field),
            "Databases 1 and 2 lay their queries side by side and subtract. The [@noise] cancels, and what is left is the client's [@question].",
        ),
        _ => (
            attacks::compare_own_queries(&view(2), field),
            "The client uses the same [@noise] throughout. Database 2 needs no partner: it subtracts its first query from its later ones. The noise cancels, leaving the difference of two [@question:questions].",
        ),
    };
    let group = |Difference { first, second, symbols }: &Difference| {
        let name = |message: &Delivery| match flaw {
            Flaw::Collusion => format!("DB\u{a0}{}", message.database),
            _ => format!("query\u{a0}{}", message.mask),
        };
        let vectors = [
            Vector::plain(name(second), &second.query),
            Vector::plain(format!("−\u{a0}{}", name(first)), &first.query),
            Vector::new("leaves", symbols.iter().copied().map(Entry::Telling)),
        ];
        let heading =
            if flaw == Flaw::Collusion { format!("Query {}", first.mask) } else { "DB 2".into() };
        Group::new(heading, vectors)
    };
    let outcome = match &attacks::exposed_items(&differences)[..] {
        [] => Outcome::Nothing(
            "Nothing comes out here: this run has too few questions that differ.".into(),
        ),
        items => Outcome::Exposed(format!(
            "the client has {}. That is {} of its {}.",
            in_full(items),
            items.len(),
            count(scenario.client().len(), noun_for(scenario.catalog()))
        )),
    };
    Exposure {
        trick: trick.into(),
        outcome,
        groups: differences.iter().take(WORKINGS_SHOWN).map(group).collect(),
        attackers: Attackers::Databases(if flaw == Flaw::Collusion { 1..=2 } else { 2..=2 }),
        foot: None,
        notes: left_out(differences.len(), WORKINGS_SHOWN),
    }
}

fn against_the_server(recording: &Recording, flaw: Flaw) -> Exposure {
    let (scenario, view) = (recording.scenario(), recording.view(usize::MAX, Viewpoint::Client));
    let (field, noun) = (scenario.field(), noun_for(scenario.catalog()));
    let prior = Evidence::prior(scenario);
    let evidence = view.client.as_ref().map_or_else(|| prior.clone(), |client| prior.after(client));
    let (equations, trick) = match flaw {
        Flaw::NoMask => (
            attacks::equations_without_mask(&view),
            format!("With no [@mask], database 1's answer is just the [@noise], added up over the server's {noun}s. The client knows the noise, so each such answer is one more equation about the server's whole list."),
        ),
        _ => (
            attacks::equations_with_one_mask(&view, field),
            "With one [@mask] throughout, it cancels between any two of database 1's answers. Each difference is one more equation about the server's whole list.".into(),
        ),
    };
    let vector = |Equation { mask, coefficients, value }: &Equation| {
        let less = if flaw == Flaw::NoMask { "" } else { "\u{a0}−\u{a0}[h_1]" };
        Vector::plain(format!("[h_{mask}]{less}"), coefficients).with_foot([Entry::plain(value)])
    };
    let mut groups =
        vec![Group::new("[@noise:Noise]", equations.iter().take(WORKINGS_SHOWN).map(vector))];
    let lists = attacks::sets_that_fit(&evidence, &equations, field);
    if let Some(lists) = &lists {
        let in_all = |item| {
            let has = lists.first()?.contains(&item);
            lists.iter().all(|list| list.contains(&item) == has).then_some(has)
        };
        let now = Vec::from_iter((0..scenario.catalog().len()).map(in_all));
        let honest = Vector::known("honest run", &evidence.statuses());
        groups.push(Group::new("Server has?", [honest, Vector::known("now", &now)]));
    }
    Exposure {
        trick,
        outcome: narrowing(evidence.possible(), lists.as_deref()),
        groups,
        attackers: Attackers::Client,
        foot: Some(format!("sum over the server's list, [mod] {}", field.order())),
        notes: left_out(equations.len(), WORKINGS_SHOWN),
    }
}

fn narrowing(before: u64, lists: Option<&[Vec<usize>]>) -> Outcome {
    let honest = format!("of the {} that an honest run leaves", count(before, "list"));
    match lists {
        None => Outcome::Nothing(format!(
            "Solving tries every server list, up to {}; this scenario is past that limit.",
            grouped(attacks::MAX_SERVER_SETS)
        )),
        Some(_) if before == 1 => Outcome::Nothing(
            "An honest run already leaves only one list, so there is nothing more to expose."
                .into(),
        ),
        Some(lists) if lists.len() as u64 == before => Outcome::Nothing(format!(
            "This time the equations rule out none {honest}. A larger field size, [q], makes that rare."
        )),
        Some([only]) => {
            Outcome::Exposed(format!("{honest}, one fits. The server has {}.", in_full(only)))
        }
        Some(lists) => Outcome::Exposed(format!(
            "{honest}, only {} fit. A larger field size, [q], narrows it further.",
            grouped(lists.len() as u64)
        )),
    }
}
