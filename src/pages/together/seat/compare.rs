//! A database's last screens: what it learned, and what it would have learned by colluding.

use hushpick::Party;
use hushpick_together::{Comparison, Invitation, Kind, Message};
use yew::prelude::*;

use super::Handle;
use super::boards::{excerpt, plain};
use super::entry::Receive;
use crate::pages::together::{handout::Handout, step::Step};
use crate::stage::{Cell, Column, Items, Panel, Stage, Tone};
use crate::ui::{Prose, Select, item_list};

#[derive(Clone, Copy, PartialEq)]
enum Showing {
    Summary,
    Offer,
    Exposure,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    /// What it learned honestly.
    pub summary: Html,
    /// Each of its queries, for another database.
    pub leaks: Vec<Message>,
    pub comparison: Option<Comparison>,
}

#[component]
pub fn Compare(Props { handle, summary, leaks, comparison }: &Props) -> Html {
    // A choice lasts only until another query is taken in, here or in the tab that a scan opens.
    let (choice, offered) = (use_state(|| None), use_state(|| 0));
    let showing = match &*choice {
        Some((showing, since)) if since == comparison => *showing,
        _ => Showing::Exposure,
    };
    let button = |to: Showing, class: &'static str, label: &'static str| {
        let (choice, comparison) = (choice.setter(), comparison.clone());
        html! {
            <button
                type="button"
                {class}
                onclick={move |_| choice.set(Some((to, comparison.clone())))}
            >
                { label }
            </button>
        }
    };
    let invitation = &handle.invitation;
    match (showing, comparison, leaks.get(*offered)) {
        (Showing::Exposure, Some(comparison), _) => html! {
            <Step key={format!("{:?}", comparison.queries)} title="What comparing exposes">
                { exposure(invitation, comparison) }
                { button(Showing::Offer, "primary onward", "Compare more, or show mine") }
                { button(Showing::Summary, "", "Back to what I learned") }
            </Step>
        },
        (Showing::Offer, _, Some(leak)) => {
            let options = Vec::from_iter(
                (0..leaks.len())
                    .map(|place| (place.to_string(), format!("My query {}", place + 1))),
            );
            let onchange = {
                let offered = offered.setter();
                move |place: String| offered.set(place.parse().unwrap_or(0))
            };
            html! {
                <Step key="offer" title="Show this to another database">
                    <p>{ "Ask the client first: this gives away some of their list." }</p>
                    if leaks.len() > 1 {
                        <Select
                            label="Query to show"
                            {options}
                            chosen={offered.to_string()}
                            {onchange}
                        />
                    }
                    <Handout
                        invitation={invitation.clone()}
                        message={leak.clone()}
                    />
                    <Receive
                        handle={handle.clone()}
                        what="Or scan [!another database's query]"
                        kinds={&[Kind::Leak][..]}
                    />
                    if comparison.is_some() {
                        { button(Showing::Exposure, "", "Back to the last comparison") }
                    }
                    { button(Showing::Summary, "", "Back to what I learned") }
                </Step>
            }
        }
        _ => html! {
            <Step key="summary" title="What you learned">
                { summary.clone() }
                if !leaks.is_empty() {
                    <p>
                        { "The client trusted you not to compare queries with the other databases." }
                    </p>
                    <div class="pinned">
                        { button(Showing::Offer, "primary onward", "What if we compared queries?") }
                    </div>
                }
            </Step>
        },
    }
}

fn exposure(invitation: &Invitation, comparison: &Comparison) -> Html {
    let Comparison { rows, queries, difference, exposed, mask } = comparison;
    let how = match invitation.sweeps() {
        true => format!(
            "The [XOR] of every database's query {mask} is the client's list for this score."
        ),
        false => format!(
            "Both got the same noise in query {mask}. Subtract, and only the client's questions are left."
        ),
    };
    let text = match exposed.as_deref() {
        None => format!(
            "[!Nothing yet.] Under the sweep, {} of the {} queries still look like pure chance together. It takes every database's.",
            queries.len(),
            invitation.databases()
        ),
        Some([]) => format!(
            "{how} Here there is nothing: [!the client was asking about nothing] in this one. Try another."
        ),
        Some(items) => format!("{how} [!The client wants] {}.", item_list(items, usize::MAX)),
    };
    let catalog = excerpt(invitation.catalog(), rows);
    let marked =
        Vec::from_iter((0..rows.len()).filter(|&row| exposed.is_some() && difference[row] != 0));
    let cell = |&gap: &u32| {
        Cell::new(gap, if gap == 0 { Tone::Faint } else { Tone::Strong })
            .ringed_if(gap != 0 && exposed.is_some())
    };
    html! {
        <>
            <p class={if marked.is_empty() { "limit" } else { "exposed" }} data-testid="exposure">
                <Prose {text} catalog={invitation.catalog().clone()} />
            </p>
            <Stage catalog={catalog.clone()} {marked} with_sums=false>
                <Items {catalog} with_scores=false />
                <Panel party={Party::Server}>
                    for (database, query) in queries {
                        <Column name={format!("DB {database}")} cells={plain(query.clone())} />
                    }
                    <Column
                        class="learned"
                        name={if invitation.sweeps() { "XOR" } else { "gap" }}
                        cells={Vec::from_iter(difference.iter().map(cell))}
                    />
                </Panel>
            </Stage>
        </>
    }
}
