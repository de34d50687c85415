//! One party on one device. A seat stores only its own secrets and what it was handed, and rebuilds
//! the core's party from them whenever it is asked for its screen.

mod client;
mod comparison;
mod database;
mod inquiry;
mod server;
mod sum;

use serde::{Deserialize, Serialize};

pub use client::ClientScreen;
pub use comparison::Comparison;
pub use database::DatabaseScreen;
pub use inquiry::{Finding, Inquiry, Sent};
pub use server::{ServerScreen, shown_by_result};
pub use sum::{Combination, Sum};

use crate::role::RunId;
use crate::{Entropy, Invitation, Kind, Note, Problem, Role, Team};
use {client::ClientSeat, database::DatabaseSeat, server::ServerSeat};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TeamSeat {
    invitation: Invitation,
    party: Occupant,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Occupant {
    Client(ClientSeat),
    Server(ServerSeat),
    Database(DatabaseSeat),
}

/// What a seat is to do now, with all that it may see for that.
#[derive(Clone, PartialEq)]
pub enum Screen {
    /// The client or the server ticks its list.
    Choose(Vec<usize>),
    Client(ClientScreen),
    Server(ServerScreen),
    Database(DatabaseScreen),
}

secret!(Screen);

impl Screen {
    /// Whether the seat has nothing left to do.
    pub fn is_end(&self) -> bool {
        matches!(
            self,
            Self::Client(ClientScreen::End(_))
                | Self::Server(ServerScreen::End { .. })
                | Self::Database(DatabaseScreen::End { .. })
        )
    }
}

impl TeamSeat {
    pub(crate) fn new(role: Role, invitation: &Invitation) -> Self {
        let party = match role {
            Role::Client => Occupant::Client(ClientSeat::default()),
            Role::Server => Occupant::Server(ServerSeat::default()),
            Role::Database(number) => Occupant::Database(DatabaseSeat::new(number)),
        };
        Self { invitation: invitation.clone(), party }
    }

    pub fn invitation(&self) -> &Invitation {
        &self.invitation
    }

    pub fn role(&self) -> Role {
        match &self.party {
            Occupant::Client(_) => Role::Client,
            Occupant::Server(_) => Role::Server,
            Occupant::Database(database) => Role::Database(database.number()),
        }
    }

    pub fn team(&self) -> Option<Team> {
        self.run().map(|run| run.team)
    }

    /// Fails only if what was stored has been damaged.
    pub fn screen(&self) -> Result<Screen, Problem> {
        let invitation = &self.invitation;
        Ok(match &self.party {
            Occupant::Client(client) => match client.screen(invitation)? {
                Some(screen) => Screen::Client(screen),
                None => Screen::Choose(client.list.clone()),
            },
            Occupant::Server(server) => match server.screen(invitation)? {
                Some(screen) => Screen::Server(screen),
                None => Screen::Choose(server.list.clone()),
            },
            Occupant::Database(database) => Screen::Database(database.screen(invitation)?),
        })
    }

    /// The kind of message that it is most likely to be handed next.
    pub(crate) fn expects(&self) -> Kind {
        match &self.party {
            Occupant::Client(_) if self.run().is_none() => Kind::Welcome,
            Occupant::Client(_) => Kind::Answer,
            Occupant::Server(_) => Kind::Result,
            Occupant::Database(database) => database.expects(),
        }
    }

    /// Whether it has been handed the result.
    pub(crate) fn has_result(&self) -> bool {
        match &self.party {
            Occupant::Client(_) => false,
            Occupant::Server(server) => server.has_result(),
            Occupant::Database(database) => database.has_result(),
        }
    }

    pub(crate) fn run(&self) -> Option<RunId> {
        match &self.party {
            Occupant::Client(client) => client.run(),
            Occupant::Server(server) => server.run(),
            Occupant::Database(database) => database.run(),
        }
    }

    pub(crate) fn has_spent(&self) -> bool {
        match &self.party {
            Occupant::Client(client) => client.has_spent(),
            Occupant::Server(_) => true,
            Occupant::Database(database) => database.has_spent(),
        }
    }

    /// The list, while it may still change.
    fn open_list(&mut self) -> Result<&mut Vec<usize>, Problem> {
        match &mut self.party {
            Occupant::Client(client) if !client.is_fixed() => Ok(&mut client.list),
            Occupant::Server(server) if server.run().is_none() => Ok(&mut server.list),
            _ => Err(Problem::Moved),
        }
    }

    pub(crate) fn tick(&mut self, item: usize) -> Result<(), Problem> {
        let items = self.invitation.catalog().len();
        toggle(self.open_list()?, item, items)
    }

    pub(crate) fn guess(&mut self, item: usize) -> Result<(), Problem> {
        match &mut self.party {
            Occupant::Server(server) if !server.has_result() => {
                toggle(&mut server.guess, item, self.invitation.catalog().len())
            }
            _ => Err(Problem::Moved),
        }
    }

    /// What a server has for each of the other seats.
    pub(crate) fn deals(&self) -> Result<Vec<Note>, Problem> {
        match &self.party {
            Occupant::Server(server) => server.deals(&self.invitation),
            _ => Err(Problem::Moved),
        }
    }

    pub(crate) fn fix(&mut self, entropy: Entropy<'_>) -> Result<(), Problem> {
        match self.open_list() {
            Ok(list) if list.is_empty() => return Err(Problem::EmptyList),
            Ok(_) => {}
            // A second tap must not draw again.
            Err(_) => return Ok(()),
        }
        match &mut self.party {
            Occupant::Client(client) => client.fix(entropy),
            Occupant::Server(server) => server.fix(entropy),
            Occupant::Database(_) => {}
        }
        Ok(())
    }

    pub(crate) fn turn(&mut self, page: usize) -> Result<(), Problem> {
        match &mut self.party {
            Occupant::Client(client) => client.turn(&self.invitation, page),
            Occupant::Server(server) => server.turn(page),
            Occupant::Database(_) => Err(Problem::Moved),
        }
    }

    pub(crate) fn work(&mut self, query: &[u32], attempt: Option<&str>) -> Result<(), Problem> {
        match &mut self.party {
            Occupant::Database(database) => database.work(&self.invitation, query, attempt),
            _ => Err(Problem::Moved),
        }
    }

    /// The message is known to be for this run and this seat.
    pub(crate) fn accept(&mut self, note: &Note) -> Result<(), Problem> {
        match &mut self.party {
            Occupant::Client(client) => client.accept(&self.invitation, note),
            Occupant::Server(server) => server.accept(note),
            Occupant::Database(database) => database.accept(&self.invitation, note),
        }
    }

    /// Returns whether there was a list, and it had been fixed.
    pub(crate) fn restart(&mut self) -> bool {
        let was_open = self.open_list().is_ok();
        match &mut self.party {
            Occupant::Client(client) => {
                *client = ClientSeat::with(std::mem::take(&mut client.list))
            }
            Occupant::Server(server) => {
                *server = ServerSeat::with(std::mem::take(&mut server.list))
            }
            Occupant::Database(database) => *database = DatabaseSeat::new(database.number()),
        }
        !was_open && self.open_list().is_ok()
    }
}

fn toggle(list: &mut Vec<usize>, item: usize, items: usize) -> Result<(), Problem> {
    match list.binary_search(&item) {
        _ if item >= items => return Err(Problem::Moved),
        Ok(place) => _ = list.remove(place),
        Err(place) => list.insert(place, item),
    }
    Ok(())
}
