//! One party on one device. A seat stores only its own secrets and what it was handed, and rebuilds
//! the core's party from them whenever it is asked for its screen.

mod client;
mod comparison;
mod database;
mod progress;
mod server;
mod sum;

use serde::{Deserialize, Serialize};

pub use client::ClientScreen;
pub use comparison::Comparison;
pub use database::DatabaseScreen;
pub use progress::{Finding, Progress, Sent};
pub use server::ServerScreen;
pub use sum::Sum;

use crate::role::Run;
use crate::{Entropy, Invitation, Kind, Message, Problem, Role, Team};
use {client::ClientSeat, database::DatabaseSeat, server::ServerSeat};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Seat {
    invitation: Invitation,
    party: Party,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Party {
    Client(ClientSeat),
    Server(ServerSeat),
    Database(DatabaseSeat),
}

/// What a seat is to do now, with all that it may see for that.
#[derive(Clone, Debug, PartialEq)]
pub enum Screen {
    /// The client or the server ticks its list.
    Choose(Vec<usize>),
    Client(ClientScreen),
    Server(ServerScreen),
    Database(DatabaseScreen),
}

impl Seat {
    pub(crate) fn new(role: Role, invitation: &Invitation) -> Result<Self, Problem> {
        let party = match role {
            _ if !Role::all(invitation.databases()).any(|seat| seat == role) => {
                return Err(Problem::Unfit);
            }
            Role::Client => Party::Client(ClientSeat::default()),
            Role::Server => Party::Server(ServerSeat::default()),
            Role::Database(number) => Party::Database(DatabaseSeat::new(number)),
        };
        Ok(Self { invitation: invitation.clone(), party })
    }

    pub fn invitation(&self) -> &Invitation {
        &self.invitation
    }

    pub fn role(&self) -> Role {
        match &self.party {
            Party::Client(_) => Role::Client,
            Party::Server(_) => Role::Server,
            Party::Database(database) => Role::Database(database.number()),
        }
    }

    pub fn team(&self) -> Option<Team> {
        self.run().map(|run| run.team)
    }

    /// Fails only if what was stored has been damaged.
    pub fn screen(&self) -> Result<Screen, Problem> {
        let invitation = &self.invitation;
        Ok(match &self.party {
            Party::Client(client) => match client.screen(invitation)? {
                Some(screen) => Screen::Client(screen),
                None => Screen::Choose(client.list.clone()),
            },
            Party::Server(server) => match server.screen(invitation)? {
                Some(screen) => Screen::Server(screen),
                None => Screen::Choose(server.list.clone()),
            },
            Party::Database(database) => Screen::Database(database.screen(invitation)?),
        })
    }

    /// The kind of message that it is most likely to be handed next.
    pub(crate) fn expects(&self) -> Kind {
        match &self.party {
            Party::Client(_) if self.run().is_none() => Kind::Welcome,
            Party::Client(_) => Kind::Answer,
            Party::Server(_) => Kind::Result,
            Party::Database(database) => database.expects(),
        }
    }

    /// Whether it has been handed the result.
    pub(crate) fn has_result(&self) -> bool {
        match &self.party {
            Party::Client(_) => false,
            Party::Server(server) => server.has_result(),
            Party::Database(database) => database.has_result(),
        }
    }

    pub(crate) fn run(&self) -> Option<Run> {
        match &self.party {
            Party::Client(client) => client.run(),
            Party::Server(server) => server.run(),
            Party::Database(database) => database.run(),
        }
    }

    pub(crate) fn has_spent(&self) -> bool {
        match &self.party {
            Party::Client(client) => client.has_spent(),
            Party::Server(_) => true,
            Party::Database(database) => database.has_spent(),
        }
    }

    /// The list, while it may still change.
    fn open_list(&mut self) -> Result<&mut Vec<usize>, Problem> {
        match &mut self.party {
            Party::Client(client) if !client.is_fixed() => Ok(&mut client.list),
            Party::Server(server) if server.run().is_none() => Ok(&mut server.list),
            _ => Err(Problem::Moved),
        }
    }

    pub(crate) fn tick(&mut self, item: usize) -> Result<(), Problem> {
        if item >= self.invitation.catalog().len() {
            return Err(Problem::Moved);
        }
        let list = self.open_list()?;
        match list.binary_search(&item) {
            Ok(place) => _ = list.remove(place),
            Err(place) => list.insert(place, item),
        }
        Ok(())
    }

    pub(crate) fn fix(&mut self, entropy: Entropy<'_>) -> Result<(), Problem> {
        match self.open_list() {
            Ok(list) if list.is_empty() => return Err(Problem::EmptyList),
            Ok(_) => {}
            // A second tap must not draw again.
            Err(_) => return Ok(()),
        }
        match &mut self.party {
            Party::Client(client) => client.fix(entropy),
            Party::Server(server) => server.fix(entropy),
            Party::Database(_) => {}
        }
        Ok(())
    }

    pub(crate) fn turn(&mut self, page: usize) -> Result<(), Problem> {
        match &mut self.party {
            Party::Client(client) => client.turn(&self.invitation, page),
            Party::Server(server) => server.turn(page),
            Party::Database(_) => Err(Problem::Moved),
        }
    }

    pub(crate) fn work(&mut self, query: &[u32], attempt: Option<&str>) -> Result<(), Problem> {
        match &mut self.party {
            Party::Database(database) => database.work(&self.invitation, query, attempt),
            _ => Err(Problem::Moved),
        }
    }

    /// The message is known to be for this run and this seat.
    pub(crate) fn accept(&mut self, message: &Message) -> Result<(), Problem> {
        match &mut self.party {
            Party::Client(client) => client.accept(&self.invitation, message),
            Party::Server(server) => server.accept(message),
            Party::Database(database) => database.accept(&self.invitation, message),
        }
    }

    /// Returns whether there was a list, and it had been fixed.
    pub(crate) fn restart(&mut self) -> bool {
        let was_open = self.open_list().is_ok();
        match &mut self.party {
            Party::Client(client) => *client = ClientSeat::with(std::mem::take(&mut client.list)),
            Party::Server(server) => *server = ServerSeat::with(std::mem::take(&mut server.list)),
            Party::Database(database) => *database = DatabaseSeat::new(database.number()),
        }
        !was_open && self.open_list().is_ok()
    }
}
