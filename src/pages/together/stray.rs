//! Where a window has no seat to show.

use hushpick_together::{Link, Seat};
use yew::prelude::*;

use super::handout::ShortCode;
use super::lobby::CarryOn;
use super::opening::Place;
use super::step::Step;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The message that found no seat, unless it could not be read.
    #[prop_or_default]
    pub link: Option<Link>,
    /// Whether the window had a seat until just now.
    #[prop_or_default]
    pub wiped: bool,
    pub seats: Vec<Seat>,
    pub ongo: Callback<Place>,
}

#[component]
pub fn Stray(Props { link, wiped, seats, ongo }: &Props) -> Html {
    let title = match (link, wiped) {
        (Some(_), _) => "Type this code at your seat",
        (None, true) => "This seat has been left and wiped",
        (None, false) => "This link cannot be opened",
    };
    html! {
        <Step key={title} {title}>
            if let Some(Link { message, code, .. }) = link {
                <p>
                    { format!("This is {} for {} in {}. ", message.name(), message.reader(), message.team) }
                    { "This browser has no seat for that invitation: your camera may have opened a different browser from the one that you sat down in. Go back to that one, and type:" }
                </p>
                <ShortCode code={code.clone()} />
            }
            <p
                class="muted"
            >
                { "No seat yet? Scan your lecturer's invitation first, and choose one." }
            </p>
            <CarryOn seats={seats.clone()} {ongo} />
            <button type="button" class="quiet" onclick={ongo.reform(|_| Place::Inviting)}>
                { "Make an invitation of your own" }
            </button>
        </Step>
    }
}
