//! How far the client has got, found by replaying its answers through the core's client.

use hushpick::{
    Answer, AnswerError, ChaCha, ClassReading, Client, Decision, Outcome, Probe, Query, Reading,
    Step,
};

use crate::{Combination, Problem};

#[derive(Clone, Default, PartialEq)]
pub struct Inquiry {
    pub list: Vec<usize>,
    /// Every query up to the end of the round under way.
    pub sent: Vec<Sent>,
    /// What each finished round told it.
    pub rounds: Vec<Vec<Finding>>,
    pub outcome: Option<Outcome>,
}

#[derive(Clone, PartialEq)]
pub struct Sent {
    pub round: usize,
    pub database: usize,
    pub query: Query,
    pub probe: Option<Probe>,
    pub answer: Option<Vec<u32>>,
}

#[derive(Clone, PartialEq)]
pub enum Finding {
    Reading(Reading),
    /// Its `asked` has only the items whose bits could be read.
    Class(ClassReading),
    Decision(Decision),
}

secret!(Inquiry, Sent, Finding);

impl Inquiry {
    pub(super) fn replay(
        mut client: Client<ChaCha>,
        rows: &[Vec<usize>],
        list: &[usize],
        answers: &[Vec<u32>],
    ) -> Result<Self, Problem> {
        let problem = |error| match error {
            AnswerError::Impossible { .. } => Problem::Impossible,
            _ => Problem::Unfit,
        };
        let mut inquiry = Self { list: list.to_vec(), ..Self::default() };
        let mut answers = answers.iter();
        loop {
            let finding = match client.step().map_err(problem)? {
                Step::Send(request) => {
                    let (query, probe) = (request.query.clone(), request.probe.cloned());
                    inquiry.sent.push(Sent {
                        round: request.round,
                        database: request.database,
                        query,
                        probe,
                        answer: None,
                    });
                    continue;
                }
                Step::Wait => {
                    for sent in inquiry.sent.iter_mut().filter(|sent| sent.answer.is_none()) {
                        let Some(symbols) = answers.next() else { return Ok(inquiry) };
                        let answer = Answer::new(sent.query.mask(), symbols.clone());
                        client.receive(sent.database, &answer).map_err(problem)?;
                        sent.answer = Some(symbols.clone());
                    }
                    inquiry.rounds.push(Vec::new());
                    continue;
                }
                Step::Done(outcome) => return Ok(Self { outcome: Some(outcome), ..inquiry }),
                Step::Decoded(reading) => Finding::Reading(reading),
                Step::Combined(mut reading) => {
                    let readable = &rows[reading.round - 1][..reading.clear];
                    reading.asked.retain(|item| readable.contains(item));
                    Finding::Class(reading)
                }
                Step::Decided(decision) => Finding::Decision(decision),
                _ => continue,
            };
            inquiry.rounds.last_mut().ok_or(Problem::Unfit)?.push(finding);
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

    /// The calculations by which the client reads the answers of the last finished round.
    pub fn combinations(&self) -> Vec<Combination> {
        let combination = |finding: &Finding| match finding {
            Finding::Reading(Reading { probe, value, .. }) => {
                let answer = |database| (database, self.answer(database, probe.mask).to_vec());
                let answers = vec![answer(probe.database), answer(1)];
                let (mask, probe) = (probe.mask, Some(probe.clone()));
                Some(Combination { mask, probe, answers, value: vec![*value] })
            }
            Finding::Class(class) => Some(self.xor_under(class.round)),
            Finding::Decision(_) => None,
        };
        self.rounds.last().into_iter().flatten().filter_map(combination).collect()
    }

    /// The XOR of every database's answer under a mask.
    fn xor_under(&self, mask: usize) -> Combination {
        let sent = self.sent.iter().filter(|sent| sent.query.mask() == mask);
        let answers =
            Vec::from_iter(sent.filter_map(|sent| Some((sent.database, sent.answer.clone()?))));
        let xor =
            |sum: Vec<u32>, bits: Vec<u32>| sum.iter().zip(bits).map(|(a, b)| a ^ b).collect();
        let value = answers.iter().map(|answer| answer.1.clone()).reduce(xor).unwrap_or_default();
        Combination { mask, probe: None, answers, value }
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
