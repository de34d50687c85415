//! The client's seat. Its noise is drawn as its list is fixed, and its answers are only ever added
//! to, so no noise can come to hide two different questions from one database.

use hushpick::{Answer, ChaCha, Client};
use serde::{Deserialize, Serialize};

use super::Progress;
use crate::role::Run;
use crate::{Body, Entropy, Invitation, Message, Problem, Team};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ClientSeat {
    pub list: Vec<usize>,
    key: Option<[u8; 32]>,
    mark: u8,
    team: Option<Team>,
    /// In the order of the queries.
    answers: Vec<Vec<u32>>,
    /// The rounds that have been looked at, and one more once the result has been shown.
    page: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ClientScreen {
    /// It needs the server's team code.
    Join,
    /// It shows a query, which is [`Progress::awaited`], and needs its answer.
    Ask {
        message: Message,
        progress: Progress,
    },
    /// It reads in private what the last round told it.
    Review(Progress),
    Announce {
        message: Message,
        progress: Progress,
    },
    End(Progress),
}

impl ClientSeat {
    pub fn with(list: Vec<usize>) -> Self {
        Self { list, ..Self::default() }
    }

    pub fn is_fixed(&self) -> bool {
        self.key.is_some()
    }

    pub fn run(&self) -> Option<Run> {
        self.team.map(|team| Run { team, client: self.mark })
    }

    pub fn has_spent(&self) -> bool {
        !self.answers.is_empty()
    }

    pub fn fix(&mut self, entropy: Entropy<'_>) {
        entropy(self.key.insert([0; 32]));
        entropy(std::slice::from_mut(&mut self.mark));
    }

    fn progress(&self, invitation: &Invitation) -> Result<Progress, Problem> {
        let noise = ChaCha::from_key(self.key.ok_or(Problem::OutOfTurn)?);
        let client = Client::new(invitation.terms(), invitation.catalog(), &self.list, noise);
        Progress::replay(client.map_err(|_| Problem::Unfit)?, &self.list, &self.answers)
    }

    /// `None` until the list is fixed.
    pub fn screen(&self, invitation: &Invitation) -> Result<Option<ClientScreen>, Problem> {
        let (Some(_), Some(team)) = (self.key, self.team) else {
            return Ok(self.key.map(|_| ClientScreen::Join));
        };
        let progress = self.progress(invitation)?;
        let rounds = progress.rounds.len();
        Ok(Some(match (progress.awaited(), &progress.outcome) {
            _ if self.page < rounds => ClientScreen::Review(progress),
            (Some(sent), _) => {
                let (database, query) = (sent.database, sent.query.clone());
                let body = Body::Query { database, client: self.mark, query };
                ClientScreen::Ask { message: Message { team, body }, progress }
            }
            (None, Some(outcome)) if self.page == rounds => {
                let body = Body::Result(outcome.solution.clone());
                ClientScreen::Announce { message: Message { team, body }, progress }
            }
            _ => ClientScreen::End(progress),
        }))
    }

    pub fn turn(&mut self, invitation: &Invitation, page: usize) -> Result<(), Problem> {
        let progress = self.progress(invitation)?;
        self.page = page.min(progress.rounds.len() + usize::from(progress.outcome.is_some()));
        Ok(())
    }

    pub fn accept(&mut self, invitation: &Invitation, message: &Message) -> Result<(), Problem> {
        match &message.body {
            Body::Welcome => self.team = Some(message.team),
            Body::Answer { client, .. } if *client != self.mark => {
                return Err(Problem::OtherClient);
            }
            Body::Answer { answer, .. } => self.take_answer(invitation, message, answer)?,
            _ => return Err(Problem::Unfit),
        }
        Ok(())
    }

    fn take_answer(
        &mut self,
        invitation: &Invitation,
        message: &Message,
        answer: &Answer,
    ) -> Result<(), Problem> {
        let (sent, held) = (self.progress(invitation)?.sent, self.answers.len());
        let address = (message.database(), answer.mask());
        match sent.iter().position(|sent| (sent.database, sent.query.mask()) == address) {
            Some(place) if place == held => {}
            Some(place) if place + 1 == held => return Err(Problem::Repeated(message.name())),
            Some(place) if place < held => return Err(Problem::Old(message.name())),
            _ => return Err(Problem::OutOfTurn),
        }
        self.answers.push(answer.symbols().collect());
        self.progress(invitation).map(drop)
    }
}
