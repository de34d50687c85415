use hushpick::Party;
use hushpick_files::text::count;
use hushpick_together::{Action, ClientScreen, Inquiry, Invitation, Kind, Note, Sent};
use yew::prelude::*;

use super::boards::{ListBoard, excerpt, knowledge, yes_or_no};
use super::entry::receive;
use super::learned::winner_list;
use super::private::{Cover, Private};
use super::review::Review;
use super::{Handle, findings};
use crate::pages::together::{handout::Handout, step::Step};
use crate::stage::Column;
use crate::ui::{Legend, Prose, RunMap, button, methods};

pub fn client_step(handle: &Handle, screen: &ClientScreen) -> Html {
    let invitation = &handle.invitation;
    let winners = |inquiry: &Inquiry| {
        let result = Vec::from_iter(inquiry.outcome.iter().flat_map(|end| end.solution.clone()));
        winner_list(invitation, &result)
    };
    match screen {
        ClientScreen::Join => html! {
            <Step key="join" title="Get the team code from the server">
                <p>
                    { "The server's screen shows it once they have ticked their list. It keeps your messages apart from other teams'." }
                </p>
                { receive(handle, "Scan [!the server's screen]", &[Kind::Welcome]) }
                { handle.button(Action::Restart, "Back to my list") }
            </Step>
        },
        ClientScreen::Ask { note, inquiry } => {
            let place = inquiry.sent.iter().filter(|sent| sent.answer.is_some()).count();
            html! {
                <Ask
                    key={format!("{} {place}", note.team)}
                    handle={handle.clone()}
                    note={note.clone()}
                    inquiry={inquiry.clone()}
                    is_first={place == 0}
                />
            }
        }
        ClientScreen::Review(inquiry) => html! {
            <Step key={inquiry.rounds.len()} title="In private: what the answers say">
                <Cover handle={handle.clone()} label="your question and your list">
                    <Review handle={handle.clone()} inquiry={inquiry.clone()} />
                </Cover>
            </Step>
        },
        ClientScreen::Announce { inquiry, .. } if handle.desk.is_alone() => html! {
            <Step key="announce" title="Announce the result">
                { winners(inquiry) }
                { handle.onward(Action::Pass, "Tell the server and the databases") }
            </Step>
        },
        ClientScreen::Announce { note, inquiry } => html! {
            <Step key="announce" title="Show the result to your whole team">
                <p>{ "Everyone else scans this, or types its code." }</p>
                <Handout invitation={invitation.clone()} note={note.clone()} />
                { handle.onward(Action::Turn(inquiry.rounds.len() + 1), "They all have it. See what I learned") }
                { winners(inquiry) }
            </Step>
        },
        ClientScreen::End(inquiry) => html! {
            <Step key="end" title="What you learned">
                { winners(inquiry) }
                <Cover handle={handle.clone()} label="your list, and the map of the run">
                    { learned(handle, inquiry) }
                </Cover>
                if !handle.desk.is_alone() {
                    { handle.button(Action::Turn(inquiry.rounds.len()), "Show the result's code again") }
                }
            </Step>
        },
    }
}

#[derive(PartialEq, Properties)]
struct AskProps {
    handle: Handle,
    note: Note,
    inquiry: Inquiry,
    is_first: bool,
}

/// Shows a query. The screen is held up to a database, so it must not show the question. The client
/// reads the first round's questions beforehand, and later ones with the previous round's answers.
#[component]
fn Ask(AskProps { handle, note, inquiry, is_first }: &AskProps) -> Html {
    let (is_briefed, database) = (use_state(|| !is_first), note.database());
    let workings = inquiry.awaited().map(|sent| workings(handle, inquiry, sent));
    if handle.desk.is_alone() {
        return html! {
            <Step title={format!("Send this query to Database {database}")}>
                { workings }
                <div class="pinned">
                    { handle.onward(Action::Pass, "Send it, and get the answer") }
                </div>
            </Step>
        };
    }
    if !*is_briefed {
        return html! {
            <Step key="brief" title="In private: what you ask first">
                <Cover handle={handle.clone()} label="part of your list">
                    { findings::questions(handle, inquiry) }
                    <p>{ "On its own, each query looks like pure chance." }</p>
                    { button("primary onward", "Show the first query", Callback::from(move |_| is_briefed.set(true))) }
                </Cover>
            </Step>
        };
    }
    let sitting = handle.desk.sitting();
    let is_servers =
        sitting.is_some_and(|own| own.is_on_servers_phone(database, handle.invitation.databases()));
    html! {
        <Step key="show" title={format!("Show this query to Database {database} only")}>
            if is_servers {
                <p>{ format!("The server's phone plays Database {database}.") }</p>
            } else if *is_first {
                <p>{ "They need their deal from the server first." }</p>
            }
            <Handout invitation={handle.invitation.clone()} note={note.clone()} />
            { receive(handle, &format!("Then scan [!Database {database}'s answer]"), &[Kind::Answer]) }
            <Private handle={handle.clone()} label="what this query asks">{ workings }</Private>
        </Step>
    }
}

fn workings(handle: &Handle, inquiry: &Inquiry, sent: &Sent) -> Html {
    let (invitation, telling) = (&handle.invitation, handle.telling());
    let rows = &invitation.rows()[sent.query.mask() - 1];
    let list = Vec::from_iter((0..rows.len()).filter(|&row| inquiry.list.contains(&rows[row])));
    html! {
        <>
            { findings::list(handle, "questions", vec![telling.asks(invitation, inquiry, sent)]) }
            <ListBoard
                catalog={excerpt(invitation.catalog(), rows)}
                party={Party::Client}
                {list}
                with_scores=false
            >
                { telling.query_columns(invitation, sent) }
            </ListBoard>
        </>
    }
}

fn learned(handle: &Handle, inquiry: &Inquiry) -> Html {
    let (invitation, hidden) = (&handle.invitation, handle.desk.hidden_list());
    let revealed = hidden.as_ref().map(|list| {
        html! { <Column name="server" cells={yes_or_no(invitation.catalog(), list)} /> }
    });
    html! {
        <>
            <p data-testid="learned"><Prose text={summary(invitation, inquiry)} /></p>
            if hidden.is_some() {
                <p>
                    { "The last column is the server's hidden list. In a real run you would never see it." }
                </p>
            }
            { knowledge(invitation, inquiry, revealed.unwrap_or_default()) }
            <details
                class="map"
            >
                <summary>{ "Open the map of the run" }</summary>
                <p class="muted">
                    { format!("Each mark is one {} that you received.", unit(invitation)) }
                </p>
                <Legend />
                <RunMap
                    databases={invitation.databases()}
                    rows={handle.telling().map(invitation, inquiry)}
                />
            </details>
        </>
    }
}

fn unit(invitation: &Invitation) -> &'static str {
    methods::unit(invitation.settings().method)
}

fn summary(invitation: &Invitation, inquiry: &Inquiry) -> String {
    let Some(outcome) = &inquiry.outcome else { return String::new() };
    let (items, cost) = (invitation.catalog().len(), outcome.cost);
    let settled = (0..items).filter(|&item| inquiry.knows(item).is_some()).count();
    let shared = outcome
        .overlap
        .map(|shared| format!(" You also know how many are on both lists: {shared}."));
    format!(
        "For {settled} of the {items} rows you now know whether the server has it.{}{} \
         In {} you received {}: that is the download, [D] = {}.",
        shared.unwrap_or_default(),
        if settled < items { " The rest stayed hidden." } else { "" },
        count(cost.rounds, "round"),
        count(cost.download, unit(invitation)),
        cost.download,
    )
}
