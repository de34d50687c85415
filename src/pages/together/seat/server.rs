use hushpick::Party;
use hushpick::method::CheatLearns;
use hushpick_together::{Action, Kind, Note, Role, ServerScreen};
use yew::prelude::*;

use super::boards::ListBoard;
use super::entry::receive;
use super::learned::{self, winner_list};
use super::private::{Cover, Private};
use super::{Handle, exposure, guess};
use crate::pages::together::{handout::Handout, step::Step};
use crate::ui::Prose;

pub fn server_step(handle: &Handle, screen: &ServerScreen) -> Html {
    let invitation = &handle.invitation;
    let is_database = handle.desk.played().count() > 1;
    match screen {
        ServerScreen::Deal { page, note, list } => deal(handle, *page, note, list),
        ServerScreen::Wait { guess, .. } if handle.desk.is_alone() => html! {
            <Step key="wait" title="Guess the client's list">
                <p>
                    { "Each database now has a copy of your list, and will answer the client for you. You will see no query. Tick what you think the client wants." }
                </p>
                { guess::form(handle, guess) }
                <div class="pinned">{ handle.onward(Action::Pass, "Let the client ask") }</div>
            </Step>
        },
        ServerScreen::Wait { list, guess } => {
            let (what, kinds) = match is_database {
                true => (
                    "When the client brings [!a query or the result], scan it",
                    &[Kind::Query, Kind::Result][..],
                ),
                false => ("When the client announces [!the result], scan it", &[Kind::Result][..]),
            };
            html! {
                <Step key="wait" title="Wait for the client, and guess their list">
                    { receive(handle, what, kinds) }
                    <h3>{ "Meanwhile, make your guess" }</h3>
                    <p>
                        { "Tick what you think the client wants, without looking at anyone's screen. At the end you will see how you did." }
                    </p>
                    { guess::form(handle, guess) }
                    if let Some(&last) = pages(handle).last() {
                        { handle.button(Action::Turn(last), "Someone missed their code: go back") }
                    }
                    { own_list(handle, list) }
                </Step>
            }
        }
        ServerScreen::End { list, result, guess } => html! {
            <Step key="end" title="What you learned">
                { winner_list(invitation, result) }
                <Cover handle={handle.clone()} label="your list, and how well you guessed">
                    <p>
                        { "As the server you saw no query and no answer, only the result. " }
                        { learned::from_result(invitation, result) }
                    </p>
                    if is_database { { exposure::overheard(handle) } }
                    { guess::marked(handle, list, result, guess) }
                    if handle.desk.is_alone() { { exposure::overheard(handle) } }
                    <p class="muted" data-testid="trust">{ trust(handle) }</p>
                </Cover>
            </Step>
        },
    }
}

/// The pages of the seats that need a code, because they are on other devices.
fn pages(handle: &Handle) -> Vec<usize> {
    let all = 0..=handle.invitation.databases();
    all.filter(|&page| !handle.desk.holds(Role::dealt_on(page))).collect()
}

fn own_list(handle: &Handle, list: &[usize]) -> Html {
    let catalog = handle.invitation.catalog().clone();
    html! {
        <Private handle={handle.clone()} label="my list">
            <ListBoard {catalog} party={Party::Server} list={list.to_vec()} />
        </Private>
    }
}

fn deal(handle: &Handle, page: usize, note: &Note, list: &[usize]) -> Html {
    let (title, contents) = match Role::dealt_on(page) {
        Role::Client => {
            ("Show this to the client".into(), "It is only your team's number, so it is no secret.")
        }
        database => (
            format!("Show this to {database} only"),
            "It is their deal: your list, and random [@mask:masks] to hide it in their answers. [!The client must not see it.]",
        ),
    };
    let pages = pages(handle);
    let (before, after) =
        (pages.iter().rfind(|other| **other < page), pages.iter().find(|other| **other > page));
    let onward = match after {
        Some(&next) => format!("They have it. Next: {}", Role::dealt_on(next)),
        None => "They have it. Finish dealing".into(),
    };
    html! {
        <Step key={page} {title}>
            <p><Prose text={contents} /></p>
            <Handout invitation={handle.invitation.clone()} note={note.clone()} />
            if page == 0 && after.is_some() {
                <p>{ "What comes next is secret, so first turn away from the client." }</p>
            }
            { handle.onward(Action::Turn(page + 1), onward) }
            if let Some(&before) = before {
                { handle.button(Action::Turn(before), format!("Back to {}", Role::dealt_on(before))) }
            }
            { own_list(handle, list) }
        </Step>
    }
}

fn trust(handle: &Handle) -> &'static str {
    match handle.invitation.settings().method.facts().cheat_learns {
        // An invitation has masks for a question about every item, which is as good as the list.
        CheatLearns::Sums | CheatLearns::WholeList => {
            "You trusted the databases with your list, and the client to ask honestly: nobody can check a query, and a cheating client could have read your whole list."
        }
        CheatLearns::OneResult => {
            "You trusted the databases with your list. Even a cheating client gets only one result, but it could have claimed any list, and so read all that you have with one score of its choice."
        }
    }
}
