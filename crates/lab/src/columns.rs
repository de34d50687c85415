//! The rounds of a run on shares, joined end to end in item order.

use hushpick_recorder::{Row, ShareRound, View};

/// One bit per item; `None` where the run never came, or the view does not hold it.
pub type Column = Vec<Option<u32>>;

/// One row of every round.
pub fn gather(view: &View, pick: impl Fn(&ShareRound) -> &Option<Row>) -> Column {
    let Some(shares) = &view.shares else { return Vec::new() };
    let mut column = vec![None; shares.classes.iter().map(Vec::len).sum()];
    for round in &shares.rounds {
        for (&item, &bit) in round.items.iter().zip(pick(round).as_deref().unwrap_or_default()) {
            column[item] = Some(bit);
        }
    }
    column
}

pub fn queries(view: &View, database: usize) -> Column {
    gather(view, |round| &round.shares[database - 1].query)
}

pub fn answers(view: &View, database: usize) -> Column {
    gather(view, |round| &round.shares[database - 1].answer)
}

pub fn xor(columns: &[Column]) -> Column {
    let across = |item: usize| columns.iter().try_fold(0, |sum, column| Some(sum ^ column[item]?));
    (0..columns.first().map_or(0, Vec::len)).map(across).collect()
}

/// The items whose bit is 1.
pub fn ones(column: &Column) -> Vec<usize> {
    (0..column.len()).filter(|&item| column[item] == Some(1)).collect()
}
