//! A database's seat. A query is stored under its mask as it arrives, and its answer can be seen
//! only through a later action on that same stored query.

use hushpick::{Database, Query, Refusal, Replica};
use serde::{Deserialize, Serialize};

use super::server::take_result;
use super::{Comparison, Sum};
use crate::role::RunId;
use crate::{Body, Invitation, Kind, Note, Problem, Team};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct DatabaseSeat {
    number: usize,
    team: Option<Team>,
    list: Vec<usize>,
    /// Its masks, and after them any other secrets of the deal.
    masks: Vec<u32>,
    /// The mark on the first query.
    client: u8,
    /// One for each mask, from the first.
    queries: Vec<Vec<u32>>,
    /// Whether the last query has been worked, and if so whether by hand.
    worked: Option<bool>,
    result: Option<Vec<usize>>,
    /// Other databases' queries as (database, mask, symbols), the latest last.
    leaks: Vec<(usize, usize, Vec<u32>)>,
}

#[derive(Clone, PartialEq)]
pub enum DatabaseScreen {
    /// It needs the server's deal.
    Join,
    /// It has had no query yet.
    Wait {
        list: Vec<usize>,
    },
    Work(Sum),
    Answer {
        note: Note,
        sum: Sum,
        by_hand: bool,
    },
    End {
        list: Vec<usize>,
        result: Vec<usize>,
        /// Each of its sums, with its query as a message for another database.
        sums: Vec<(Sum, Note)>,
        comparison: Option<Comparison>,
    },
}

secret!(DatabaseSeat, DatabaseScreen);

impl DatabaseSeat {
    pub fn new(number: usize) -> Self {
        Self { number, ..Self::default() }
    }

    pub fn number(&self) -> usize {
        self.number
    }

    pub fn run(&self) -> Option<RunId> {
        self.team.map(|team| RunId { team, client: self.client })
    }

    pub fn has_spent(&self) -> bool {
        !self.queries.is_empty()
    }

    pub fn has_result(&self) -> bool {
        self.result.is_some()
    }

    pub fn expects(&self) -> Kind {
        match (self.team, &self.result) {
            (None, _) => Kind::Deal,
            (_, None) => Kind::Query,
            (_, Some(_)) => Kind::Leak,
        }
    }

    /// The core's database, having answered every stored query, and the sums that it did.
    fn replay(&self, invitation: &Invitation) -> Result<(Database, Vec<Sum>), Problem> {
        let (terms, catalog) = (invitation.terms(), invitation.catalog());
        let deal = self.team.ok_or(Problem::Moved)?.0.into();
        let replica =
            Replica::from_parts(terms, deal, self.number, catalog, &self.list, self.masks.clone());
        let mut database = Database::new(replica.map_err(|_| Problem::Unfit)?);
        let mut sums = Vec::new();
        for ((number, query), rows) in (1..).zip(&self.queries).zip(invitation.rows()) {
            let reply = database.respond(&Query::new(number, query.clone()));
            sums.push(Sum {
                held: rows.iter().map(|item| self.list.contains(item)).collect(),
                rows: rows.clone(),
                query: query.clone(),
                mask: database.replica().mask(number).unwrap_or_default(),
                answer: reply.map_err(|_| Problem::Unfit)?.0,
            });
        }
        Ok((database, sums))
    }

    pub fn screen(&self, invitation: &Invitation) -> Result<DatabaseScreen, Problem> {
        let Some(team) = self.team else { return Ok(DatabaseScreen::Join) };
        let (database, list) = (self.number, self.list.clone());
        let mut sums = self.replay(invitation)?.1;
        if let Some(result) = self.result.clone() {
            let comparison = self.latest_comparison(invitation);
            let with_leak = |sum: Sum| {
                let query = Query::new(sum.answer.mask(), sum.query.clone());
                (sum, Note { team, body: Body::Leak { database, query } })
            };
            let sums = sums.into_iter().map(with_leak).collect();
            return Ok(DatabaseScreen::End { list, result, sums, comparison });
        }
        Ok(match (sums.pop(), self.worked) {
            (None, _) => DatabaseScreen::Wait { list },
            (Some(sum), None) => DatabaseScreen::Work(sum),
            (Some(sum), Some(by_hand)) => {
                let body =
                    Body::Answer { database, client: self.client, answer: sum.answer.clone() };
                DatabaseScreen::Answer { note: Note { team, body }, sum, by_hand }
            }
        })
    }

