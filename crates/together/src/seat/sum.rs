//! A database's sum, and the marking of one worked by hand.

use hushpick::Answer;

use crate::{Invitation, Mistake};

#[derive(Clone, Debug, PartialEq)]
pub struct Sum {
    /// The items that the query has a number for.
    pub rows: Vec<usize>,
    /// Whether each is on the server's list.
    pub held: Vec<bool>,
    pub query: Vec<u32>,
    /// One number, or under `sweep` a bit for each row.
    pub mask: Vec<u32>,
    pub answer: Answer,
}

impl Sum {
    /// The query's numbers in the ticked rows, added up.
    pub fn total(&self) -> u64 {
        let ticked = self.query.iter().zip(&self.held).filter(|(_, held)| **held);
        ticked.map(|(&symbol, _)| u64::from(symbol)).sum()
    }

    pub(super) fn check(&self, invitation: &Invitation, attempt: &str) -> Result<(), Mistake> {
        if invitation.sweeps() {
            return self.check_bits(attempt);
        }
        let field = invitation.field();
        let (total, order, mask) = (self.total(), field.order(), u64::from(self.mask[0]));
        let attempt: u64 = attempt.trim().parse().map_err(|_| Mistake::NotANumber)?;
        let every_row: u64 = self.query.iter().copied().map(u64::from).sum();
        let is_right = |value: u64| self.answer.symbols().map(u64::from).eq([value]);
        match field.reduce(attempt) {
            _ if is_right(attempt) => Ok(()),
            reduced if is_right(reduced.into()) => Err(Mistake::NotReduced(order)),
            reduced if reduced == field.reduce(total) => Err(Mistake::NoMask),
            reduced if reduced == field.reduce(every_row + mask) => Err(Mistake::AllRows),
            _ => Err(Mistake::Sum { total, order }),
        }
    }

    fn check_bits(&self, attempt: &str) -> Result<(), Mistake> {
        let typed = attempt.chars().filter(|typed| !typed.is_whitespace() && *typed != ',');
        let bits: Option<Vec<u32>> = typed.map(|typed| typed.to_digit(2)).collect();
        let bits = bits.filter(|bits| bits.len() == self.rows.len());
        let bits = bits.ok_or(Mistake::NotBits(self.rows.len()))?;
        let wrong = self.answer.symbols().zip(bits).position(|(right, typed)| right != typed);
        wrong.map_or(Ok(()), |row| Err(Mistake::Row(row + 1)))
    }
}
