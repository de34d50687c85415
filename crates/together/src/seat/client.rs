//! The client's seat. Its noise is drawn as its list is fixed, and its answers are only ever added
//! to, so no noise can come to hide two different questions from one database.

use hushpick::{Answer, ChaCha, Client};
use serde::{Deserialize, Serialize};

use super::Inquiry;
use crate::role::RunId;
use crate::{Body, Entropy, Invitation, Note, Problem, Team};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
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

#[derive(Clone, PartialEq)]
pub enum ClientScreen {
    /// It needs the server's team code.
    Join,
    /// It shows a query, which is [`Inquiry::awaited`], and needs its answer.
    Ask {
        note: Note,
        inquiry: Inquiry,
    },
    /// It reads in private what the last round told it.
    Review(Inquiry),
    Announce {
        note: Note,
        inquiry: Inquiry,
    },
    End(Inquiry),
}

secret!(ClientSeat, ClientScreen);

impl ClientSeat {
    pub fn with(list: Vec<usize>) -> Self {
        Self { list, ..Self::default() }
    }

    pub fn is_fixed(&self) -> bool {
        self.key.is_some()
    }

    pub fn run(&self) -> Option<RunId> {
        self.team.map(|team| RunId { team, client: self.mark })
    }

    pub fn has_spent(&self) -> bool {
        !self.answers.is_empty()
    }

    pub fn fix(&mut self, entropy: Entropy<'_>) {
        entropy(self.key.insert([0; 32]));
        entropy(std::slice::from_mut(&mut self.mark));
    }

    fn inquiry(&self, invitation: &Invitation) -> Result<Inquiry, Problem> {
        let noise = ChaCha::from_key(self.key.ok_or(Problem::OutOfTurn)?);
        let client = Client::new(invitation.terms(), invitation.catalog(), &self.list, noise);
        let client = client.map_err(|_| Problem::Unfit)?;
        Inquiry::replay(client, invitation.rows(), &self.list, &self.answers)
    }

    /// `None` until the list is fixed.
    pub fn screen(&self, invitation: &Invitation) -> Result<Option<ClientScreen>, Problem> {
        let (Some(_), Some(team)) = (self.key, self.team) else {
            return Ok(self.key.map(|_| ClientScreen::Join));
        };
        let inquiry = self.inquiry(invitation)?;
        let rounds = inquiry.rounds.len();
        Ok(Some(match (inquiry.awaited(), &inquiry.outcome) {
            _ if self.page < rounds => ClientScreen::Review(inquiry),
            (Some(sent), _) => {
                let (database, query) = (sent.database, sent.query.clone());
                let body = Body::Query { database, client: self.mark, query };
                ClientScreen::Ask { note: Note { team, body }, inquiry }
            }
            (None, Some(outcome)) if self.page == rounds => {
                let body = Body::Result(outcome.solution.clone());
                ClientScreen::Announce { note: Note { team, body }, inquiry }
            }
            _ => ClientScreen::End(inquiry),
        }))
    }

    pub fn turn(&mut self, invitation: &Invitation, page: usize) -> Result<(), Problem> {
        let inquiry = self.inquiry(invitation)?;
        self.page = page.min(inquiry.rounds.len() + usize::from(inquiry.outcome.is_some()));
        Ok(())
    }

    pub fn accept(&mut self, invitation: &Invitation, note: &Note) -> Result<(), Problem> {
        match &note.body {
            Body::Welcome => self.team = Some(note.team),
            Body::Answer { client, .. } if *client != self.mark => {
                return Err(Problem::OtherClient);
            }
            Body::Answer { answer, .. } => self.take_answer(invitation, note, answer)?,
            _ => return Err(Problem::Unfit),
        }
        Ok(())
    }

    fn take_answer(
        &mut self,
        invitation: &Invitation,
        note: &Note,
        answer: &Answer,
    ) -> Result<(), Problem> {
        let (sent, held) = (self.inquiry(invitation)?.sent, self.answers.len());
        let address = (note.database(), answer.mask());
        match sent.iter().position(|sent| (sent.database, sent.query.mask()) == address) {
            Some(place) if place == held => {}
            Some(place) if place + 1 == held => return Err(Problem::Repeated(note.name())),
            Some(place) if place < held => return Err(Problem::Old(note.name())),
            _ => return Err(Problem::OutOfTurn),
        }
        self.answers.push(answer.symbols().collect());
        self.inquiry(invitation).map(drop)
    }
}
