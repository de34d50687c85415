//! The stage as one party sees it.

use hushpick::{Catalog, CatalogBuilder, Party};
use hushpick_together::{Inquiry, Invitation, Sum};
use yew::prelude::*;

use crate::stage::{Cell, Column, Items, Panel, Stage, Ticks, Tone};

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

/// A list as words, where ticks would be taken for the viewer's own.
pub fn yes_or_no(catalog: &Catalog, list: &[usize]) -> Vec<Cell> {
    let cell = |item| match list.contains(&item) {
        true => Cell::new("yes", Tone::Strong),
        false => Cell::new("no", Tone::Faint),
    };
    (0..catalog.len()).map(cell).collect()
}

/// The rows of a database's sum.
pub struct SumRows {
    pub catalog: Catalog,
    pub ticked: Vec<usize>,
    /// Struck out where the server lacks the item.
    pub query: Vec<Cell>,
}

impl SumRows {
    pub fn of(invitation: &Invitation, sum: &Sum) -> Self {
        let cell = |(symbol, &held): (&u32, &bool)| {
            Cell::new(symbol, if held { Tone::Strong } else { Tone::Struck })
        };
        Self {
            catalog: excerpt(invitation.catalog(), &sum.rows),
            ticked: (0..sum.rows.len()).filter(|&row| sum.held[row]).collect(),
            query: sum.query.iter().zip(&sum.held).map(cell).collect(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ListProps {
    pub catalog: Catalog,
    pub party: Party,
    pub list: Vec<usize>,
    #[prop_or_default]
    pub winners: Vec<usize>,
    #[prop_or(true)]
    pub with_scores: bool,
    /// More columns.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn ListBoard(props: &ListProps) -> Html {
    let ListProps { catalog, party, list, winners, with_scores, children } = props;
    html! {
        <Stage catalog={catalog.clone()} winners={winners.clone()} with_sums=false>
            <Items catalog={catalog.clone()} with_scores={*with_scores} />
            <Panel party={*party}>
                <Ticks party={*party} catalog={catalog.clone()} set={list.clone()} />
                { children.clone() }
            </Panel>
        </Stage>
    }
}

/// The client's list with what it knows of each item, and then `more` columns.
pub fn knowledge(invitation: &Invitation, inquiry: &Inquiry, more: Html) -> Html {
    let catalog = invitation.catalog().clone();
    let mark = |item| match inquiry.list.contains(&item) {
        true => Cell::mark(inquiry.knows(item)),
        false => Cell::default(),
    };
    let cells = Vec::from_iter((0..catalog.len()).map(mark));
    let winners = Vec::from_iter(inquiry.outcome.iter().flat_map(|end| end.solution.clone()));
    html! {
        <ListBoard {catalog} party={Party::Client} list={inquiry.list.clone()} {winners}>
            <Column class="learned" name="shared?" {cells} />
            { more }
        </ListBoard>
    }
}

/// Several databases' queries or answers side by side, as `party` sees them, and then `more`
/// columns. Each of the `vectors` has the number of its database.
pub fn vector_board(
    invitation: &Invitation,
    party: Party,
    rows: &[usize],
    vectors: &[(usize, Vec<u32>)],
    marked: Vec<usize>,
    more: Html,
) -> Html {
    let catalog = excerpt(invitation.catalog(), rows);
    html! {
        <Stage catalog={catalog.clone()} {marked} with_sums=false>
            <Items {catalog} with_scores=false />
            <Panel {party} name={if party == Party::Client { "Answers" } else { "Queries" }}>
                for (database, vector) in vectors {
                    <Column name={format!("DB {database}")} cells={plain(vector.clone())} />
                }
                { more }
            </Panel>
        </Stage>
    }
}
