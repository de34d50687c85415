//! The stage as one party sees it.

use hushpick::{Catalog, CatalogBuilder, Party};
use hushpick_together::{Invitation, Sum};
use yew::prelude::*;

use crate::stage::{Cell, Column, Items, Panel, Stage, Ticks, Tile, TileState, Tone};

/// Only these rows, as a catalogue of their own.
pub fn excerpt(catalog: &Catalog, rows: &[usize]) -> Catalog {
    let mut builder = CatalogBuilder::default();
    for &item in rows {
        builder.push_captioned(catalog.name(item), catalog.caption(item), catalog.score(item));
    }
    builder.build().unwrap_or_else(|_| catalog.clone())
}

pub fn plain(symbols: impl IntoIterator<Item = u32>) -> Vec<Cell> {
    symbols.into_iter().map(|symbol| Cell::new(symbol, Tone::Plain)).collect()
}

#[derive(PartialEq, Properties)]
pub struct ListProps {
    pub catalog: Catalog,
    pub party: Party,
    pub list: Vec<usize>,
    #[prop_or_default]
    pub ontoggle: Option<Callback<usize>>,
    #[prop_or_default]
    pub marked: Vec<usize>,
    #[prop_or_default]
    pub winners: Vec<usize>,
    /// More columns.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn ListBoard(props: &ListProps) -> Html {
    let ListProps { catalog, party, list, ontoggle, marked, winners, children } = props;
    html! {
        <Stage
            catalog={catalog.clone()}
            marked={marked.clone()}
            winners={winners.clone()}
            with_sums=false
        >
            <Items catalog={catalog.clone()} />
            <Panel party={*party}>
                <Ticks
                    party={*party}
                    catalog={catalog.clone()}
                    set={list.clone()}
                    ontoggle={ontoggle.clone()}
                />
                { children.clone() }
            </Panel>
        </Stage>
    }
}

#[derive(PartialEq, Properties)]
pub struct SumProps {
    pub invitation: Invitation,
    pub database: usize,
    pub sum: Sum,
    /// Whether to fill in the answer.
    pub worked: bool,
}

#[component]
pub fn SumBoard(SumProps { invitation, database, sum, worked }: &SumProps) -> Html {
    let catalog = excerpt(invitation.catalog(), &sum.rows);
    let ticked = Vec::from_iter((0..sum.rows.len()).filter(|&row| sum.held[row]));
    let cell = |(symbol, &held): (&u32, &bool)| {
        Cell::new(symbol, if held { Tone::Strong } else { Tone::Struck })
    };
    let cells = Vec::from_iter(sum.query.iter().zip(&sum.held).map(cell));
    let answer = Vec::from_iter(sum.answer.symbols());
    let once_worked = |value: u64| if *worked { value.to_string() } else { "?".into() };
    let sweeps = invitation.sweeps();
    html! {
        <Stage catalog={catalog.clone()} with_sums={!sweeps}>
            <Items catalog={catalog.clone()} with_scores=false />
            <Panel party={Party::Server}>
                <Ticks
                    party={Party::Server}
                    {catalog}
                    set={ticked}
                    sums={if sweeps { [""; 3] } else { ["sum", "+ mask", "answer"] }}
                />
                if sweeps {
                    <Column name="query" {cells} />
                    <Column name="mask" cells={plain(sum.mask.clone())} />
                    if *worked { <Column class="learned" name="answer" cells={plain(answer)} /> }
                } else {
                    <Tile
                        number={*database}
                        state={TileState::Acting}
                        status="query"
                        {cells}
                        sum={once_worked(sum.total())}
                        mask={sum.mask[0].to_string()}
                        answer={once_worked(answer[0].into())}
                    />
                }
            </Panel>
        </Stage>
    }
}
