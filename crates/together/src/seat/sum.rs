//! The two calculations that a person may work by hand: a database's answer, and what the client
//! makes of several answers.

use hushpick::{Answer, Probe};

use crate::{Invitation, Mistake};

#[derive(Clone, PartialEq)]
pub struct Sum {
    /// The items that the query has a number for.
    pub rows: Vec<usize>,
    /// Whether each is on the server's list.
    pub held: Vec<bool>,
    pub query: Vec<u32>,
    /// As many numbers as the answer has.
    pub mask: Vec<u32>,
    pub answer: Answer,
}

impl Sum {
    /// The query's numbers in the ticked rows, added up.
    pub fn total(&self) -> u64 {
        let ticked = self.query.iter().zip(&self.held).filter(|(_, held)| **held);
        ticked.map(|(&symbol, _)| u64::from(symbol)).sum()
    }
}

/// Answers under one mask, which the client combines so that the mask cancels.
#[derive(Clone, PartialEq)]
pub struct Combination {
    pub mask: usize,
    /// The question, where it was a probe.
    pub probe: Option<Probe>,
    /// Each with its database. For a probe, the second is subtracted from the first.
    pub answers: Vec<(usize, Vec<u32>)>,
    pub value: Vec<u32>,
}

impl Combination {
    pub fn mark(&self, invitation: &Invitation, attempt: &str) -> Result<(), Mistake> {
        (invitation.rules().mark_combination)(self, invitation.field(), attempt)
    }
}

secret!(Sum, Combination);
