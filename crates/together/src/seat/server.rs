//! The server's seat: it deals, and then hears nothing until the result.

use hushpick::{ChaCha, Replica};
use serde::{Deserialize, Serialize};

use crate::role::Run;
use crate::{Body, Entropy, Invitation, Message, Problem, Team};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ServerSeat {
    pub list: Vec<usize>,
    /// The team, and the key that the masks are drawn from.
    deal: Option<(Team, [u8; 32])>,
    page: usize,
    result: Option<Vec<usize>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ServerScreen {
    /// Page 0 is for the client, and page n for database n.
    Deal {
        page: usize,
        message: Message,
        list: Vec<usize>,
    },
    Wait {
        list: Vec<usize>,
    },
    End {
        list: Vec<usize>,
        result: Vec<usize>,
    },
}

impl ServerSeat {
    pub fn with(list: Vec<usize>) -> Self {
        Self { list, ..Self::default() }
    }

    pub fn run(&self) -> Option<Run> {
        self.deal.map(|(team, _)| Run { team, client: 0 })
    }

    pub fn has_result(&self) -> bool {
        self.result.is_some()
    }

    pub fn fix(&mut self, entropy: Entropy<'_>) {
        let (mut team, mut key) = ([0; 4], [0; 32]);
        entropy(&mut team);
        entropy(&mut key);
        self.deal = Some((Team::from_random(team), key));
    }

    /// `None` until the list is fixed.
    pub fn screen(&self, invitation: &Invitation) -> Result<Option<ServerScreen>, Problem> {
        let Some((team, key)) = self.deal else { return Ok(None) };
        let (terms, catalog, list) = (invitation.terms(), invitation.catalog(), self.list.clone());
        let replicas =
            Replica::deal(terms, catalog, &list, team.0.into(), &mut ChaCha::from_key(key));
        let deals = replicas.map_err(|_| Problem::Unfit)?.into_iter().map(Body::Deal);
        let body = [Body::Welcome].into_iter().chain(deals).nth(self.page);
        Ok(Some(match (self.result.clone(), body) {
            (Some(result), _) => ServerScreen::End { list, result },
            (None, Some(body)) => {
                ServerScreen::Deal { page: self.page, message: Message { team, body }, list }
            }
            (None, None) => ServerScreen::Wait { list },
        }))
    }

    pub fn turn(&mut self, page: usize) -> Result<(), Problem> {
        self.page = self.deal.map(|_| page).ok_or(Problem::Moved)?;
        Ok(())
    }

    pub fn accept(&mut self, message: &Message) -> Result<(), Problem> {
        take_result(&mut self.result, &self.list, message)
    }
}

/// Whoever holds the server's list can tell that a result lies within it.
pub fn take_result(
    held: &mut Option<Vec<usize>>,
    list: &[usize],
    message: &Message,
) -> Result<(), Problem> {
    let Body::Result(items) = &message.body else { return Err(Problem::Unfit) };
    match held {
        Some(result) if result == items => Err(Problem::Repeated(message.name())),
        None if items.iter().all(|item| list.contains(item)) => {
            *held = Some(items.clone());
            Ok(())
        }
        _ => Err(Problem::FalseResult),
    }
}
