//! The client's panel: it adds across.

use hushpick::Party;
use hushpick_files::text::count;
use hushpick_recorder::{ActiveProbe, ClientView, Delivery, Moment};
use yew::prelude::*;

use super::{PanelProps, Scene, Working, sweep, weights_of};
use crate::stage::{Cell, Column, Inbox, Panel, Place, Ticks, Token, Tone};

#[component]
pub fn ClientPanel(PanelProps { scene, ontoggle, detailed }: &PanelProps) -> Html {
    let (moment, party) = (scene.view.moment, Party::Client);
    let note = format!("asks · {}", count(scene.client_size, scene.noun));
    let Some(client) = &scene.view.client else {
        return html! {
            <Panel {party} {note} foot={inbox(scene)}>
                <div class="column hidden-side">
                    <p>{ "Its list, its question and its noise are hidden from this database." }</p>
                </div>
            </Panel>
        };
    };
    let working = match (&client.active, scene.round()) {
        (Some(active), _) => probe_workings(active),
        (_, Some(round)) if !matches!(moment, Moment::Decide(_)) => sweep::workings(scene, round),
        _ => [Working::default(), groups(scene), Working::default()],
    };
    // What a phone keeps of the noise, the question and the query.
    let sweeping = scene.view.shares.is_some();
    let in_play = match moment {
        Moment::Draw | Moment::Build => [true; 3],
        Moment::Answer | Moment::Subtract if sweeping => [true, false, true],
        Moment::Send | Moment::Compute | Moment::Answer => [false; 3],
        _ => [false, scene.view.solution.is_none(), false],
    };
    let slots =
        [("blinding", Some(Place::Noise)), ("weights", None), ("blinded", Some(Place::Query))];
    let column = |((working, (class, place)), in_play): ((Working, (&'static str, _)), bool)| {
        let Working { name, symbol, cells, from } = working;
        let symbol = if *detailed { symbol } else { String::new() };
        html! { <Column {class} {name} {symbol} {cells} {place} {from} {in_play} /> }
    };
    let concluding = matches!(moment, Moment::Subtract | Moment::Decide(_) | Moment::Announce);
    let has_asked = scene.download() > 0 || scene.view.solution.is_some();
    html! {
        <Panel {party} {note} foot={inbox(scene)}>
            <Ticks
                {party}
                catalog={scene.catalog.clone()}
                set={client.set.clone()}
                ontoggle={ontoggle.clone()}
                in_play={!in_play[0]}
            />
            <>{ for working.into_iter().zip(slots).zip(in_play).map(column) }</>
            <Column
                class="learned"
                name={if has_asked { "shared?" } else { "" }}
                cells={if has_asked { learned(client) } else { Vec::new() }}
                in_play={concluding}
            />
        </Panel>
    }
}

fn probe_workings(ActiveProbe { probe, blinding, query, .. }: &ActiveProbe) -> [Working; 3] {
    let noise = blinding.iter().map(|symbol| Cell::new(symbol, Tone::Plain)).collect();
    let noise = Working::new("noise", format!("[h_{}]", probe.mask), noise);
    let Some(query) = query else { return [noise, Working::default(), Working::default()] };
    let weights = weights_of(probe, query.len());
    let weight = |&weight: &u32| match weight {
        0 => Cell::new("·", Tone::Faint),
        _ => Cell::new(format!("+{weight}"), Tone::Strong),
    };
    let sum =
        |(symbol, &weight): (&u32, &u32)| Cell::new(symbol, Tone::Plain).ringed_if(weight > 0);
    [
        noise,
        Working::new("question", "+ [w]", weights.iter().map(weight).collect()),
        Working::new(
            "query",
            format!("= [Q_{}]", probe.database),
            query.iter().zip(&weights).map(sum).collect(),
        ),
    ]
}

/// Each item's place in the ranking.
fn groups(scene: &Scene) -> Working {
    if scene.groups().is_empty() {
        return Working::default();
    }
    let mut cells = vec![Cell::default(); scene.catalog.len()];
    for (rank, group) in (1..).zip(scene.groups()) {
        group.iter().for_each(|&item| cells[item] = Cell::new(rank, Tone::Plain));
    }
    Working::new("group", "", cells)
}

fn learned(client: &ClientView) -> Vec<Cell> {
    let mark = |(item, &known): (usize, &Option<bool>)| match client.set.contains(&item) {
        true => Cell::mark(known),
        false => Cell::default(),
    };
    client.known.iter().enumerate().map(mark).collect()
}

/// The answers that have come back under the current mask.
fn inbox(scene: &Scene) -> Html {
    let current = scene.current();
    let kept = scene.probe().filter(|probe| !probe.opens_group());
    let kept = kept.and_then(|probe| scene.view.message(1, probe.mask));
    let token = |message: &Delivery| Token {
        database: message.database,
        answer: message.answer.unwrap_or_default(),
        kept: !message.current,
        landing: message.current && scene.view.moment == Moment::Answer,
    };
    let returned = kept.into_iter().chain(current).filter(|message| message.returned);
    html! { <Inbox tokens={Vec::from_iter(returned.map(token))} /> }
}
