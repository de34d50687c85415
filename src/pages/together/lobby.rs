//! What a student sees on scanning the invitation.

use hushpick_together::{Action, Desk, Device, Invitation, Sitting};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::carry_on::carry_on;
use super::opening::{Hint, Place};
use super::step::Step;
use super::{sittings, store};
use crate::ui::{Face, Modal, Problem, Prose, button, toggle_button, whole_title};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub invitation: Invitation,
    pub hint: Hint,
    pub device: Device,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Lobby(Props { invitation, hint, device, ongo }: &Props) -> Html {
    let held = Vec::from_iter(device.under(invitation.id()).map(|desk| desk.1.clone()));
    let (databases, seats) = (invitation.databases(), invitation.databases() + 2);
    let people = use_state(|| match hint {
        Hint::People(people) | Hint::Played(Sitting { people, .. }) => *people,
        Hint::None => held.iter().find_map(Desk::sitting).map_or(seats, |held| held.people),
    });
    let (refusal, doubt) = (use_state(|| None), use_state(|| None));
    let act = {
        let (ongo, refusal, doubt) = (ongo.clone(), refusal.setter(), doubt.setter());
        Callback::from(move |(sitting, action): (Sitting, Action)| {
            let (ongo, refusal) = (ongo.clone(), refusal.clone());
            doubt.set(None);
            spawn_local(async move {
                match store::apply(sitting.role, &action).await {
                    Ok(acted) => ongo.emit(Place::Seated(acted.role)),
                    Err(problem) => refusal.set(Some(problem)),
                }
            });
        })
    };
    let pressed = |sitting: Sitting, take: fn(Sitting, Invitation) -> Action| {
        let action = take(sitting, invitation.clone());
        act.reform(move |_: MouseEvent| (sitting, action.clone()))
    };
    let unfinished = Vec::from_iter(held.iter().filter(|desk| !desk.is_over()));
    let suggested = if let Hint::Played(last) = hint { Some(last.next(databases)) } else { None };
    let offer = |sitting: Sitting| {
        let doubt = doubt.setter();
        let onclick = match unfinished.is_empty() {
            true => pressed(sitting, Action::Take),
            false => Callback::from(move |_| doubt.set(Some(sitting))),
        };
        let earlier = device.desk(sitting.role).and_then(Desk::invitation);
        html! {
            <button
                type="button"
                class={classes!("offer", sittings::side(sitting.role))}
                {onclick}
            >
                <Face who={sittings::face(sitting.role)} />
                <strong>{ sittings::title(sitting, invitation) }</strong>
                { " " }
                <span>{ sittings::job(sitting, invitation) }</span>
                if suggested == Some(sitting) { <em>{ " Suggested for you" }</em> }
                if earlier.is_some_and(|earlier| earlier != invitation) {
                    <span class="muted">{ " Wipes your seat from an earlier invitation." }</span>
                }
            </button>
        }
    };
    let size = |number: usize| {
        let (is_chosen, people) = (*people == number, people.setter());
        let label = if number > seats { format!("{number}+") } else { number.to_string() };
        toggle_button(label, is_chosen, Callback::from(move |_| people.set(number)))
    };
    let question = doubt.map(|sitting| {
        let names = Vec::from_iter(unfinished.iter().map(|desk| sittings::played_at(desk)));
        let close = {
            let doubt = doubt.setter();
            Callback::from(move |()| doubt.set(None))
        };
        html! {
            <Modal title="Give up your seat?" onclose={close}>
                <div class="stack">
                    <p>
                        { format!("In this browser you are already {}. A seat that you give up is wiped, and its team cannot finish that run.", names.join(", and ")) }
                    </p>
                    { button("primary", format!("Give it up, and be {}", sittings::name(sitting, invitation)), pressed(sitting, Action::Take)) }
                    if device.clashes(sitting, invitation).is_empty() {
                        { button("", "Keep it: I play several seats, each in its own window", pressed(sitting, Action::TakeAlso)) }
                    }
                </div>
            </Modal>
        }
    });
    let mut free = Sitting::all(*people, databases);
    free.retain(|&sitting| held.iter().all(|desk| desk.sitting() != Some(sitting)));
    html! {
        <Step title="Choose your seat">
            { carry_on(&held, ongo) }
            if let (Hint::Played(last), Some(next)) = (hint, suggested) {
                <p data-testid="swap">
                    { format!("Your old seat is wiped. You were {}, so swap: try being {}.", sittings::name(*last, invitation), sittings::name(next, invitation)) }
                </p>
            } else {
                <p>
                    if let Some(title) = invitation.title() { { whole_title(title) }{ ". " } }
                    { format!("You will find {} without the client and the server seeing each other's lists.", sittings::aim(invitation)) }
                </p>
            }
            <h3 id="team-size">{ "How many people are in your team?" }</h3>
            <div class="controls sizes" role="group" aria-labelledby="team-size">
                { for (1..=seats + 1).map(size) }
            </div>
            <p role="status">{ advice(*people, seats) }</p>
            if let Some(problem) = &*refusal { <Problem message={problem.to_string()} /> }
            <div class="offers">{ for free.into_iter().map(offer) }</div>
            if let Some(text) = sittings::privacy_cost(*people, invitation) {
                <p class="limit" data-testid="cost"><Prose {text} /></p>
            }
            <p
                class="muted"
            >
                { format!("This is invitation {}. If you scanned it from an iPhone's Control Centre, scan it again with the Camera app, or your seat will be lost.", invitation.number()) }
            </p>
            { button("quiet", "Make an invitation of your own", ongo.reform(|_| Place::Inviting)) }
            { question }
        </Step>
    }
}

fn advice(people: usize, seats: usize) -> String {
    match people {
        1 => "Choose a seat. This device plays the others, with a hidden random list.".into(),
        _ if people > seats => format!(
            "There are {seats} seats. Let two people share a phone, or split into smaller teams."
        ),
        _ => "Everyone chooses the same number, and then a different seat:".into(),
    }
}
