use hushpick::Party;
use hushpick_together::{Action, Kind, Role, ServerScreen};
use yew::prelude::*;

use super::Handle;
use super::boards::ListBoard;
use super::entry::Receive;
use super::learned::{self, Winners};
use super::private::Private;
use crate::pages::together::{handout::Handout, step::Step};
use crate::ui::Prose;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub screen: ServerScreen,
}

#[component]
pub fn ServerStep(Props { handle, screen }: &Props) -> Html {
    let (invitation, databases) = (&handle.invitation, handle.invitation.databases());
    let board = |list: &[usize], winners: &[usize]| {
        html! {
            <ListBoard
                catalog={invitation.catalog().clone()}
                party={Party::Server}
                list={list.to_vec()}
                winners={winners.to_vec()}
            />
        }
    };
    let reader = |page: usize| if page == 0 { Role::Client } else { Role::Database(page) };
    match screen {
        ServerScreen::Deal { page, message, list } => {
            let (title, contents) = match reader(*page) {
                Role::Client => (
                    "Show this to the client".into(),
                    "It is only your team's number, so it is no secret.",
                ),
                database => (
                    format!("Show this to {database} only"),
                    "It is their deal: your list, and random masks to hide it in their answers. [!The client must not see it.]",
                ),
            };
            let onward = match *page < databases {
                true => format!("They have it. Next: {}", reader(page + 1)),
                false => "They have it. Finish dealing".into(),
            };
            html! {
                <Step key={*page} {title}>
                    <p><Prose text={contents} /></p>
                    <Handout invitation={invitation.clone()} message={message.clone()} />
                    if *page == 0 {
                        <p>{ "What comes next is secret, so first turn away from the client." }</p>
                    }
                    <button
                        type="button"
                        class="primary onward"
                        onclick={handle.pressed(Action::Turn(page + 1))}
                    >
                        { onward }
                    </button>
                    if let Some(before) = page.checked_sub(1) {
                        <button type="button" onclick={handle.pressed(Action::Turn(before))}>
                            { format!("Back to {}", reader(before)) }
                        </button>
                    }
                    <Private
                        label="my list"
                    >
                        { board(list, &[]) }
                    </Private>
                </Step>
            }
        }
        ServerScreen::Wait { list } => html! {
            <Step key="wait" title="Wait for the client's result">
                <p>
                    { "Your databases now answer the client for you. Do not look at their screens or the client's: two queries side by side would show you what the client wants." }
                </p>
                <Receive
                    handle={handle.clone()}
                    what="When the client announces [!the result], scan it"
                    kinds={&[Kind::Result][..]}
                />
                <button type="button" onclick={handle.pressed(Action::Turn(databases))}>
                    { "Someone missed their code: go back" }
                </button>
                <Private label="my list">{ board(list, &[]) }</Private>
            </Step>
        },
        ServerScreen::End { list, result } => html! {
            <Step key="end" title="What you learned">
                <Winners invitation={invitation.clone()} result={result.clone()} />
                <p>
                    { "You saw no query and no answer, only the result. " }
                    { learned::from_result(invitation, result) }
                </p>
                <p class="muted">
                    { "You trusted the databases with your list, and the client to ask honestly: nobody can check a query, and a cheating client could have read your list." }
                </p>
                { board(list, result) }
            </Step>
        },
    }
}
