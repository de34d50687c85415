//! From an address, and the seats in this browser, to what a window shows.

use hushpick_together::{Invitation, Link, Problem, Role, Seat, seat_for};

use super::{links, store};
use crate::state::Address;

#[derive(Clone, PartialEq)]
pub enum Place {
    /// Showing an invitation to the class.
    Inviting,
    /// Choosing a seat.
    Lobby(Invitation),
    Seated(Role),
    /// A link has opened where no seat can take it.
    Stray,
}

#[derive(Clone, PartialEq)]
pub struct Opening {
    pub place: Place,
    /// The message that came in the address.
    pub link: Option<Link>,
    pub problem: Option<Problem>,
}

impl Opening {
    /// Also makes it the place that this window comes back to after a reload.
    pub fn at(place: Place) -> Self {
        match &place {
            Place::Inviting => store::bind_window(""),
            Place::Lobby(invitation) => store::bind_window(invitation.text()),
            Place::Seated(role) => store::bind_window(&role.key()),
            Place::Stray => {}
        }
        Self { place, link: None, problem: None }
    }

    pub fn of(address: &Address) -> Self {
        let (bound, seats) = (store::window_binding(), store::seats());
        let own = seats.iter().find(|seat| seat.role().key() == bound);
        let seated_or_stray =
            |role: Option<Role>| Self::at(role.map_or(Place::Stray, Place::Seated));
        let damaged = |problem| {
            let only = seats.first().filter(|_| seats.len() == 1);
            Self { problem: Some(problem), ..seated_or_stray(own.or(only).map(Seat::role)) }
        };
        match (links::invitation_in(address), links::message_in(address)) {
            (Some(Ok(invitation)), _) => Self::at(Place::Lobby(invitation)),
            (_, Some(Ok(link))) => {
                // A window keeps to its seat, so that it never shows another's secrets.
                let fitting = own.filter(|seat| seat.invitation().id() == link.invitation);
                let role =
                    fitting.map(Seat::role).or(seat_for(&link, &seats)).or(own.map(Seat::role));
                Self { link: Some(link), ..seated_or_stray(role) }
            }
            (Some(Err(problem)), _) | (_, Some(Err(problem))) => damaged(problem),
            (None, None) => Self::at(match own {
                Some(seat) => Place::Seated(seat.role()),
                None => Invitation::read(&bound).map_or(Place::Inviting, Place::Lobby),
            }),
        }
    }
}
