//! How far the client has got, found by replaying its answers through the core's client.

use hushpick::{
    Answer, AnswerError, ChaCha, ClassReading, Client, Decision, Outcome, Probe, Query, Reading,
    Step,
};

use crate::Problem;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    pub list: Vec<usize>,
    /// Every query up to the end of the round under way.
    pub sent: Vec<Sent>,
    /// What each finished round told it.
    pub rounds: Vec<Vec<Finding>>,
    pub outcome: Option<Outcome>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sent {
    pub database: usize,
    pub query: Query,
    pub probe: Option<Probe>,
    pub answer: Option<Vec<u32>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    Reading(Reading),
    Class(ClassReading),
    Decision(Decision),
}

impl Progress {
    pub(super) fn replay(
        mut client: Client<ChaCha>,
        list: &[usize],
        answers: &[Vec<u32>],
    ) -> Result<Self, Problem> {
        let problem = |error| match error {
            AnswerError::Impossible { .. } => Problem::Impossible,
            _ => Problem::Unfit,
        };
        let mut progress = Self { list: list.to_vec(), ..Self::default() };
        let mut answers = answers.iter();
        loop {
            let finding = match client.step().map_err(problem)? {
                Step::Send(request) => {
                    let (query, probe) = (request.query.clone(), request.probe.cloned());
                    progress.sent.push(Sent {
                        database: request.database,
                        query,
                        probe,
                        answer: None,
                    });
                    continue;
                }
                Step::Wait => {
                    for sent in progress.sent.iter_mut().filter(|sent| sent.answer.is_none()) {
                        let Some(symbols) = answers.next() else { return Ok(progress) };
                        let answer = Answer::new(sent.query.mask(), symbols.clone());
                        client.receive(sent.database, &answer).map_err(problem)?;
                        sent.answer = Some(symbols.clone());
                    }
                    progress.rounds.push(Vec::new());
                    continue;
                }
                Step::Done(outcome) => return Ok(Self { outcome: Some(outcome), ..progress }),
                Step::Decoded(reading) => Finding::Reading(reading),
                Step::Combined(reading) => Finding::Class(reading),
                Step::Decided(decision) => Finding::Decision(decision),
                _ => continue,
            };
            progress.rounds.last_mut().ok_or(Problem::Unfit)?.push(finding);
        }
    }

    /// The first query that has no answer yet.
    pub fn awaited(&self) -> Option<&Sent> {
        self.sent.iter().find(|sent| sent.answer.is_none())
    }

    /// What a database answered under a mask.
    pub fn answer(&self, database: usize, mask: usize) -> &[u32] {
        let sent =
            self.sent.iter().find(|sent| (sent.database, sent.query.mask()) == (database, mask));
        sent.and_then(|sent| sent.answer.as_deref()).unwrap_or_default()
    }

    /// Whether the server has an item, where the answers so far settle that.
    pub fn knows(&self, item: usize) -> Option<bool> {
        let settles = |finding: &Finding| match finding {
            Finding::Reading(reading) => {
                reading.settled().find(|fact| fact.0 == item).map(|fact| fact.1)
            }
            Finding::Class(class) => {
                class.asked.contains(&item).then(|| class.common.contains(&item))
            }
            Finding::Decision(Decision::Deduce { item: last, common }) => {
                (*last == item).then_some(*common)
            }
            Finding::Decision(_) => None,
        };
        self.rounds.iter().flatten().find_map(settles)
    }
}
