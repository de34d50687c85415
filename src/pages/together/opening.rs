//! From an address, and the seats in this browser, to what a window shows.

use hushpick_together::{Invitation, NoteLink, Problem, Role, Sitting};

use super::{links, store};
use crate::browser::history;
use crate::state::Address;

#[derive(Clone, PartialEq)]
pub enum Place {
    /// Showing an invitation to the class.
    Inviting,
    /// Choosing a seat.
    Lobby(Invitation, Hint),
    Seated(Role),
    /// A link has opened where no seat can take it.
    Stray,
}

/// What is known of someone who comes to choose a seat.
#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    None,
    /// The size of their team.
    People(usize),
    /// They have just played here, and want to play again.
    Played(Sitting),
}

impl Place {
    /// How the window's storage and history name it.
    fn binding(&self) -> Option<String> {
        match self {
            Self::Inviting => Some(String::new()),
            Self::Lobby(invitation, _) => Some(invitation.text().into()),
            Self::Seated(role) => Some(role.key()),
            Self::Stray => None,
        }
    }

    pub fn bound_by(binding: &str) -> Self {
        let role = store::roles().find(|role| role.key() == binding);
        let lobby = || Some(Self::Lobby(Invitation::read(binding).ok()?, Hint::None));
        role.map(Self::Seated).or_else(lobby).unwrap_or(Self::Inviting)
    }
}

#[derive(Clone, PartialEq)]
pub struct Opening {
    pub place: Place,
    /// The message that came in the address.
    pub link: Option<NoteLink>,
    pub problem: Option<Problem>,
}

impl Opening {
    /// Also makes it the place that this window comes back to after a reload.
    pub fn at(place: Place) -> Self {
        place.binding().inspect(|binding| store::bind_window(binding));
        Self { place, link: None, problem: None }
    }

    /// The same, for a move that Back should undo.
    pub fn moved_to(place: Place) -> Self {
        place.binding().inspect(|binding| history::add_marked(&store::window_binding(), binding));
        Self::at(place)
    }

    pub fn of(address: &Address) -> Self {
        let (bound, device) = (Place::bound_by(&store::window_binding()), store::device());
        let seated = Vec::from_iter(device.seated().map(|desk| desk.0));
        let own = seated.iter().copied().find(|&role| bound == Place::Seated(role));
        let seated_or_stray =
            |role: Option<Role>| Self::at(role.map_or(Place::Stray, Place::Seated));
        match (links::invitation_in(address), links::message_in(address)) {
            (Some(Ok(invitation)), _) => Self::at(Place::Lobby(invitation, Hint::None)),
            (_, Some(Ok(link))) => {
                // A window keeps to its seat, so that it never shows another's secrets.
                let fitting =
                    own.filter(|&own| device.under(link.invitation).any(|desk| desk.0 == own));
                // A seat under another invitation refuses the link, and so names the real cause.
                let role = fitting.or(device.desk_for(&link)).or(own).or(seated.first().copied());
                Self { link: Some(link), ..seated_or_stray(role) }
            }
            (Some(Err(problem)), _) | (_, Some(Err(problem))) => {
                let only = seated.first().copied().filter(|_| seated.len() == 1);
                Self { problem: Some(problem), ..seated_or_stray(own.or(only)) }
            }
            (None, None) => Self::at(match bound {
                Place::Seated(_) if own.is_none() => Place::Inviting,
                place => place,
            }),
        }
    }
}
