use yew::prelude::*;

use super::{Cell, Place, cells};
use crate::ui::Prose;

#[derive(Clone, Copy, PartialEq)]
pub enum TileState {
    Idle,
    /// It has a part in the question under way.
    Busy,
    /// This very step is its own.
    Acting,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub number: usize,
    pub state: TileState,
    /// A word or a symbol under its name, as [`Prose`] markup.
    pub status: AttrValue,
    /// Its query.
    #[prop_or_default]
    pub cells: Vec<Cell>,
    /// Where the query is just arriving from.
    #[prop_or_default]
    pub from: Option<Place>,
    /// Where there are many databases: room for two digits and no more.
    #[prop_or_default]
    pub narrow: bool,
    #[prop_or_default]
    pub sum: AttrValue,
    #[prop_or_default]
    pub mask: AttrValue,
    #[prop_or_default]
    pub answer: AttrValue,
}

/// A database: it adds down its column like a sum on paper.
#[component]
pub fn Tile(props: &Props) -> Html {
    let Props { number, state, status, cells, from, narrow, sum, mask, answer } = props;
    let state = match state {
        TileState::Idle => "idle",
        TileState::Busy => "busy",
        TileState::Acting => "busy acting",
    };
    html! {
        <div
            class={classes!("tile", state, narrow.then_some("narrow"))}
            id={Place::Database(*number).id()}
            style={cells::width_for(cells.iter().map(|cell| &cell.text).chain([sum, answer]))}
            role="group"
            aria-label={format!("Database {number}")}
            data-testid="database"
        >
            <div class="ends">
                <div class="head">
                    <strong translate="no"><span class="prefix">{ "DB " }</span>{ number }</strong>
                    <span class="status"><Prose text={status} /></span>
                </div>
                <div class="foot" translate="no">
                    <span class="sum">{ sum }</span>
                    <span class="mask">{ mask }</span>
                    <span
                        class={classes!("reply", (!answer.is_empty()).then_some("answer-value"))}
                    >
                        { answer }
                    </span>
                </div>
            </div>
            { cells::view(cells, *from) }
        </div>
    }
}
