use hushpick::Party;
use hushpick_together::{DatabaseScreen, Invitation, Kind, Role, Sum};
use yew::prelude::*;

use super::Handle;
use super::boards::{ListBoard, SumBoard, plain};
use super::compare::Compare;
use super::entry::Receive;
use super::learned::{self, Winners};
use super::private::Private;
use super::sum::SumStep;
use crate::pages::together::{handout::Handout, step::Step};
use crate::stage::{Cell, Column};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub screen: DatabaseScreen,
}

#[component]
pub fn DatabaseStep(Props { handle, screen }: &Props) -> Html {
    let Role::Database(database) = handle.role else { return Html::default() };
    let (invitation, catalog) = (&handle.invitation, handle.invitation.catalog().clone());
    let from_client = &[Kind::Query, Kind::Result][..];
    match screen {
        DatabaseScreen::Join => html! {
            <Step key="join" title="Get your deal from the server">
                <p>
                    { format!("Wait until the server's screen says \"Show this to Database {database} only\". Your deal is a copy of the server's list, and some random numbers called masks. Keep both from the client.") }
                </p>
                <Receive
                    handle={handle.clone()}
                    what="Scan [!the server's screen]"
                    kinds={&[Kind::Deal][..]}
                />
            </Step>
        },
        DatabaseScreen::Wait { list } => html! {
            <Step key="wait" title="Wait for the client to come to you">
                <p>
                    { format!("The client will show you a query for Database {database}. Look at no other database's, and show yours to nobody. If the run is short, the client may bring you only the result.") }
                </p>
                <Receive
                    handle={handle.clone()}
                    what="Scan [!the client's screen]"
                    kinds={from_client}
                />
                <Private label="the server's list">
                    <ListBoard {catalog} party={Party::Server} list={list.clone()} />
                </Private>
            </Step>
        },
        DatabaseScreen::Work(sum) => html! {
            <SumStep key={sum.answer.mask()} handle={handle.clone()} {database} sum={sum.clone()} />
        },
        DatabaseScreen::Answer { message, sum, by_hand } => html! {
            <Step key={sum.answer.mask()} title="Show this answer to the client only">
                if *by_hand { <p class="received">{ "Your sum is right." }</p> }
                <Handout invitation={invitation.clone()} message={message.clone()} />
                <Receive
                    handle={handle.clone()}
                    what="Once they have it, wait for [!another query or the result]. Scan it"
                    kinds={from_client}
                />
                <Private label="my sum">
                    <SumBoard
                        invitation={invitation.clone()}
                        {database}
                        sum={sum.clone()}
                        worked=true
                    />
                </Private>
            </Step>
        },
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
                    <Winners invitation={invitation.clone()} result={result.clone()} />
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
                </>
            };
            let leaks = Vec::from_iter(sums.iter().map(|(_, leak)| leak.clone()));
            html! {
                <Compare handle={handle.clone()} {summary} {leaks} comparison={comparison.clone()} />
            }
        }
    }
}

fn seen(invitation: &Invitation, queries: usize) -> String {
    let settings = invitation.settings();
    let first = match queries {
        0 => "You held the server's list, and saw no query.".into(),
        1 => "You held the server's list, and saw 1 query. It was pure chance, whatever the client wanted.".into(),
        _ => format!("You held the server's list, and saw {queries} queries. Each was pure chance, whatever the client wanted."),
    };
    let traffic = if invitation.sweeps() {
        "How many you got shows only the winning score, which the result shows anyway."
    } else if settings.padded || settings.method == hushpick::Method::Naive {
        "How many you got hints only at how long the client's list is."
    } else {
        "How many you got is a small leak: it depends on the client's list."
    };
    format!("{first} {traffic}")
}
