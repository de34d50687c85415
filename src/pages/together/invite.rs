//! What the lecturer shows.

use std::rc::Rc;

use hushpick::{Goal, Scenario};
use hushpick_files::text::{count, score};
use hushpick_together::reach::{self, Reach};
use hushpick_together::{Invitation, Seat};
use yew::prelude::*;

use super::links;
use super::lobby::{Alone, CarryOn, aim};
use super::opening::Place;
use crate::browser::history;
use crate::state::{Page, presets};
use crate::ui::{CopyLink, Problem, Prose, QrCode, Title, methods, text_of};

/// Past this many characters, a QR code has more than a hundred squares a side.
const DENSE: usize = 900;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    /// Those that this browser holds.
    pub seats: Vec<Seat>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Invite(Props { scenario, seats, ongo }: &Props) -> Html {
    let made = use_memo(scenario.clone(), |scenario| Invitation::new(scenario));
    let hosted = use_state(String::new);
    let change = html! {
        <a href={Page::Run.route()}>{ "Change the items or settings on the Run page" }</a>
    };
    let invitation = match &*made {
        Ok(invitation) => invitation,
        Err(problem) => {
            return html! {
                <section class="step">
                    <CarryOn seats={seats.clone()} {ongo} />
                    <h2>{ "Run it between your phones" }</h2>
                    <Problem message={problem.to_string()} />
                    <p>{ change }</p>
                </section>
            };
        }
    };
    let (fragment, base) = (links::to_invitation(invitation), hosted.trim());
    let is_hosted = reach::of(base) == Reach::Anyone;
    let address = AttrValue::from(match base.split('#').next().filter(|_| is_hosted) {
        Some(base) => format!("{base}{fragment}"),
        None => history::address_with(&fragment),
    });
    let oninput = {
        let hosted = hosted.setter();
        move |event: InputEvent| hosted.set(text_of(&event))
    };
    let sit = {
        let invitation = invitation.clone();
        ongo.reform(move |_| Place::Lobby(invitation.clone()))
    };
    let (catalog, databases) = (invitation.catalog(), invitation.databases());
    html! {
        <section class="invite">
            <div class="stack">
                <CarryOn seats={seats.clone()} {ongo} />
                <h2>{ "Run it between your phones" }</h2>
                <ol class="orders">
                    <li>
                        <Prose
                            text={format!("Get into [!teams of {}]: a client, a server and {}.", databases + 2, count(databases, "database"))}
                        />
                    </li>
                    <li>
                        <Prose
                            text="[!Everyone scans this code] with their phone's camera, and takes a different seat."
                        />
                    </li>
                    <li>
                        { "Do what your screen says. You carry every message yourselves: nothing goes over the network." }
                    </li>
                </ol>
                <p>
                    { format!("Each team finds {} without the client and the server seeing each other's lists.", aim(invitation)) }
                </p>
                if let Some(cause) = unreachable(&history::address()) {
                    <div
                        class={classes!("stack", "reach", if is_hosted { "limit" } else { "problem" })}
                        data-testid="reach"
                    >
                        <p role="status">
                            if is_hosted {
                                { "The code now opens that copy. Scan it once yourself to be sure." }
                            } else {
                                <strong>{ "Phones cannot open this invitation: " }</strong>
                                { cause }
                                { " Put the dist folder from scripts/build on any static web host, and give its address here. Or try it alone, in windows on this computer." }
                            }
                        </p>
                        <input
                            type="url"
                            aria-label="Web address of a hosted Hushpick"
                            placeholder="https://example.org/hushpick/"
                            value={(*hosted).clone()}
                            {oninput}
                        />
                        if !base.is_empty() && !is_hosted {
                            <p>
                                { "That is not an address that phones can open. It must start with https:// or http://, and name another computer." }
                            </p>
                        }
                    </div>
                }
                <div
                    class="stack public"
                >
                    <h3>
                        if let Some(title) = invitation.title() {
                            <Title text={title.to_owned()} />
                            { ": " }
                        }
                        { format!("{} and their scores", count(catalog.len(), presets::noun_for(catalog))) }
                    </h3>
                    <p class="muted">
                        <Prose text={terms(scenario, invitation)} />
                        { " " }
                        { change }
                        { "." }
                    </p>
                    <ul translate="no">
                        for item in 0..catalog.len() {
                            <li>
                                <bdi>{ catalog.label(item) }</bdi>
                                { " " }
                                <span class="muted">{ score(catalog.score(item)) }</span>
                            </li>
                        }
                    </ul>
                </div>
            </div>
            <div class="stack ticket">
                <QrCode address={&address} />
                if address.len() > DENSE {
                    <p class="limit">
                        { "So many titles are too much to scan from across a room. Post the link on your course page or in its chat." }
                    </p>
                }
                <CopyLink
                    {address}
                />
                <button type="button" onclick={sit}>{ "Take a seat on this device" }</button>
                <Alone invitation={invitation.clone()} />
            </div>
        </section>
    }
}

fn unreachable(address: &str) -> Option<&'static str> {
    match reach::of(address) {
        Reach::Anyone => None,
        Reach::Loopback => {
            Some("its address means \"this computer\", which on a phone is the phone.")
        }
        Reach::File => Some("this page is a file on this computer."),
    }
}

/// The settings, and where they differ from the scenario's.
fn terms(scenario: &Scenario, invitation: &Invitation) -> String {
    let (given, settings, order) =
        (scenario.settings(), invitation.settings(), invitation.field().order());
    let mut text = format!(
        "The invitation holds these and the settings, and no list. Method: {}{}. {} ",
        methods::label(settings.method),
        if settings.padded { ", padded" } else { "" },
        methods::about(settings.method)
    );
    if settings.threshold.is_none() {
        text +=
            if settings.goal == Goal::Max { "Highest score wins. " } else { "Lowest score wins. " };
    }
    text += &format!("Numbers wrap around at [q] = {order}.");
    if let Some(asked) = given.field.filter(|&asked| asked != order && !invitation.sweeps()) {
        text +=
            &format!(" Your {asked} is too small for the longest list that a student could tick.");
    }
    if given.assume_overlap {
        text += " Students tick their own lists, so these are not assumed to meet.";
    }
    text
}
