//! All that a browser keeps for one role, and the one way in which it changes.

use serde::{Deserialize, Serialize};

use crate::role::Run;
use crate::{Invitation, Kind, Link, Message, Problem, Role, Seat, code};

/// Fills bytes from the system's generator.
pub type Entropy<'a> = &'a mut dyn FnMut(&mut [u8]);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Desk {
    seat: Option<Seat>,
    /// The runs that were left, newest first. They outlast a wipe, and hold nothing secret.
    past: Vec<Past>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct Past {
    run: Run,
    /// Whether a mask was used, so that the run must never be joined again.
    spent: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Carried {
    Link(Box<Link>),
    Code(String),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Sits down. A seat for the same invitation carries on, and any other is wiped.
    Take(Role, Invitation),
    Tick(usize),
    /// Fixes the list, and only then draws the secrets that hide it.
    Fix,
    /// Goes to a page of those that need no message.
    Turn(usize),
    Receive(Carried),
    /// Gives up this run for the one that the message opens.
    Switch(Carried),
    /// Answers the query that was on the screen, by hand if there is an attempt.
    Work {
        query: Vec<u32>,
        attempt: Option<String>,
    },
    /// Keeps the seat and its ticks, and nothing else.
    Restart,
    Leave,
}

impl Desk {
    pub fn seat(&self) -> Option<&Seat> {
        self.seat.as_ref()
    }

    /// The desk after an action, and the message that it took in. Store it before showing it.
    pub fn after(
        mut self,
        action: &Action,
        entropy: Entropy<'_>,
    ) -> Result<(Self, Option<Message>), Problem> {
        let mut taken = None;
        match action {
            Action::Take(role, invitation) => {
                if self.seat.as_ref().is_none_or(|seat| seat.invitation() != invitation) {
                    self.close_run();
                    self.seat = Some(Seat::new(*role, invitation)?);
                }
            }
            Action::Tick(item) => self.seated()?.tick(*item)?,
            Action::Fix => self.seated()?.fix(entropy)?,
            Action::Turn(page) => self.seated()?.turn(*page)?,
            Action::Receive(carried) => taken = Some(self.receive(carried)?),
            Action::Switch(carried) => {
                self.close_run();
                if self.seated()?.restart() {
                    self.seated()?.fix(entropy)?;
                }
                taken = Some(self.receive(carried)?);
            }
            Action::Work { query, attempt } => self.seated()?.work(query, attempt.as_deref())?,
            Action::Restart => {
                self.close_run();
                self.seated()?.restart();
            }
            Action::Leave => {
                self.close_run();
                self.seat = None;
            }
        }
        Ok((self, taken))
    }

    fn seated(&mut self) -> Result<&mut Seat, Problem> {
        self.seat.as_mut().ok_or(Problem::Moved)
    }

    fn close_run(&mut self) {
        if let Some(seat) = &self.seat
            && let Some(run) = seat.run()
        {
            self.past.insert(0, Past { run, spent: seat.has_spent() });
        }
    }

    fn receive(&mut self, carried: &Carried) -> Result<Message, Problem> {
        /// Each run tried is one more chance of giving a foreign code the wrong name.
        const RUNS_RECOGNISED: usize = 3;
        let seat = self.seated()?.clone();
        let readings = match carried {
            Carried::Link(link) if link.invitation == seat.invitation().id() => {
                vec![link.message.clone()]
            }
            Carried::Link(_) => return Err(Problem::OtherInvitation),
            Carried::Code(text) => {
                let past = self.past.iter().take(RUNS_RECOGNISED).map(|past| past.run);
                let runs = Vec::from_iter(seat.run().into_iter().chain(past));
                code::read(seat.invitation(), seat.expects(), &runs, text)?
            }
        };
        let mut first_problem = None;
        for message in readings {
            let mut seat = seat.clone();
            match self.admit(&seat, &message).and_then(|()| seat.accept(&message)) {
                Ok(()) => {
                    self.seat = Some(seat);
                    return Ok(message);
                }
                Err(problem) => first_problem = first_problem.or(Some(problem)),
            }
        }
        Err(first_problem.unwrap_or(Problem::Unfit))
    }

    /// Whether a message is for this run and this seat.
    fn admit(&self, seat: &Seat, message: &Message) -> Result<(), Problem> {
        let (theirs, you, opens) = (message.team, seat.role(), message.kind().opens_run());
        let earlier = || self.past.iter().filter(|past| past.run.team == theirs);
        let invites = opens && message.is_for(you);
        match seat.team() {
            Some(ours) if ours == theirs => {}
            None if invites && earlier().any(|past| past.spent) => {
                return Err(Problem::DealSpent(theirs));
            }
            // A run that was left unused may be joined again.
            _ if earlier().any(|past| past.spent || !opens) => {
                return Err(Problem::EarlierRun(theirs));
            }
            Some(ours) => return Err(Problem::OtherTeam { theirs, ours, invites }),
            None => {}
        }
        if !message.is_for(you) {
            return Err(Problem::OtherSeat { name: message.name(), reader: message.reader(), you });
        }
        match seat.team() {
            Some(_) if opens => Err(Problem::Repeated(message.name())),
            None if you == Role::Server => Err(Problem::OutOfTurn),
            None if !opens => Err(Problem::NotJoined(seat.expects())),
            _ => Ok(()),
        }
    }
}

/// Which of a browser's seats a link belongs to, when it opens in a window that has none.
pub fn seat_for(link: &Link, seats: &[Seat]) -> Option<Role> {
    let Link { invitation, message, .. } = link;
    let seats = seats.iter().filter(|seat| seat.invitation().id() == *invitation);
    let misfit = |seat: &&Seat| {
        let is_foreign = seat.team().is_some_and(|team| team != message.team);
        let is_done = message.kind() == Kind::Result && seat.has_result();
        (!message.is_for(seat.role()), is_foreign, is_done)
    };
    seats.min_by_key(misfit).map(Seat::role)
}
