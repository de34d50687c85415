//! A message on its way out.

use hushpick_together::{Invitation, Link, Message, code};
use yew::prelude::*;

use super::links;
use crate::browser::history;
use crate::ui::{CopyLink, QrCode};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub invitation: Invitation,
    pub message: Message,
}

/// The same message three ways: to scan, to type and to send.
#[component]
pub fn Handout(Props { invitation, message }: &Props) -> Html {
    let link = Link::new(invitation, message.clone());
    let address = AttrValue::from(history::address_with(&links::to_message(&link)));
    html! {
        <div class="handout">
            <QrCode address={&address} />
            <ShortCode code={link.code} />
            <details><summary>{ "As a link" }</summary><CopyLink {address} /></details>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CodeProps {
    pub code: AttrValue,
}

#[component]
pub fn ShortCode(CodeProps { code }: &CodeProps) -> Html {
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
