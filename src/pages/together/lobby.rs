//! What a student sees on scanning the invitation.

use hushpick_files::text::count;
use hushpick_together::{Action, Invitation, Role, Seat};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::opening::Place;
use super::step::Step;
use super::{links, store};
use crate::browser::history;
use crate::state::presets;
use crate::ui::{Problem, Title};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub invitation: Invitation,
    /// Those that this browser holds.
    pub seats: Vec<Seat>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Lobby(Props { invitation, seats, ongo }: &Props) -> Html {
    let refusal = use_state(|| None);
    let take = |role: Role| {
        let (action, ongo, refusal) =
            (Action::Take(role, invitation.clone()), ongo.clone(), refusal.setter());
        move |_| {
            let (action, ongo, refusal) = (action.clone(), ongo.clone(), refusal.clone());
            spawn_local(async move {
                match store::apply(role, &action).await {
                    Ok(_) => ongo.emit(Place::Seated(role)),
                    Err(problem) => refusal.set(Some(problem)),
                }
            });
        }
    };
    let (held, others): (Vec<Seat>, Vec<Seat>) =
        seats.iter().cloned().partition(|seat| seat.invitation() == invitation);
    let (databases, noun) = (invitation.databases(), presets::noun_for(invitation.catalog()));
    let offer = |role: Role| {
        let (class, job) = match role {
            Role::Client => ("client", format!("Secretly ticks the {noun}s they want, then asks.")),
            Role::Server => (
                "server",
                format!("Secretly ticks the {noun}s they have, then gives each database a copy."),
            ),
            Role::Database(_) => {
                ("server", "Does sums for the client, and tells no one else.".into())
            }
        };
        let replaces = others.iter().any(|seat| seat.role() == role);
        html! {
            <button type="button" class={classes!("offer", class)} onclick={take(role)}>
                <strong>{ role.title() }</strong>
                { " " }
                <span>{ job }</span>
                if replaces {
                    <span class="muted">{ " Wipes your seat from an earlier invitation." }</span>
                }
            </button>
        }
    };
    let free = Role::all(databases).filter(|&role| held.iter().all(|seat| seat.role() != role));
    html! {
        <Step title="Choose your seat">
            <CarryOn seats={held.clone()} {ongo} />
            <p>
                if let Some(title) = invitation.title() { <Title text={title.to_owned()} />{ ". " } }
                { format!("Get into a team of {}, and agree who takes which seat: ", databases + 2) }
                { format!("one client, one server and {}. ", count(databases, "database")) }
                { format!("You will find {} without the client and the server seeing each other's lists.", aim(invitation)) }
            </p>
            if let Some(problem) = &*refusal { <Problem message={problem.to_string()} /> }
            <div class="offers">{ for free.map(offer) }</div>
            <Alone invitation={invitation.clone()} />
            <button type="button" class="quiet" onclick={ongo.reform(|_| Place::Inviting)}>
                { "Make an invitation of your own" }
            </button>
        </Step>
    }
}

/// What a run finds, to go within a sentence.
pub fn aim(invitation: &Invitation) -> String {
    let noun = presets::noun_for(invitation.catalog());
    match invitation.settings().threshold {
        Some(least) => format!("the {noun}s on both lists, if there are at least {least},"),
        None => format!("the best {noun}s on both lists"),
    }
}

#[derive(PartialEq, Properties)]
pub struct AloneProps {
    pub invitation: Invitation,
}

#[component]
pub fn Alone(AloneProps { invitation }: &AloneProps) -> Html {
    let href = history::address_with(&links::to_invitation(invitation));
    html! {
        <p class="muted">
            { "Trying it alone? " }
            <a {href} target="_blank" rel="noopener">{ "Open another window" }</a>
            { " for each seat, and type the codes from one into the next." }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct CarryOnProps {
    pub seats: Vec<Seat>,
    pub ongo: Callback<Place>,
}

/// The way back to seats that this browser already holds.
#[component]
pub fn CarryOn(CarryOnProps { seats, ongo }: &CarryOnProps) -> Html {
    let button = |seat: &Seat| {
        let (role, team) = (seat.role(), seat.team().map(|team| format!(" in {team}")));
        html! {
            <button
                type="button"
                class="primary"
                onclick={ongo.reform(move |_| Place::Seated(role))}
            >
                { format!("Carry on as {role}{}", team.unwrap_or_default()) }
            </button>
        }
    };
    html! {
        if !seats.is_empty() {
            <div class="controls carry-on">{ for seats.iter().map(button) }</div>
        }
    }
}