    fn latest_comparison(&self, invitation: &Invitation) -> Option<Comparison> {
        let mask = self.leaks.last()?.1;
        let own = (self.number, self.queries.get(mask.checked_sub(1)?)?.clone());
        let others = self.leaks.iter().rev().filter(|leak| leak.1 == mask);
        let others = others.take(invitation.colluders() - 1).map(|leak| (leak.0, leak.2.clone()));
        Comparison::of(invitation, mask, others.chain([own]).collect())
    }

    pub fn work(
        &mut self,
        invitation: &Invitation,
        query: &[u32],
        attempt: Option<&str>,
    ) -> Result<(), Problem> {
        let sum = self.replay(invitation)?.1.pop().filter(|sum| sum.query == query);
        let sum = sum.ok_or(Problem::Moved)?;
        let mark = |attempt| (invitation.rules().mark_sum)(&sum, invitation.field(), attempt);
        attempt.map_or(Ok(()), mark)?;
        self.worked = Some(attempt.is_some());
        Ok(())
    }

    pub fn accept(&mut self, invitation: &Invitation, note: &Note) -> Result<(), Problem> {
        match &note.body {
            Body::Deal(replica) if replica.seat().terms == *invitation.terms() => {
                self.list = replica.set(invitation.catalog()).map_err(|_| Problem::Unfit)?;
                (self.team, self.masks) = (Some(note.team), replica.secrets());
                self.replay(invitation).map(drop)
            }
            Body::Query { query, .. } => self.take_query(invitation, note, query),
            Body::Result(_) => take_result(&mut self.result, &self.list, note),
            Body::Leak { database, query } => self.take_leak(invitation, *database, query),
            _ => Err(Problem::Unfit),
        }
    }

    fn take_query(
        &mut self,
        invitation: &Invitation,
        note: &Note,
        query: &Query,
    ) -> Result<(), Problem> {
        let (mask, taken) = (query.mask(), self.queries.len());
        let is_new = match self.replay(invitation)?.0.respond(query) {
            Ok((_, receipt)) => receipt.is_some(),
            Err(Refusal::MaskSpent { mask }) => return Err(Problem::MaskSpent(mask)),
            Err(_) => return Err(Problem::Unfit),
        };
        let is_over = self.has_result();
        if self.has_spent() && note.client() != self.client {
            return Err(Problem::OtherClient);
        } else if !is_new && mask == taken && !is_over {
            return Err(Problem::Repeated(note.name()));
        } else if !is_new {
            return Err(Problem::Old(note.name()));
        } else if is_over {
            return Err(Problem::RunOver);
        } else if mask != taken + 1 {
            return Err(Problem::OutOfTurn);
        }
        self.queries.push(query.symbols().collect());
        (self.client, self.worked) = (note.client(), None);
        Ok(())
    }

    fn take_leak(
        &mut self,
        invitation: &Invitation,
        from: usize,
        query: &Query,
    ) -> Result<(), Problem> {
        let (mask, symbols) = (query.mask(), Vec::from_iter(query.symbols()));
        self.result.as_ref().ok_or(Problem::RunNotOver)?;
        let own = self.queries.get(mask.wrapping_sub(1)).ok_or(Problem::NothingToCompare(mask))?;
        let fits = (1..=invitation.databases()).contains(&from)
            && symbols.len() == own.len()
            && symbols.iter().all(|&symbol| symbol < invitation.field().order());
        if !fits {
            return Err(Problem::Unfit);
        }
        self.leaks.retain(|leak| (leak.0, leak.1) != (from, mask));
        self.leaks.push((from, mask, symbols));
        Ok(())
    }
}
