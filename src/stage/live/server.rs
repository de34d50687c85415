//! The server's panel, and its databases beside it.

use hushpick::Party;
use hushpick_recorder::{Delivery, Moment, Viewpoint};
use yew::prelude::*;

use super::PanelProps;
use crate::stage::{Panel, Ticks, Tile, TileProps, Tiles};
use crate::ui::{Mood, Wall};

#[component]
pub fn ServerPanel(PanelProps { scene, ontoggle, detailed }: &PanelProps) -> Html {
    let (party, moment) = (Party::Server, scene.view.moment);
    let shown = scene.view.messages.iter().filter(|message| *detailed || message.current);
    let any = |has: fn(&Delivery) -> bool| shown.clone().any(has);
    let sums = [
        ("sum", any(|message| message.product.is_some())),
        ("+ mask", any(|_| true)),
        ("answer", any(|message| message.answer.is_some())),
    ];
    let is_glad = moment == Moment::Announce && !scene.winners().is_empty();
    html! {
        <Panel
            {party}
            note={scene.size_in_words(party).unwrap_or_default()}
            mood={if is_glad { Mood::Glad } else { Mood::Calm }}
            slim=true
        >
            <Ticks
                {party}
                catalog={scene.catalog.clone()}
                set={scene.view.server.as_ref().map(|server| server.set.clone())}
                ontoggle={ontoggle.clone()}
                sums={sums.map(|(name, needed)| if needed { name } else { "" })}
                in_play={!matches!(moment, Moment::Draw | Moment::Build | Moment::Subtract)}
            />
        </Panel>
    }
}

#[component]
pub fn Databases(PanelProps { scene, detailed, .. }: &PanelProps) -> Html {
    let narrow = scene.is_crowded();
    let tile = |number: usize| match scene.viewpoint {
        Viewpoint::Database(own) if own != number => TileProps::idle(number, "hidden", narrow),
        _ => (scene.drawing().tile)(scene, number, *detailed),
    };
    html! {
        <Tiles snug={scene.settings.databases > 3}>
            for number in 1..=scene.settings.databases {
                <key={number}>if number > 1 { <Wall /> }<Tile ..tile(number) /></>
            }
        </Tiles>
    }
}
