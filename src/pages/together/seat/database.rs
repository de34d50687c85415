use hushpick::Party;
use hushpick::method::DatabasesLearn;
use hushpick_together::{
    Action, DatabaseScreen, Invitation, Kind, Role, Screen, ServerScreen, Sum,
};
use yew::prelude::*;

use super::Handle;
use super::boards::{ListBoard, plain};
use super::compare::Compare;
use super::entry::receive;
use super::learned::{self, winner_list};
use super::private::Private;
use super::sum::sum_step;
use crate::pages::together::{handout::Handout, step::Step};
use crate::stage::{Cell, Column};
use crate::ui::{Prose, item_list};

pub fn database_step(handle: &Handle, screen: &DatabaseScreen) -> Html {
    let Role::Database(database) = handle.role else { return Html::default() };
    let (invitation, catalog) = (&handle.invitation, handle.invitation.catalog().clone());
    let from_client = &[Kind::Query, Kind::Result][..];
    match screen {
        DatabaseScreen::Join => html! {
            <Step key="join" title="Get your deal from the server">
                <p>
                    { format!("Wait until the server's screen says \"Show this to Database {database} only\". Your deal is a copy of the server's list, and some random numbers called masks. Keep both from the client.") }
                </p>
                { receive(handle, "Scan [!the server's screen]", &[Kind::Deal]) }
                if handle.desk.team().is_none() {
                    { handle.button(Action::Leave, format!("Someone else is Database {database}: choose a free seat")) }
                }
            </Step>
        },
        DatabaseScreen::Wait { list } if handle.desk.is_alone() => html! {
            <Step key="wait" title="You have your deal from the server">
                <p>
                    { "It is a copy of the server's list, and some random numbers called masks. The client must see neither. The device plays the client, with a hidden list." }
                </p>
                <ListBoard {catalog} party={Party::Server} list={list.clone()} />
                <div class="pinned">{ handle.onward(Action::Pass, "Let the client ask") }</div>
            </Step>
        },
        DatabaseScreen::Wait { list } => html! {
            <Step key="wait" title="Wait for the client to come to you">
                <p>
                    { format!("The client will show you a query for Database {database}. Look at no other database's, and show yours to nobody. If the run is short, the client may bring you only the result.") }
                </p>
                { receive(handle, "Scan [!the client's screen]", from_client) }
                <Private handle={handle.clone()} label="the server's list">
                    <ListBoard {catalog} party={Party::Server} list={list.clone()} />
                </Private>
            </Step>
        },
        DatabaseScreen::Work(sum) => sum_step(handle, database, sum),
        DatabaseScreen::Answer { note, sum, by_hand } => {
            let is_alone = handle.desk.is_alone();
            let title = match is_alone {
                true => "Give this answer to the client",
                false => "Show this answer to the client only",
            };
            html! {
                <Step key={sum.answer.mask()} {title}>
                    if *by_hand { <p class="received">{ "Your sum is right." }</p> }
                    if !is_alone {
                        <Handout invitation={invitation.clone()} note={note.clone()} />
                        { receive(handle, "Once they have it, wait for [!another query or the result]. Scan it", from_client) }
                    }
                    { back_to_server(handle) }
                    <Private
                        handle={handle.clone()}
                        label="my sum"
                    >
                        { handle.telling().worked_sum(invitation, database, sum) }
                    </Private>
                    if is_alone {
                        <div class="pinned">
                            { handle.onward(Action::Pass, "Give it, and let the client go on") }
                        </div>
                    }
                </Step>
            }
        }
        DatabaseScreen::End { list, result, sums, comparison } => {
            let column = |(sum, _): &(Sum, _)| {
                let mut cells = vec![Cell::default(); catalog.len()];
                sum.rows
                    .iter()
                    .zip(plain(sum.query.clone()))
                    .for_each(|(&item, cell)| cells[item] = cell);
                html! { <Column name="query" symbol={sum.answer.mask().to_string()} {cells} /> }
            };
            let summary = html! {
                <>
                    <p data-testid="learned">{ seen(invitation, sums.len()) }</p>
                    <p>
                        { "You also have the result. " }
                        { learned::from_result(invitation, result) }
                    </p>
                    <ListBoard
                        catalog={catalog.clone()}
                        party={Party::Server}
                        list={list.clone()}
                        winners={result.clone()}
                    >
                        <>{ for sums.iter().map(column) }</>
                    </ListBoard>
                    if let Some(hidden) = handle.desk.hidden_list() {
                        <p data-testid="hidden">
                            <Prose
                                text={format!("The client's hidden list was {}. In a real run you would never see it.", item_list(&hidden, usize::MAX))}
                                catalog={catalog.clone()}
                            />
                        </p>
                    }
                </>
            };
            let winners = winner_list(invitation, result);
            let leaks = Vec::from_iter(sums.iter().map(|(_, leak)| leak.clone()));
            html! {
                <Compare
                    handle={handle.clone()}
                    {winners}
                    {summary}
                    {leaks}
                    comparison={comparison.clone()}
                />
            }
        }
    }
}

/// On the server's own phone, the way back to what the server has yet to do.
fn back_to_server(handle: &Handle) -> Option<Html> {
    let label = match handle.desk.seat()?.screen().ok()? {
        Screen::Server(ServerScreen::Deal { page, .. }) => {
            format!("Then give {} its deal", Role::dealt_on(page))
        }
        Screen::Server(ServerScreen::Wait { .. }) => "Then guess the client's list".into(),
        _ => return None,
    };
    Some(handle.button(Action::Show(Role::Server), label))
}

fn seen(invitation: &Invitation, queries: usize) -> String {
    let first = match queries {
        0 => "You held the server's list, and saw no query.".into(),
        1 => "You held the server's list, and saw 1 query. On its own it was pure chance, whatever the client wanted.".into(),
        _ => format!("You held the server's list, and saw {queries} queries. On their own they were pure chance, whatever the client wanted."),
    };
    let traffic = match invitation.settings().databases_learn() {
        DatabasesLearn::QueryCount => {
            "But how many you got depends on the client's list. That can show how long the list is and, at worst, all that is on it."
        }
        DatabasesLearn::ListSize => "How many you got hints only at how long the client's list is.",
        DatabasesLearn::WinningScore => {
            "How many you got shows only the winning score, which the result shows anyway."
        }
        DatabasesLearn::Nothing => "Every database always gets one, so that shows nothing either.",
    };
    format!("{first} {traffic}")
}
