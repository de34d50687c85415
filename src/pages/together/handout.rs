//! A message on its way out.

use hushpick_together::{Invitation, Note, NoteLink, code};
use yew::prelude::*;

use super::links;
use crate::browser::history;
use crate::ui::phone_address::{self, phone_address};
use crate::ui::{CopyLink, QrCode};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub invitation: Invitation,
    pub note: Note,
}

/// The same message three ways: to scan, to type and to send.
#[component]
pub fn Handout(Props { invitation, note }: &Props) -> Html {
    let link = NoteLink::new(invitation, note.clone());
    let (own, typed) =
        (history::address_with(&links::to_message(&link)), use_state(phone_address::remembered));
    let address = phone_address::for_phones(&own, &typed);
    let is_stranded = !phone_address::page_is_reachable() && address == own;
    html! {
        <div class="handout">
            <QrCode address={&address} />
            { short_code(&link.code) }
            <details>
                <summary>
                    { if is_stranded { "As a link, which phones cannot open" } else { "As a link" } }
                </summary>
                <div class="stack"><CopyLink {address} />{ phone_address("link", &typed) }</div>
            </details>
        </div>
    }
}

pub fn short_code(code: &str) -> Html {
    let lines = code::lines(code);
    html! {
        <ol
            class={classes!("short-code", (lines.len() > 1).then_some("numbered"))}
            translate="no"
            aria-label="Code to type"
            data-testid="code"
        >
            for line in lines { <li>{ line }</li> }
        </ol>
    }
}
