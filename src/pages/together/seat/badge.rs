//! The top of a seat: who you are, and how far you have come.

use hushpick_together::{Action, ClientScreen, DatabaseScreen, Role, Screen, ServerScreen};
use yew::prelude::*;

use super::Handle;
use crate::pages::together::sittings;
use crate::ui::{Face, Mood, Phases, toggle_button};

pub fn badge(handle: &Handle, screen: &Option<Screen>) -> Html {
    let (desk, role) = (&handle.desk, handle.role);
    let (names, current) = phases(role, screen.as_ref());
    let mood = if current + 1 == names.len() { Mood::Glad } else { Mood::Calm };
    let played = Vec::from_iter(desk.played().map(|seat| seat.role()));
    let tab = |&other: &Role| {
        toggle_button(other.title(), other == role, handle.pressed(Action::Show(other)))
    };
    html! {
        <>
            <p class="badge">
                <Face who={sittings::face(role)} {mood} />
                <strong data-testid="role">
                    { format!("You are {}", sittings::played_at(desk)) }
                </strong>
                if desk.is_alone() {
                    <span>{ "playing alone" }</span>
                } else if let Some(team) = desk.team() {
                    <span data-testid="team">{ team.to_string() }</span>
                }
            </p>
            if played.len() > 1 && desk.team().is_some() {
                <div class="controls own-seats" role="group" aria-label="Your seats">
                    { for played.iter().map(tab) }
                </div>
            }
            <Phases
                label="Progress"
                {names}
                current={Some(current)}
            />
        </>
    }
}

fn phases(role: Role, screen: Option<&Screen>) -> (Vec<&'static str>, usize) {
    let names = match role {
        Role::Client => vec!["Tick", "Join", "Ask", "Announce", "Learn"],
        Role::Server => vec!["Tick", "Deal", "Guess", "Learn"],
        Role::Database(_) => vec!["Get the deal", "Answer", "Learn"],
    };
    let current = match screen {
        Some(screen) if screen.is_end() => names.len() - 1,
        None | Some(Screen::Choose(_) | Screen::Database(DatabaseScreen::Join)) => 0,
        Some(Screen::Client(ClientScreen::Ask { .. } | ClientScreen::Review(_)))
        | Some(Screen::Server(ServerScreen::Wait { .. })) => 2,
        Some(Screen::Client(ClientScreen::Announce { .. })) => 3,
        Some(_) => 1,
    };
    (names, current)
}
