//! All that a browser stores under one role: the seats that one person plays, and the runs that
//! this role has left.

mod alone;
mod inbox;

use serde::{Deserialize, Serialize};

use crate::role::RunId;
use crate::{
    Action, Comparison, DatabaseScreen, Entropy, Invitation, Note, Problem, Role, Screen, Sitting,
    Team, TeamSeat,
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Desk {
    seat: Option<TeamSeat>,
    /// The runs that were left, newest first. They outlast a wipe, and hold nothing secret.
    pub(crate) past: Vec<Past>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    company: Option<Company>,
    /// Whether its owner chose to keep seats at other desks of this browser too.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(crate) several: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Past {
    pub run: RunId,
    /// Whether a mask was used, so that the run must never be joined again.
    pub spent: bool,
}

/// The desk's other seats, in a team that has fewer people than seats.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Company {
    people: usize,
    /// For someone who plays alone, these are all played by the device.
    seats: Vec<TeamSeat>,
    /// The seat on the screen: 0 for the desk's own, and from 1 for these.
    front: usize,
}

impl Desk {
    /// Its own seat, which is the first that its owner plays.
    pub fn seat(&self) -> Option<&TeamSeat> {
        self.seat.as_ref()
    }

    pub fn invitation(&self) -> Option<&Invitation> {
        self.seat().map(TeamSeat::invitation)
    }

    pub fn sitting(&self) -> Option<Sitting> {
        let seat = self.seat()?;
        let full = Sitting::in_full_team(seat.role(), seat.invitation().databases());
        Some(
            self.company
                .as_ref()
                .map_or(full, |&Company { people, .. }| Sitting { people, ..full }),
        )
    }

    pub fn is_alone(&self) -> bool {
        self.sitting().is_some_and(Sitting::is_alone)
    }

    /// The seats that its owner plays.
    pub fn played(&self) -> impl Iterator<Item = &TeamSeat> {
        self.seats().take(if self.is_alone() { 1 } else { usize::MAX })
    }

    /// The seat on the screen.
    pub fn front(&self) -> Option<&TeamSeat> {
        self.played().nth(self.front_place())
    }

    /// Whether this seat is here, so that its messages need no code.
    pub fn holds(&self, role: Role) -> bool {
        self.seats().any(|seat| seat.role() == role)
    }

    pub fn team(&self) -> Option<Team> {
        self.played().find_map(TeamSeat::team)
    }

    pub fn is_over(&self) -> bool {
        self.seat().is_some_and(|seat| seat.screen().is_ok_and(|screen| screen.is_end()))
    }

    /// After the run, what the queries of the databases at this desk show when put side by side.
    pub fn overheard(&self) -> Vec<Comparison> {
        let Some(invitation) = self.invitation() else { return Vec::new() };
        let notes = self.queries_to_compare();
        let mut comparisons = Vec::new();
        for mask in 1..=invitation.rows().len() {
            let queries = Vec::from_iter(notes.iter().filter_map(|note| note.leak_under(mask)));
            let Some((first, others)) = queries.split_first() else { continue };
            comparisons.extend(others.chunks(invitation.colluders() - 1).filter_map(|others| {
                Comparison::of(invitation, mask, [std::slice::from_ref(first), others].concat())
            }));
        }
        comparisons
    }

    /// After the run, each query of each database here, as a message for another database.
    fn queries_to_compare(&self) -> Vec<Note> {
        let sums = self.seats().flat_map(|seat| match seat.screen() {
            Ok(Screen::Database(DatabaseScreen::End { sums, .. })) => sums,
            _ => Vec::new(),
        });
        sums.map(|(_, note)| note).collect()
    }

    fn seats(&self) -> impl Iterator<Item = &TeamSeat> {
        self.seat.iter().chain(self.company.iter().flat_map(|company| &company.seats))
    }

    fn seats_mut(&mut self) -> impl Iterator<Item = &mut TeamSeat> {
        self.seat.iter_mut().chain(self.company.iter_mut().flat_map(|company| &mut company.seats))
    }

    fn seat_of(&mut self, role: Role) -> Result<&mut TeamSeat, Problem> {
        self.seats_mut().find(|seat| seat.role() == role).ok_or(Problem::Moved)
    }

