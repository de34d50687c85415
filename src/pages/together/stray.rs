//! Where a window has no seat to show.

use hushpick_together::{Desk, NoteLink};
use yew::prelude::*;

use super::carry_on::carry_on;
use super::handout::short_code;
use super::opening::Place;
use super::step::Step;
use crate::ui::button;

/// `link` is the message that found no seat, unless it could not be read.
/// `wiped` is whether the window had a seat until just now.
pub fn stray(link: &Option<NoteLink>, wiped: bool, desks: &[Desk], ongo: &Callback<Place>) -> Html {
    let title = match (link, wiped) {
        (Some(_), _) => "Type this code at your seat",
        (None, true) => "This seat has been left and wiped",
        (None, false) => "This link cannot be opened",
    };
    html! {
        <Step key={title} {title}>
            if let Some(NoteLink { note, code, .. }) = link {
                <p>
                    { format!("This is {} for {} in {}. ", note.name(), note.reader(), note.team) }
                    { "This browser holds no seat. If you sat down in another browser, go there and type:" }
                </p>
                { short_code(code) }
                <p>
                    { "If you sat down through the scanner in an iPhone's Control Centre, that seat is gone. Scan the invitation with the Camera app and take the seat again. If you had already had a deal or asked a query, the server must start again." }
                </p>
            }
            <p
                class="muted"
            >
                { "No seat yet? Scan your lecturer's invitation first, and choose one." }
            </p>
            { carry_on(desks, ongo) }
            { button("quiet", "Make an invitation of your own", ongo.reform(|_| Place::Inviting)) }
        </Step>
    }
}
