//! One seat: who you are, what just happened, what to do now, and the way out.

mod boards;
mod choose;
mod client;
mod compare;
mod database;
mod entry;
mod exits;
mod findings;
mod learned;
mod private;
mod server;
mod sum;

use hushpick_together::{
    Action, Carried, ClientScreen, DatabaseScreen, Invitation, Link, Problem, Role, Screen, Seat,
    ServerScreen,
};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::opening::Place;
use super::store;
use crate::ui;
use {
    choose::Choose, client::ClientStep, database::DatabaseStep, exits::Exits, server::ServerStep,
};

/// What a step may know of its seat, and do to it.
#[derive(Clone, PartialEq)]
pub struct Handle {
    pub invitation: Invitation,
    pub role: Role,
    /// For a button, whose refusal is shown at the top.
    pub onpress: Callback<Action>,
    /// For a field, which shows its refusal beside it.
    pub onenter: Callback<Result<Action, Problem>>,
    /// Why what was last entered was refused.
    pub refusal: Html,
}

impl Handle {
    pub fn pressed(&self, action: Action) -> Callback<MouseEvent> {
        self.onpress.reform(move |_| action.clone())
    }
}

#[derive(Clone, PartialEq)]
enum Notice {
    None,
    Received(String),
    Refused { problem: Problem, action: Option<Action>, in_field: bool },
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub seat: Seat,
    /// A message that came in the address, to be taken in once.
    pub link: Option<Link>,
    /// Storage has changed.
    pub onchange: Callback<()>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn SeatPage(Props { seat, link, onchange, ongo }: &Props) -> Html {
    let (notice, is_busy) = (use_state(|| Notice::None), use_mut_ref(|| false));
    let (role, invitation) = (seat.role(), seat.invitation().clone());
    let act = {
        let (notice, onchange, ongo) = (notice.setter(), onchange.clone(), ongo.clone());
        let lobby = Place::Lobby(invitation.clone());
        Callback::from(move |(action, in_field): (Result<Action, Problem>, bool)| {
            let action = match action {
                Ok(action) => action,
                Err(problem) => {
                    return notice.set(Notice::Refused { problem, action: None, in_field });
                }
            };
            // A double tap is one action.
            if !matches!(action, Action::Tick(_)) && is_busy.replace(true) {
                return;
            }
            let (notice, onchange, ongo) = (notice.clone(), onchange.clone(), ongo.clone());
            let (is_busy, lobby) = (is_busy.clone(), lobby.clone());
            spawn_local(async move {
                let result = store::apply(role, &action).await;
                is_busy.replace(false);
                match result {
                    Ok(_) if action == Action::Leave => ongo.emit(lobby),
                    Ok(taken) => notice
                        .set(taken.map_or(Notice::None, |taken| Notice::Received(taken.name()))),
                    Err(problem) => {
                        // The field may be gone once the screen has caught up.
                        let in_field = in_field && problem != Problem::Moved;
                        notice.set(Notice::Refused { problem, action: Some(action), in_field });
                    }
                }
                onchange.emit(());
            });
        })
    };
    let onpress = act.reform(|action| (Ok(action), false));
    use_effect_with(link.clone(), {
        let onpress = onpress.clone();
        move |link| {
            if let Some(link) = link.clone() {
                onpress.emit(Action::Receive(Carried::Link(link.into())));
            }
        }
    });
    let refusal = |beside_field: bool| match &*notice {
        Notice::Refused { problem, action, in_field } if *in_field == beside_field => {
            html! { <Refusal problem={problem.clone()} action={action.clone()} onpress={&onpress} /> }
        }
        _ => Html::default(),
    };
    let onenter = act.reform(|action| (action, true));
    let handle =
        Handle { invitation, role, onpress: onpress.clone(), onenter, refusal: refusal(true) };
    let screen = seat.screen();
    let (phases, current) = phases(role, screen.as_ref().ok());
    let step = match (screen, handle.clone()) {
        (Ok(Screen::Choose(list)), handle) => html! { <Choose {handle} {list} /> },
        (Ok(Screen::Client(screen)), handle) => html! { <ClientStep {handle} {screen} /> },
        (Ok(Screen::Server(screen)), handle) => html! { <ServerStep {handle} {screen} /> },
        (Ok(Screen::Database(screen)), handle) => html! { <DatabaseStep {handle} {screen} /> },
        (Err(_), _) => {
            html! {
                <ui::Problem
                    message="What this browser stored for this seat is damaged. Leave the seat, and take it again."
                />
            }
        }
    };
    html! {
        <div class={classes!("seat", if role == Role::Client { "client" } else { "server" })}>
            <p class="badge">
                <strong data-testid="role">{ format!("You are {role}") }</strong>
                if let Some(team) = seat.team() {
                    <span data-testid="team">{ team.to_string() }</span>
                }
            </p>
            <ol class="phases" aria-label="Progress">
                for (place, phase) in phases.iter().enumerate() {
                    <li aria-current={(place == current).then_some("step")}>{ *phase }</li>
                }
            </ol>
            <p class="received" role="status">
                if let Notice::Received(name) = &*notice { { format!("Got {name}.") } }
            </p>
            { refusal(false) }
            { step }
            <Exits
                {handle}
                has_run={seat.team().is_some()}
                is_over={current + 1 == phases.len()}
                {ongo}
            />
        </div>
    }
}

fn phases(role: Role, screen: Option<&Screen>) -> (&'static [&'static str], usize) {
    let phases: &[_] = match role {
        Role::Client => &["Tick", "Join", "Ask", "Announce", "Learn"],
        Role::Server => &["Tick", "Deal", "Wait", "Learn"],
        Role::Database(_) => &["Get the deal", "Answer", "Learn"],
    };
    let current = match screen {
        None | Some(Screen::Choose(_) | Screen::Database(DatabaseScreen::Join)) => 0,
        Some(Screen::Client(ClientScreen::Ask { .. } | ClientScreen::Review(_)))
        | Some(Screen::Server(ServerScreen::Wait { .. })) => 2,
        Some(Screen::Client(ClientScreen::Announce { .. })) => 3,
        Some(Screen::Client(ClientScreen::End(_)))
        | Some(Screen::Server(ServerScreen::End { .. }))
        | Some(Screen::Database(DatabaseScreen::End { .. })) => phases.len() - 1,
        Some(_) => 1,
    };
    (phases, current)
}

#[derive(PartialEq, Properties)]
struct RefusalProps {
    problem: Problem,
    action: Option<Action>,
    onpress: Callback<Action>,
}

#[component]
fn Refusal(RefusalProps { problem, action, onpress }: &RefusalProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), problem.clone()), |(node, _)| {
        if let Some(frame) =
            node.cast::<web_sys::Element>().map(|own| own.get_bounding_client_rect())
        {
            crate::browser::screen::reveal(frame.top()..frame.bottom());
        }
    });
    let switch = match (problem, action.clone()) {
        (Problem::OtherTeam { theirs, invites: true, .. }, Some(Action::Receive(carried))) => {
            html! {
                <button
                    type="button"
                    onclick={onpress.reform(move |_| Action::Switch(carried.clone()))}
                >
                    { format!("This is my server: leave my run and join {theirs}") }
                </button>
            }
        }
        _ => Html::default(),
    };
    html! {
        <div class="stack" ref={node}>
            <ui::Problem id="refusal" message={problem.to_string()} />
            { switch }
        </div>
    }
}
