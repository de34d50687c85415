//! What the lecturer shows.

use std::rc::Rc;

use hushpick::{Goal, Scenario, Settings};
use hushpick_files::text::{count, score};
use hushpick_together::{Desk, Invitation};
use yew::prelude::*;

use super::carry_on::carry_on;
use super::opening::{Hint, Place};
use super::step::use_tab_title;
use super::{links, sittings, store};
use crate::browser::history;
use crate::state::{Page, presets};
use crate::ui::phone_address::{self, phone_address};
use crate::ui::{CopyLink, Problem, Prose, QrCode, Stepper, button, methods, whole_title};

/// Past this many characters, a QR code has more than a hundred squares a side.
const DENSE: usize = 900;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    /// Those at which someone sits in this browser.
    pub desks: Vec<Desk>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Invite(Props { scenario, desks, ongo }: &Props) -> Html {
    let (databases, typed) =
        (use_state(store::invited_databases), use_state(phone_address::remembered));
    let made = use_memo((scenario.clone(), *databases), |(scenario, databases)| {
        Invitation::new(scenario, *databases)
    });
    use_tab_title(Page::Together.name().into());
    let invitation = match &*made {
        Ok(invitation) => invitation,
        Err(problem) => {
            return html! {
                <section class="step">
                    { carry_on(desks, ongo) }
                    <h2>{ "Run it between your phones" }</h2>
                    <Problem message={problem.to_string()} />
                    <p>{ to_settings() }</p>
                </section>
            };
        }
    };
    let link = history::address_with(&links::to_invitation(invitation));
    let address = phone_address::for_phones(&link, &typed);
    let to_lobby = |hint: Hint| {
        let lobby = Place::Lobby(invitation.clone(), hint);
        ongo.reform(move |_: MouseEvent| lobby.clone())
    };
    let onchange = {
        let databases = databases.setter();
        move |number| {
            store::invite_databases(number);
            databases.set(number);
        }
    };
    let is_reachable = phone_address::page_is_reachable();
    let alone = html! {
        <div class="controls alone backstage">
            { button("primary", "Play alone", to_lobby(Hint::People(1))) }
            <p>{ "You take one seat, and this device plays the others." }</p>
        </div>
    };
    html! {
        <section class="invite">
            <div class="stack">
                if !is_reachable { { alone.clone() } }
                { carry_on(desks, ongo) }
                <h2>{ "Run it between your phones" }</h2>
                <ol class="orders">
                    <li>
                        <Prose
                            text={format!("Get into [!teams of {}]. Smaller teams work too.", *databases + 2)}
                        />
                    </li>
                    <li>
                        <Prose text="[!Everyone scans this code] with the Camera app." />
                        <small>
                            { "On an iPhone, do not use the scanner in Control Centre: it forgets your seat." }
                        </small>
                    </li>
                    <li>{ "Take a different seat each, and do what your screen says." }</li>
                </ol>
                <p class="aim">
                    { format!("Each team finds {} without the client and the server seeing each other's lists. You carry every message yourselves.", sittings::aim(invitation)) }
                </p>
                { phone_address("invitation", &typed) }
                if is_reachable { { alone } }
                <div class="controls databases backstage">
                    <Stepper
                        name="Databases"
                        label="Databases"
                        value={*databases}
                        allowed={Settings::DATABASES}
                        {onchange}
                    />
                    <p class="muted">
                        { "Each is one more seat. In a short run, a third database may get no query." }
                    </p>
                </div>
                { contents(scenario, invitation) }
            </div>
            <div class="stack ticket">
                <QrCode address={&address} />
                <p class="number">{ format!("Invitation {}", invitation.number()) }</p>
                if address.len() > DENSE {
                    <p class="limit">
                        { "So many titles are too much to scan from across a room. Post the link on your course page or in its chat." }
                    </p>
                }
                <div
                    class="stack backstage"
                >
                    <CopyLink {address} />
                    { button("", "Take a seat on this device", to_lobby(Hint::None)) }
                </div>
            </div>
        </section>
    }
}

fn to_settings() -> Html {
    html! { <a href={Page::Run.route()}>{ "Change the items or settings on the Run page" }</a> }
}

/// All that the invitation tells whoever scans it.
fn contents(scenario: &Scenario, invitation: &Invitation) -> Html {
    let catalog = invitation.catalog();
    html! {
        <div class="stack public backstage">
            <h3>
                if let Some(title) = invitation.title() { { whole_title(title) }{ ": " } }
                { format!("{} and their scores", count(catalog.len(), presets::noun_for(catalog))) }
            </h3>
            <ul translate="no">
                for item in 0..catalog.len() {
                    <li>
                        <bdi>{ catalog.label(item) }</bdi>
                        { " " }
                        <span class="muted">{ score(catalog.score(item)) }</span>
                    </li>
                }
            </ul>
            <p class="muted" data-testid="contents">
                { "The invitation holds these and the settings, and nobody's ticks. If the titles came from an imported list, they can show what was on that list." }
            </p>
            <p class="muted">
                <Prose text={terms(scenario, invitation)} />
                { " " }
                { to_settings() }
                { "." }
            </p>
        </div>
    }
}

/// The settings, and where they differ from the scenario's.
fn terms(scenario: &Scenario, invitation: &Invitation) -> String {
    let (given, settings, order) =
        (scenario.settings(), invitation.settings(), invitation.field().order());
    let uses = &settings.method.facts().uses;
    let mut text = format!(
        "Method: {}{}. {}",
        methods::label(settings.method),
        if settings.padded { ", padded" } else { "" },
        methods::about(settings.method)
    );
    if uses.goal {
        let best = if settings.goal == Goal::Max { "highest" } else { "lowest" };
        text += &format!(" The {best} score wins.");
    }
    if uses.field {
        text += &format!(" Numbers wrap around at [q] = {order}.");
    }
    if let Some(asked) = given.field.filter(|&asked| asked != order && uses.field) {
        text +=
            &format!(" Your {asked} is too small for the longest list that a student could tick.");
    }
    if given.assume_overlap {
        text += " Students tick their own lists, so these are not assumed to meet.";
    }
    text
}
