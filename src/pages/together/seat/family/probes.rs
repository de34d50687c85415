//! The methods that ask one question at a time, and subtract two answers to read it.

use hushpick::{Party, Probe, Purpose};
use hushpick_files::text::{count, score};
use hushpick_together::{Combination, Inquiry, Invitation, Sent, Sum};
use yew::prelude::*;

use super::{Exercise, Telling, named};
use crate::pages::together::seat::boards::{SumRows, plain};
use crate::stage::{Cell, Column, Items, Panel, Stage, Ticks, Tile, TileState, Tone, weights_of};
use crate::state::presets;
use crate::ui::MapRow;

pub struct Probes;

impl Telling for Probes {
    fn asks(&self, invitation: &Invitation, _: &Inquiry, sent: &Sent) -> String {
        match sent.probe.as_ref().filter(|_| sent.database != 1) {
            None => "[!Database 1] gets fresh [@noise] alone: a random number for each row.".into(),
            Some(probe) => format!(
                "[!Database {}] gets the same [@noise] plus your [@question]. {}",
                sent.database,
                question(invitation, probe)
            ),
        }
    }

    fn query_columns(&self, invitation: &Invitation, sent: &Sent) -> Html {
        let query = Vec::from_iter(sent.query.symbols());
        let Some(probe) = sent.probe.as_ref().filter(|_| sent.database != 1) else {
            return html! { <Column class="blinding" name="noise" cells={plain(query)} /> };
        };
        let weights = weights_of(probe, query.len());
        let rows = || query.iter().copied().zip(weights.iter().copied());
        let noise = rows().map(|(symbol, weight)| invitation.field().subtract(symbol, weight));
        let question = rows().map(|(_, weight)| match weight {
            0 => Cell::new("·", Tone::Faint),
            _ => Cell::new(format!("+{weight}"), Tone::Strong),
        });
        let sent =
            rows().map(|(symbol, weight)| Cell::new(symbol, Tone::Plain).ringed_if(weight > 0));
        html! {
            <>
                <Column class="blinding" name="noise" cells={plain(noise)} />
                <Column class="weights" name="question" cells={Vec::from_iter(question)} />
                <Column name="query" cells={Vec::from_iter(sent)} />
            </>
        }
    }

    fn sum_exercise(&self, invitation: &Invitation, database: usize, sum: &Sum) -> Exercise {
        let method = format!(
            "Add up the numbers in the ticked rows, add the [@mask] ({}), and type the remainder after dividing by {}.",
            sum.mask[0],
            invitation.field().order()
        );
        exercise(invitation, method, sum_board(invitation, database, sum, false))
    }

    fn worked_sum(&self, invitation: &Invitation, database: usize, sum: &Sum) -> Html {
        sum_board(invitation, database, sum, true)
    }

    fn reading_exercise(&self, invitation: &Invitation, pair: &Combination) -> Exercise {
        let asked = pair.probe.as_ref().map(|probe| question(invitation, probe));
        let method = format!(
            "{} To find out, subtract the answers, which cancels the [@noise] and the [@mask]. If that goes below zero, add {}.",
            asked.unwrap_or_default(),
            invitation.field().order()
        );
        let term = |place: usize| {
            let (database, answer) = &pair.answers[place];
            html! {
                <span><b>{ answer[0] }</b><small>{ format!("Database {database}") }</small></span>
            }
        };
        let board = html! {
            <p class="subtraction" data-testid="subtraction">
                { term(0) }
                { " − " }
                { term(1) }
                { " = ?" }
            </p>
        };
        exercise(invitation, method, board)
    }

    fn reading(&self, invitation: &Invitation, _: &Inquiry, pair: &Combination) -> String {
        let Some(probe) = &pair.probe else { return String::new() };
        let [asked, noise, value] = [pair.answers[0].1[0], pair.answers[1].1[0], pair.value[0]];
        let wrap = match asked < noise {
            true => format!("\u{a0}+\u{a0}{}", invitation.field().order()),
            false => String::new(),
        };
        let held = probe.weights().filter(|(_, weight)| value & weight != 0);
        let verdict = match (probe.purpose, probe.items.len()) {
            (_, 0) => "as it must be.".into(),
            (_, 1) => format!("so [!{}.]", if value == 1 { "yes" } else { "no" }),
            (Purpose::Count, _) => format!("so [!it has {value}.]"),
            _ if value == 0 => "so it has none of them.".into(),
            _ => format!("so it has {}.", named(&Vec::from_iter(held.map(|(item, _)| item)))),
        };
        format!(
            "{} The answers give [={asked}]\u{a0}−\u{a0}[={noise}]{wrap} = [={value}], {verdict}",
            question(invitation, probe)
        )
    }

    fn comparing(&self) -> (&'static str, &'static str) {
        ("Both got the same [@noise]. Subtract, and only the client's questions are left.", "gap")
    }

    fn map(&self, invitation: &Invitation, inquiry: &Inquiry) -> Vec<MapRow> {
        let (catalog, databases) = (invitation.catalog(), invitation.databases());
        let asked = inquiry.sent.iter().filter(|sent| sent.database != 1);
        let row = |(place, probe): (usize, &Probe)| {
            let some = count(probe.items.len(), presets::noun_for(catalog));
            let label = match (probe.purpose, &probe.items[..]) {
                (_, []) => "Padding".into(),
                (_, [item]) => format!("{}?", catalog.label(*item)),
                (Purpose::Count, _) => format!("Count {some}"),
                _ => format!("Read {some}"),
            };
            let row = MapRow::for_probe(place, databases, probe.round, label);
            MapRow { noise_only: probe.items.is_empty(), ..row }
        };
        asked.filter_map(|sent| sent.probe.as_ref()).enumerate().map(row).collect()
    }
}

fn exercise(invitation: &Invitation, method: String, board: Html) -> Exercise {
    Exercise { method, board, placeholder: format!("0 to {}", invitation.field().order() - 1) }
}

fn question(invitation: &Invitation, probe: &Probe) -> String {
    let about = named(&probe.items);
    match (probe.purpose, &probe.items[..]) {
        (_, []) => "This one is padding, and asks about nothing.".into(),
        (_, [_]) => format!("Does the server have {about}?"),
        (Purpose::Count, [first, ..]) if invitation.settings().method.ranks_classes() => format!(
            "How many of {about}, which all score {}, does the server have?",
            score(invitation.catalog().score(*first))
        ),
        (Purpose::Count, _) => format!("How many of {about} does the server have?"),
        _ => format!("Which of {about} does the server have? They count 1, 2, 4, … in turn."),
    }
}

fn sum_board(invitation: &Invitation, database: usize, sum: &Sum, is_worked: bool) -> Html {
    let SumRows { catalog, ticked, query } = SumRows::of(invitation, sum);
    let once_worked = |value: u64| if is_worked { value.to_string() } else { "?".into() };
    html! {
        <Stage catalog={catalog.clone()}>
            <Items catalog={catalog.clone()} with_scores=false />
            <Panel party={Party::Server}>
                <Ticks
                    party={Party::Server}
                    {catalog}
                    set={ticked}
                    sums={["sum", "+ mask", "answer"]}
                />
                <Tile
                    number={database}
                    state={TileState::Acting}
                    status="query"
                    cells={query}
                    sum={once_worked(sum.total())}
                    mask={sum.mask[0].to_string()}
                    answer={once_worked(sum.answer.symbols().map(u64::from).sum())}
                />
            </Panel>
        </Stage>
    }
}
