//! The client's panel: it adds across.

use hushpick::Party;
use hushpick_recorder::{ClientView, Delivery, Moment};
use yew::prelude::*;

use super::PanelProps;
use crate::stage::family::Working;
use crate::stage::{Cell, Column, Inbox, Panel, Place, Scene, Ticks, Token, Tone};
use crate::ui::Mood;

#[component]
pub fn ClientPanel(PanelProps { scene, ontoggle, detailed }: &PanelProps) -> Html {
    let (moment, party) = (scene.view.moment, Party::Client);
    let note = scene.size_in_words(party).map_or("asks".into(), |size| format!("asks · {size}"));
    let mood = match moment {
        _ if !scene.winners().is_empty() => Mood::Glad,
        Moment::Draw | Moment::Build | Moment::Subtract => Mood::Busy,
        _ => Mood::Calm,
    };
    let Some(client) = &scene.view.client else {
        return html! {
            <Panel {party} {note} {mood} foot={inbox(scene)}>
                <div class="column hidden-side">
                    <p>{ "Its list, its question and its noise are hidden from this database." }</p>
                </div>
            </Panel>
        };
    };
    let working = (scene.drawing().workings)(scene);
    let groups = groups(scene, client, *detailed);
    let shows_groups = working.is_none() && !groups.is_empty() && scene.view.solution.is_none();
    // What a phone keeps of the noise, the question and the query.
    let in_play = match moment {
        Moment::Draw | Moment::Build => [true; 3],
        Moment::Answer | Moment::Subtract if scene.round().is_some() => [true, false, true],
        Moment::Subtract => [false, scene.view.solution.is_none(), false],
        Moment::Decide(_) => [false, false, true],
        _ => [false; 3],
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
        <Panel {party} {note} {mood} foot={inbox(scene)}>
            <Ticks
                {party}
                catalog={scene.catalog.clone()}
                set={client.set.clone()}
                ontoggle={ontoggle.clone()}
                in_play={!in_play[0] && moment != Moment::Subtract}
            />
            <Column
                class="groups"
                name={if groups.is_empty() { "" } else { "group" }}
                cells={groups}
                in_play={shows_groups}
            />
            <>{ for working.unwrap_or_default().into_iter().zip(slots).zip(in_play).map(column) }</>
            <Column
                class="learned"
                name={if has_asked { "shared?" } else { "" }}
                cells={if has_asked { learned(client) } else { Vec::new() }}
                in_play={concluding}
            />
        </Panel>
    }
}

/// Each item's place in the ranking. The group in play stands out.
fn groups(scene: &Scene, client: &ClientView, from_the_start: bool) -> Vec<Cell> {
    let early = from_the_start && scene.view.moment == Moment::Start;
    let groups = match early && scene.settings.method.ranks_classes() {
        true => scene.catalog.classes(scene.settings.goal, client.set.iter().copied()),
        false => scene.groups().to_vec(),
    };
    if groups.is_empty() {
        return Vec::new();
    }
    let in_play = [scene.marked(), scene.winners()].concat();
    let mut cells = vec![Cell::default(); scene.catalog.len()];
    for (rank, group) in (1..).zip(groups) {
        let stands_out = group.iter().any(|item| in_play.contains(item));
        let cell = Cell::new(rank, if stands_out { Tone::Strong } else { Tone::Plain });
        group.into_iter().for_each(|item| cells[item] = cell.clone());
    }
    cells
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
