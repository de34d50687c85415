use yew::prelude::*;

use super::{Cell, Place, RowOrder, cells};
use crate::ui::{Prose, tinted};

#[derive(PartialEq, Properties)]
pub struct Props {
    #[prop_or_default]
    pub class: Classes,
    /// What it is, in a word. A column with no name only keeps its place.
    #[prop_or_default]
    pub name: AttrValue,
    /// [`Prose`] markup under the name.
    #[prop_or_default]
    pub symbol: AttrValue,
    #[prop_or_default]
    pub cells: Vec<Cell>,
    /// A phone shows only the columns in play.
    #[prop_or(true)]
    pub in_play: bool,
    #[prop_or_default]
    pub place: Option<Place>,
    /// Where its cells are just arriving from.
    #[prop_or_default]
    pub from: Option<Place>,
}

/// A vector in a panel.
#[component]
pub fn Column(Props { class, name, symbol, cells, in_play, place, from }: &Props) -> Html {
    let order = use_context::<RowOrder>().unwrap_or_default();
    let named = !name.is_empty();
    html! {
        <div
            class={classes!("column", class.clone(), (*in_play && named).then_some("in-play"))}
            id={place.map(Place::id)}
            style={cells::width_for(cells.iter().map(|cell| &cell.text))}
            role={named.then_some("group")}
            aria-label={named.then(|| name.clone())}
        >
            <div class="ends">
                <div class="head"><span>{ tinted(name) }</span><Prose text={symbol} /></div>
            </div>
            { cells::view(cells, *from, &order) }
        </div>
    }
}
