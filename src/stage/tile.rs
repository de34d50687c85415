use hushpick_recorder::Moment;
use yew::prelude::*;

use super::{Cell, Place, RowOrder, cells};
use crate::ui::{Face, Mood, Prose, Who};

#[derive(Clone, Copy, PartialEq)]
pub enum TileState {
    Idle,
    /// It has a part in the question under way.
    Busy,
    /// This very step is its own.
    Acting,
}

#[derive(PartialEq, Properties)]
pub struct TileProps {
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
    /// Whether the answer has left for the client.
    #[prop_or_default]
    pub replied: bool,
    /// Its face, if not the usual one for its state.
    #[prop_or_default]
    pub mood: Option<Mood>,
}

impl TileProps {
    pub(super) fn idle(number: usize, status: &'static str, narrow: bool) -> Self {
        yew::props!(TileProps { number, state: TileState::Idle, status, narrow })
    }

    /// At this moment of a question, whose query sets out from `source`.
    pub(super) fn at_work(number: usize, moment: Moment, source: Place) -> Self {
        let replied = matches!(moment, Moment::Answer | Moment::Subtract);
        Self {
            state: if moment == Moment::Subtract { TileState::Busy } else { TileState::Acting },
            from: (moment == Moment::Send).then_some(source),
            mood: replied.then_some(Mood::Calm),
            replied,
            ..Self::idle(number, "", false)
        }
    }
}

/// A database: it adds down its column like a sum on paper.
#[component]
pub fn Tile(props: &TileProps) -> Html {
    let TileProps { number, state, status, cells, from, narrow, sum, mask, answer, replied, mood } =
        props;
    let order = use_context::<RowOrder>().unwrap_or_default();
    let (state, usual) = match state {
        TileState::Idle => ("idle", Mood::Asleep),
        TileState::Busy => ("busy", Mood::Calm),
        TileState::Acting => ("busy acting", Mood::Busy),
    };
    // A narrow tile's face is too small to show a mood.
    let mood = if *narrow { Mood::Calm } else { mood.unwrap_or(usual) };
    // A ring shows where the question is, and no database knows that.
    let cells = Vec::from_iter(cells.iter().map(|cell| cell.clone().ringed_if(false)));
    html! {
        <div
            class={classes!("tile", state, narrow.then_some("narrow"), replied.then_some("replied"))}
            id={Place::Database(*number).id()}
            style={cells::width_for(cells.iter().map(|cell| &cell.text).chain([sum, answer]))}
            role="group"
            aria-label={format!("Database {number}")}
            data-testid="database"
        >
            <div class="ends">
                <div class="head">
                    <Face who={Who::Database} {mood} />
                    <strong translate="no"><span class="prefix">{ "DB " }</span>{ number }</strong>
                    <span class="status"><Prose text={status} /></span>
                </div>
                <div class="foot" translate="no">
                    <span class="sum">{ sum }</span>
                    <span class={classes!((!mask.is_empty()).then_some("thing mask"))}>
                        { mask }
                    </span>
                    <span
                        class={classes!("reply", (!answer.is_empty()).then_some("answer-value"))}
                    >
                        { answer }
                    </span>
                </div>
            </div>
            { cells::view(&cells, *from, &order) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TilesProps {
    /// Whether there are enough of them to need all the width.
    #[prop_or_default]
    pub snug: bool,
    /// [`Tile`]s, with a [`Wall`](crate::ui::Wall) between each and the next.
    pub children: Html,
}

/// The databases, which stand apart from the server and from each other.
#[component]
pub fn Tiles(TilesProps { snug, children }: &TilesProps) -> Html {
    html! {
        <div
            class={classes!("tiles", snug.then_some("snug"))}
            id={Place::Databases.id()}
            role="group"
            aria-label="The server's databases"
        >
            { children.clone() }
        </div>
    }
}
