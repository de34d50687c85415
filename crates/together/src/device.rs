//! All the desks of one browser, and the one way in which they change.

use crate::desk::Past;
use crate::{
    Action, Carried, Desk, Entropy, Invitation, Kind, Note, NoteLink, Problem, Role, Sitting,
    TeamSeat,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Device {
    /// No role occurs twice.
    desks: Vec<(Role, Desk)>,
}

/// What an action led to. Store the device before showing anything of it.
#[derive(Debug)]
pub struct Acted {
    pub device: Device,
    /// The desk at which the person now sits.
    pub role: Role,
    /// The message that they took in.
    pub taken: Option<Note>,
}

impl FromIterator<(Role, Desk)> for Device {
    fn from_iter<I: IntoIterator<Item = (Role, Desk)>>(desks: I) -> Self {
        let mut device = Self::default();
        for (role, desk) in desks {
            *device.at(role) = desk;
        }
        device
    }
}

impl Device {
    /// What must be stored or removed to turn `before` into this, in the order in which to do it.
    /// Desks that had no seat come first and seats that were left come last. So if storage fails
    /// part of the way through, no seat is wiped before the record of its used deal is safe.
    pub fn changes_since(&self, before: &Self) -> Vec<(Role, Option<Desk>)> {
        let removed = before.desks.iter().filter(|desk| self.stored(desk.0).is_none());
        let roles = self.desks.iter().chain(removed).map(|desk| desk.0);
        let (mut unseated, mut kept, mut left) = (Vec::new(), Vec::new(), Vec::new());
        for role in roles.filter(|&role| self.stored(role) != before.stored(role)) {
            let changes = match (before.desk(role), self.desk(role)) {
                (None, _) => &mut unseated,
                (Some(_), Some(_)) => &mut kept,
                (Some(_), None) => &mut left,
            };
            changes.push((role, self.stored(role).cloned()));
        }
        unseated.into_iter().chain(kept).chain(left).collect()
    }

    /// The desks at which someone sits.
    pub fn seated(&self) -> impl Iterator<Item = (Role, &Desk)> {
        let desks = self.desks.iter().map(|(role, desk)| (*role, desk));
        desks.filter(|(role, desk)| desk.seat().is_some_and(|seat| seat.role() == *role))
    }

    pub fn desk(&self, role: Role) -> Option<&Desk> {
        self.seated().find(|desk| desk.0 == role).map(|desk| desk.1)
    }

    /// The desks at which someone sits under the invitation with this id.
    pub fn under(&self, invitation: u32) -> impl Iterator<Item = (Role, &Desk)> {
        self.seated()
            .filter(move |(_, desk)| desk.invitation().map(Invitation::id) == Some(invitation))
    }

    /// The desks under this invitation that already play one of a sitting's seats.
    pub fn clashes(&self, sitting: Sitting, invitation: &Invitation) -> Vec<Role> {
        let roles = sitting.roles(invitation.databases());
        let clashes = |desk: &Desk| desk.played().any(|seat| roles.contains(&seat.role()));
        self.under(invitation.id()).filter(|desk| clashes(desk.1)).map(|desk| desk.0).collect()
    }

    /// The desk that a link belongs to, when it opens in a window that has none.
    pub fn desk_for(&self, NoteLink { invitation, note, .. }: &NoteLink) -> Option<Role> {
        if note.kind() == Kind::Deal && self.is_only_a_client(*invitation) {
            return Some(Role::Client);
        }
        self.under(*invitation).min_by_key(|desk| desk.1.misfit(note)).map(|desk| desk.0)
    }

    /// Whether its owner is a client who has not chosen to play other seats, and so must be offered
    /// no deal, whatever old seats the browser still holds.
    fn is_only_a_client(&self, invitation: u32) -> bool {
        let is_plain = |desk: &Desk| !desk.several && !desk.is_alone();
        self.under(invitation).any(|(role, desk)| role == Role::Client && is_plain(desk))
    }

    /// Does something at the desk of this role.
    pub fn after(
        mut self,
        mut role: Role,
        action: &Action,
        entropy: Entropy<'_>,
    ) -> Result<Acted, Problem> {
        let mut taken = None;
        match action {
            Action::Take(sitting, invitation) | Action::TakeAlso(sitting, invitation) => {
                role = sitting.role;
                self.take(*sitting, invitation, matches!(action, Action::TakeAlso(..)), entropy)?;
            }
            Action::Receive(carried) => taken = Some(self.receive(role, carried)?),
            Action::Switch(carried) => {
                self.check_offer(role)?;
                self.close_run(role);
                self.at(role).restart(true, entropy)?;
                taken = Some(self.receive(role, carried)?);
            }
            Action::Move(carried) => {
                self.check_offer(role)?;
                role = self.move_seat(role, carried, entropy)?;
                taken = Some(self.receive(role, carried)?);
            }
            Action::Restart => {
                self.close_run(role);
                self.at(role).restart(false, entropy)?;
            }
            Action::Leave => self.leave(role),
            Action::PlayAgain => {
                let invitation = self.invitation_at(role)?;
                self.roles_under(&invitation).into_iter().for_each(|role| self.leave(role));
            }
            _ => taken = self.at(role).act(action, entropy)?,
        }
        self.desks.retain(|(_, desk)| *desk != Desk::default());
        Ok(Acted { device: self, role, taken })
    }

    /// The desk kept under this role, which is made if there is none.
    fn at(&mut self, role: Role) -> &mut Desk {
        let place = self.desks.iter().position(|desk| desk.0 == role).unwrap_or_else(|| {
            self.desks.push((role, Desk::default()));
            self.desks.len() - 1
        });
        &mut self.desks[place].1
    }

    /// The desk kept under this role, whether or not someone sits at it.
    fn stored(&self, role: Role) -> Option<&Desk> {
        self.desks.iter().find(|desk| desk.0 == role).map(|desk| &desk.1)
    }

    fn invitation_at(&self, role: Role) -> Result<Invitation, Problem> {
        self.desk(role).and_then(Desk::invitation).cloned().ok_or(Problem::Moved)
    }

    fn roles_under(&self, invitation: &Invitation) -> Vec<Role> {
        self.under(invitation.id()).map(|desk| desk.0).collect()
    }

    fn take(
        &mut self,
        sitting: Sitting,
        invitation: &Invitation,
        keeps_others: bool,
        entropy: Entropy<'_>,
    ) -> Result<(), Problem> {
        if self.under(invitation.id()).any(|desk| desk.1.sitting() == Some(sitting)) {
            return Ok(());
        }
        let given_up = match keeps_others {
            true => self.clashes(sitting, invitation),
            false => self.roles_under(invitation),
        };
        given_up.into_iter().chain([sitting.role]).for_each(|role| self.leave(role));
        self.at(sitting.role).sit(sitting, invitation, entropy)?;
        for role in self.roles_under(invitation) {
            self.at(role).several = keeps_others;
        }
        Ok(())
    }

    /// Refuses to lead a database to another deal in a browser whose owner is now the client.
    fn check_offer(&self, role: Role) -> Result<(), Problem> {
        let is_barred =
            role != Role::Client && self.is_only_a_client(self.invitation_at(role)?.id());
        if is_barred { Err(Problem::OwnDeal) } else { Ok(()) }
    }

    fn move_seat(
        &mut self,
        from: Role,
        carried: &Carried,
        entropy: Entropy<'_>,
    ) -> Result<Role, Problem> {
        let (invitation, desk) = (self.invitation_at(from)?, self.at(from).clone());
        let is_free = matches!(from, Role::Database(_)) && !desk.played().any(TeamSeat::has_spent);
        let deal = desk.readings(carried)?.into_iter().find(|note| note.kind() == Kind::Deal);
        let (deal, old) = deal.zip(desk.sitting()).filter(|_| is_free).ok_or(Problem::Moved)?;
        let (wanted, databases) = (Role::Database(deal.database()), invitation.databases());
        let fits = |place: &Sitting| {
            place.role != Role::Server && place.roles(databases).contains(&wanted)
        };
        let sitting = Sitting::all(old.people, databases).into_iter().find(fits);
        let sitting = sitting.unwrap_or(Sitting::in_full_team(wanted, databases));
        self.leave(from);
        if !self.clashes(sitting, &invitation).is_empty() {
            return Err(Problem::Moved);
        }
        self.leave(sitting.role);
        self.at(sitting.role).sit(sitting, &invitation, entropy)?;
        self.at(sitting.role).several = desk.several;
        Ok(sitting.role)
    }

    fn receive(&mut self, role: Role, carried: &Carried) -> Result<Note, Problem> {
        let mut desk = self.at(role).clone();
        let pasts = |role| self.stored(role).map(|desk| desk.past.clone()).unwrap_or_default();
        let note = desk.receive(carried, &pasts)?;
        *self.at(role) = desk;
        Ok(note)
    }

    /// Notes the run under each seat's own role, so that a used deal is refused however the seats are
    /// shared out next time. A run played alone never left the device, and needs no record.
    fn close_run(&mut self, role: Role) {
        let desk = self.at(role).clone();
        for seat in desk.played().filter(|_| !desk.is_alone()) {
            if let Some(run) = seat.run() {
                self.at(seat.role()).past.insert(0, Past { run, spent: seat.has_spent() });
            }
        }
    }

    fn leave(&mut self, role: Role) {
        self.close_run(role);
        self.at(role).wipe();
    }
}