    fn own(&mut self) -> Result<&mut TeamSeat, Problem> {
        self.seat.as_mut().ok_or(Problem::Moved)
    }

    fn front_place(&self) -> usize {
        self.company.as_ref().map_or(0, |company| company.front)
    }

    fn show(&mut self, role: Role) -> Result<(), Problem> {
        let place = self.played().position(|seat| seat.role() == role).ok_or(Problem::Moved)?;
        self.company.iter_mut().for_each(|company| company.front = place);
        Ok(())
    }

    pub(crate) fn sit(
        &mut self,
        sitting: Sitting,
        invitation: &Invitation,
        entropy: Entropy<'_>,
    ) -> Result<(), Problem> {
        if !Sitting::all(sitting.people, invitation.databases()).contains(&sitting) {
            return Err(Problem::Unfit);
        }
        self.seat = Some(TeamSeat::new(sitting.role, invitation));
        self.gather(sitting, entropy)
    }

    /// Gives the desk's own seat a fresh company.
    fn gather(&mut self, sitting: Sitting, entropy: Entropy<'_>) -> Result<(), Problem> {
        let invitation = self.own()?.invitation().clone();
        let databases = invitation.databases();
        let roles = match sitting.is_alone() {
            true => Role::all(databases).collect(),
            false => sitting.roles(databases),
        };
        let others = roles.into_iter().filter(|&role| role != sitting.role);
        let seats = others.map(|role| TeamSeat::new(role, &invitation)).collect();
        let company = Company { people: sitting.people, seats, front: 0 };
        self.company = Some(company).filter(|_| sitting.people < databases + 2);
        if sitting.is_alone() { self.draw_hidden_lists(entropy) } else { Ok(()) }
    }

    /// Forgets the run, and keeps the ticks. With `refix`, a list that was fixed is fixed again.
    pub(crate) fn restart(&mut self, refix: bool, entropy: Entropy<'_>) -> Result<(), Problem> {
        let sitting = self.sitting().ok_or(Problem::Moved)?;
        let was_fixed = self.own()?.restart();
        self.gather(sitting, entropy)?;
        if was_fixed && refix { self.own()?.fix(entropy) } else { Ok(()) }
    }

    pub(crate) fn wipe(&mut self) {
        *self = Self { past: std::mem::take(&mut self.past), ..Self::default() };
    }

    /// Does what concerns this desk alone, and gives the message that its owner took in by it.
    pub(crate) fn act(
        &mut self,
        action: &Action,
        entropy: Entropy<'_>,
    ) -> Result<Option<Note>, Problem> {
        match action {
            Action::Tick(item) => self.own()?.tick(*item)?,
            Action::Guess(item) => self.own()?.guess(*item)?,
            Action::Fix => {
                self.own()?.fix(entropy)?;
                self.deal_within()?;
            }
            Action::Turn(page) => self.turn(*page)?,
            Action::Show(role) => self.show(*role)?,
            Action::Work { query, attempt } => {
                let role = self.front().ok_or(Problem::Moved)?.role();
                self.seat_of(role)?.work(query, attempt.as_deref())?;
            }
            Action::Pass if self.is_alone() => return self.play_on(),
            _ => return Err(Problem::Moved),
        }
        Ok(None)
    }

    /// A server passes over the pages of the seats that it has dealt to without a code.
    fn turn(&mut self, mut page: usize) -> Result<(), Problem> {
        while self.own()?.role() == Role::Server && self.holds(Role::dealt_on(page)) {
            page += 1;
        }
        self.own()?.turn(page)
    }

    /// If the server is here and has dealt, the other seats here get their messages at once.
    fn deal_within(&mut self) -> Result<(), Problem> {
        let Ok(server) = self.seat_of(Role::Server) else { return Ok(()) };
        for note in server.deals()? {
            let is_due = |seat: &&mut TeamSeat| seat.team().is_none() && note.is_for(seat.role());
            self.seats_mut().filter(is_due).try_for_each(|seat| seat.accept(&note))?;
        }
        if self.is_alone() && self.own()?.role() == Role::Server { self.turn(0) } else { Ok(()) }
    }
}
