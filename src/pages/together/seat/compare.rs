//! A database's last screens: what it learned, and what it would have learned by colluding.

use hushpick_together::{Comparison, Kind, Note, Role};
use yew::prelude::*;

use super::entry::receive;
use super::private::Cover;
use super::{Handle, exposure};
use crate::pages::together::{handout::Handout, step::Step};
use crate::ui::{Select, button};

#[derive(Clone, Copy, PartialEq)]
enum Showing {
    Summary,
    Offer,
    Exposure,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub winners: Html,
    /// What it learned honestly.
    pub summary: Html,
    /// Each of its queries, for another database.
    pub leaks: Vec<Note>,
    pub comparison: Option<Comparison>,
}

#[component]
pub fn Compare(Props { handle, winners, summary, leaks, comparison }: &Props) -> Html {
    // A choice lasts only until another query is taken in, here or in the tab that a scan opens.
    let (choice, offered) = (use_state(|| None), use_state(|| 0));
    let showing = match &*choice {
        Some((showing, since)) if since == comparison => *showing,
        _ => Showing::Exposure,
    };
    let turn_to = |to: Showing, class: &'static str, label: &'static str| {
        let (choice, comparison) = (choice.setter(), comparison.clone());
        button(class, label, Callback::from(move |_| choice.set(Some((to, comparison.clone())))))
    };
    let invitation = &handle.invitation;
    let is_apart =
        (1..=invitation.databases()).any(|other| !handle.desk.holds(Role::Database(other)));
    match (showing, comparison, leaks.get(*offered)) {
        (Showing::Exposure, Some(comparison), _) => html! {
            <Step key={format!("{:?}", comparison.queries)} title="What comparing exposes">
                { exposure::of(handle, comparison) }
                { turn_to(Showing::Offer, "primary onward", "Compare more, or show mine") }
                { turn_to(Showing::Summary, "", "Back to what I learned") }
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
                        note={leak.clone()}
                    />
                    { receive(handle, "Or scan [!another database's query]", &[Kind::Leak]) }
                    if comparison.is_some() {
                        { turn_to(Showing::Exposure, "", "Back to the last comparison") }
                    }
                    { turn_to(Showing::Summary, "", "Back to what I learned") }
                </Step>
            }
        }
        _ => html! {
            <Step key="summary" title="What you learned">
                { winners.clone() }
                <Cover handle={handle.clone()} label="the server's list and your queries">
                    { summary.clone() }
                    { exposure::overheard(handle) }
                    if is_apart && !leaks.is_empty() {
                        <p>
                            { "The client trusted you not to compare queries with the other databases." }
                        </p>
                        <div class="pinned">
                            { turn_to(Showing::Offer, "primary onward", "What if we compared queries?") }
                        </div>
                    }
                </Cover>
            </Step>
        },
    }
}
