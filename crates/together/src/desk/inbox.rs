//! A message from another device: what it says, and which seat at this desk may take it.

use super::{Desk, Past};
use crate::{Body, Carried, Kind, Note, Problem, Role, Screen, ServerScreen, TeamSeat, code};

/// How many earlier runs a code is tried against. Each adds a chance of mistaking another team's
/// code for an old one.
const RUNS_RECOGNISED: usize = 3;

/// The runs that a role has left on this device.
pub(crate) type Pasts<'a> = &'a dyn Fn(Role) -> Vec<Past>;

impl Desk {
    /// Every message that the link or code could be, the likeliest first.
    pub(crate) fn readings(&self, carried: &Carried) -> Result<Vec<Note>, Problem> {
        let (invitation, front) = self.invitation().zip(self.front()).ok_or(Problem::Moved)?;
        match carried {
            _ if self.is_alone() => Err(Problem::Alone),
            Carried::Link(link) if link.invitation == invitation.id() => {
                Ok(vec![link.note.clone()])
            }
            Carried::Link(_) => Err(Problem::OtherInvitation),
            Carried::Code(text) => {
                let past = self.past.iter().take(RUNS_RECOGNISED).map(|past| past.run);
                let run = self.seats().find_map(TeamSeat::run);
                let runs = Vec::from_iter(run.into_iter().chain(past));
                // A server's phone that is also a database waits for queries as well as the result.
                let waiting = self.seats().nth(1).filter(|_| front.role() == Role::Server);
                code::read(invitation, waiting.unwrap_or(front).expects(), &runs, text)
            }
        }
    }

    pub(crate) fn receive(&mut self, carried: &Carried, pasts: Pasts<'_>) -> Result<Note, Problem> {
        let mut first_problem = None;
        for note in self.readings(carried)? {
            let mut desk = self.clone();
            match desk.deliver(&note, pasts) {
                Ok(()) => {
                    *self = desk;
                    return Ok(note);
                }
                Err(problem) => first_problem = first_problem.or(Some(problem)),
            }
        }
        Err(first_problem.unwrap_or(Problem::Unfit))
    }

    fn deliver(&mut self, note: &Note, pasts: Pasts<'_>) -> Result<(), Problem> {
        let own = self.own()?.role();
        let mut readers = Vec::from_iter(self.seats().map(TeamSeat::role));
        // The databases on a server's phone take their deals from that server alone.
        readers
            .retain(|&role| note.is_for(role) && !(own == Role::Server && note.kind().opens_run()));
        if readers.is_empty() {
            readers.push(own);
        }
        let (mut taker, mut first_problem) = (None, None);
        for role in readers {
            let admitted = self.admit(role, note, &pasts(role));
            match admitted.and_then(|()| self.hand(role, note)) {
                Ok(()) => taker = taker.or(Some(role)),
                Err(problem) => first_problem = first_problem.or(Some(problem)),
            }
        }
        let taker = taker.ok_or(first_problem.unwrap_or(Problem::Unfit))?;
        let undealt = self.seats().find(|seat| seat.team().is_none()).map(TeamSeat::role);
        self.show(if note.kind().opens_run() { undealt.unwrap_or(own) } else { taker })?;
        // A query proves that the client has the team code, so the server's screen moves past it.
        match self.own()?.screen()? {
            Screen::Server(ServerScreen::Deal { page: 0, .. }) => self.turn(1),
            _ => Ok(()),
        }
    }

    fn hand(&mut self, role: Role, note: &Note) -> Result<(), Problem> {
        // What one database on a phone is shown, it can put beside the others' queries.
        if let Body::Leak { query, .. } = &note.body {
            for beside in self.queries_to_compare() {
                if beside.is_for(role) && beside.leak_under(query.mask()).is_some() {
                    self.seat_of(role)?.accept(&beside)?;
                }
            }
        }
        self.seat_of(role)?.accept(note)
    }

    /// Whether a message is for this run and this seat.
    fn admit(&mut self, you: Role, note: &Note, past: &[Past]) -> Result<(), Problem> {
        let (ours, seat) = (self.team(), &*self.seat_of(you)?);
        let (theirs, opens) = (note.team, note.kind().opens_run());
        let earlier = || past.iter().filter(|past| past.run.team == theirs);
        let invites = opens && note.is_for(you);
        match ours {
            _ if invites && seat.team().is_none() && earlier().any(|past| past.spent) => {
                return Err(Problem::DealSpent(theirs));
            }
            Some(ours) if ours == theirs => {}
            // A run that was left unused may be joined again.
            _ if earlier().any(|past| past.spent || !opens) => {
                return Err(Problem::EarlierRun(theirs));
            }
            Some(ours) => return Err(Problem::OtherTeam { theirs, ours, invites }),
            None => {}
        }
        if !note.is_for(you) {
            return Err(Problem::OtherSeat { name: note.name(), reader: note.reader(), you });
        }
        match seat.team() {
            Some(_) if opens => Err(Problem::Repeated(note.name())),
            None if you == Role::Server => Err(Problem::OutOfTurn),
            None if !opens => Err(Problem::NotJoined(seat.expects())),
            _ => Ok(()),
        }
    }

    /// How badly a message suits this desk. A link goes to the desk with the least misfit.
    pub(crate) fn misfit(&self, note: &Note) -> impl Ord + use<> {
        let is_for_another = !self.played().any(|seat| note.is_for(seat.role()));
        let is_foreign = self.team().is_some_and(|team| team != note.team);
        let is_done = note.kind() == Kind::Result && self.played().all(TeamSeat::has_result);
        (self.is_alone(), is_for_another, is_foreign, is_done)
    }
}
