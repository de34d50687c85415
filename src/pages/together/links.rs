//! Invitations and messages as fragments of an address.

use hushpick_together::{Carried, Invitation, NoteLink, Problem};

use crate::state::{Address, Page, address};

pub fn to_invitation(invitation: &Invitation) -> String {
    address::fragment(Page::Together, [("i", invitation.text().to_owned())])
}

pub fn to_message(link: &NoteLink) -> String {
    address::fragment(Page::Together, [("c", link.code.clone()), ("m", link.data())])
}

pub fn invitation_in(address: &Address) -> Option<Result<Invitation, Problem>> {
    address.value("i").map(Invitation::read)
}

pub fn message_in(address: &Address) -> Option<Result<NoteLink, Problem>> {
    let (code, data) = (address.value("c"), address.value("m"));
    code.or(data).map(|_| NoteLink::read(code.unwrap_or_default(), data.unwrap_or_default()))
}

/// A code as typed, or a link as pasted.
pub fn entered(text: &str) -> Result<Carried, Problem> {
    let whole = address::with_fragment_restored(text).unwrap_or_else(|| text.into());
    let Some(start) = whole.find("#/").or(whole.find("#%2")) else {
        return Ok(Carried::Code(whole));
    };
    let address = Address::parse(&whole[start..]);
    match message_in(&address) {
        Some(link) => link.map(|link| Carried::Link(link.into())),
        None if address.value("i").is_some() => Err(Problem::NotAMessage),
        None => Err(Problem::DamagedLink),
    }
}
