//! The chapter's small stage, with only the parts that exist so far.

use hushpick::Party;
use yew::prelude::*;

use super::model::{Exchange, FILMS, FRIEND, Noise, catalog};
use crate::stage::{
    Cell, Column, Inbox, Items, Panel, Place, Stage, Ticks, Tile, TileState, Token, Tone,
};

/// How far the exchange with the databases has got.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Progress {
    #[default]
    NoDatabases,
    Idle,
    Sent,
    Answered,
    /// Their sums are shown, and the friend's list with them.
    Explained,
}

#[derive(Default, PartialEq, Properties)]
pub struct Props {
    /// The film asked about, where the viewer knows it.
    pub film: Option<usize>,
    /// Whether the viewer is database 2.
    pub as_database: bool,
    /// Whether the friend has heard the question as it is.
    pub overheard: bool,
    pub shows_question: bool,
    pub noise: Option<Noise>,
    pub exchanges: Option<[Exchange; 2]>,
    pub progress: Progress,
    /// Whether something travels at this very moment.
    pub moving: bool,
}

#[component]
pub fn Board(props: &Props) -> Html {
    let Props { film, as_database, overheard, shows_question, noise, exchanges, progress, moving } =
        props;
    let catalog = catalog();
    let on_film = |hit: Cell, miss: Cell| {
        Vec::from_iter(
            (0..FILMS.len())
                .map(|item| if Some(item) == *film { hit.clone() } else { miss.clone() }),
        )
    };
    let answered = *progress >= Progress::Answered;
    let tokens =
        exchanges.iter().flatten().zip(1..).filter(|_| answered).map(|(exchange, database)| {
            Token { database, answer: exchange.answer, kept: false, landing: *moving }
        });
    let inbox = html! { <Inbox tokens={Vec::from_iter(tokens)} /> };
    let explained = *progress == Progress::Explained;
    let masked = exchanges.iter().flatten().any(|exchange| exchange.mask > 0);
    let sums = [("sum", explained), ("+ mask", explained && masked), ("answer", answered)];
    html! {
        <Stage catalog={catalog.clone()} marked={Vec::from_iter(*film)} with_sums={answered}>
            <Items catalog={catalog.clone()} with_scores=false />
            <Panel
                party={Party::Client}
                note={if *as_database { "a stranger" } else { "you" }}
                foot={inbox}
            >
                if noise.is_none() || !as_database {
                    <Ticks
                        party={Party::Client}
                        catalog={catalog.clone()}
                        set={(!as_database).then(|| Vec::from_iter(*film))}
                        in_play={!shows_question}
                    />
                }
                if let Some(noise) = noise {
                    <Column
                        class="blinding"
                        name="noise"
                        place={Place::Noise}
                        cells={Vec::from(noise.map(|symbol| Cell::new(symbol, Tone::Plain)))}
                        in_play={*as_database || !explained}
                    />
                }
                if *shows_question {
                    <Column
                        class="weights"
                        name="question"
                        cells={on_film(Cell::new("+1", Tone::Strong), Cell::new("·", Tone::Faint))}
                        in_play={noise.is_none() || *as_database || *progress == Progress::Sent}
                    />
                }
                if let (Some([_, second]), true) = (exchanges, *shows_question) {
                    <Column
                        name="query"
                        place={Place::Query}
                        cells={query_cells(second, *film, false)}
                        in_play=false
                    />
                }
            </Panel>
            <Panel party={Party::Server} note={if *as_database { "" } else { "your friend" }}>
                if !as_database {
                    <Ticks
                        party={Party::Server}
                        {catalog}
                        set={explained.then(|| FRIEND.to_vec())}
                        sums={sums.map(|(name, needed)| if needed { name } else { "" })}
                        in_play={explained || *progress <= Progress::Idle}
                    />
                }
                if *overheard {
                    <Column
                        class="overheard"
                        name="hears"
                        cells={on_film(Cell::new("I want it", Tone::Strong), Cell::default())}
                        from={Place::Client}
                    />
                }
                if *progress != Progress::NoDatabases {
                    <>{ for (1..=2).map(|number| tile(props, number)) }</>
                }
            </Panel>
        </Stage>
    }
}

fn query_cells(exchange: &Exchange, ringed: Option<usize>, summed: bool) -> Vec<Cell> {
    let cell = |(item, symbol): (usize, &u32)| {
        let tone = match (summed, FRIEND.contains(&item)) {
            (false, _) => Tone::Plain,
            (true, true) => Tone::Strong,
            (true, false) => Tone::Struck,
        };
        Cell::new(symbol, tone).ringed_if(Some(item) == ringed)
    };
    exchange.query.iter().enumerate().map(cell).collect()
}

fn tile(
    Props { film, as_database, exchanges, progress, moving, .. }: &Props,
    number: usize,
) -> Html {
    let hidden = *as_database && number == 1;
    let Some(exchange) = exchanges.as_ref().map(|both| &both[number - 1]).filter(|_| !hidden)
    else {
        return html! {
            <Tile {number} state={TileState::Idle} status={if hidden { "hidden" } else { "idle" }} />
        };
    };
    let explained = *progress == Progress::Explained;
    let when = |shown: bool, value: u64| if shown { value.to_string() } else { String::new() };
    let (status, source) =
        if number == 1 { ("noise", Place::Noise) } else { ("query", Place::Query) };
    html! {
        <Tile
            {number}
            state={TileState::Acting}
            status={if *as_database { "you" } else { status }}
            cells={query_cells(exchange, film.filter(|_| number == 2 && !as_database), explained)}
            from={(*moving && *progress == Progress::Sent).then_some(source)}
            sum={when(explained, exchange.sum)}
            mask={when(explained && exchange.mask > 0, exchange.mask.into())}
            answer={when(*progress >= Progress::Answered, exchange.answer.into())}
        />
    }
}
