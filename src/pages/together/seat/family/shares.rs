//! The methods that split the client's ticks into a row of bits for each database.

use hushpick::Party;
use hushpick_files::text::count;
use hushpick_together::{Combination, Inquiry, Invitation, Sent, Sum};
use yew::prelude::*;

use super::{Exercise, Telling};
use crate::pages::together::seat::boards::{ListBoard, SumRows, plain, vector_board};
use crate::stage::Column;
use crate::ui::{MapRow, When};

/// The words and columns that differ from one such method to the next.
pub struct Shares {
    /// What a round about these rows asks.
    pub question: fn(&Invitation, &Inquiry, &[usize]) -> String,
    pub sum_method: &'static str,
    /// The columns of a sum between its query and its mask.
    pub sum_columns: fn(&Sum) -> Html,
    /// What the XOR of the answers says, given its rows and its bits.
    pub meaning: fn(&Invitation, &Inquiry, &[usize], &[u32]) -> String,
}

impl Telling for Shares {
    fn asks(&self, invitation: &Invitation, inquiry: &Inquiry, sent: &Sent) -> String {
        format!(
            "[!Each database] gets [@noise:random bits]. Only the [XOR] of all their queries gives your [@question]. {}",
            (self.question)(invitation, inquiry, &invitation.rows()[sent.query.mask() - 1])
        )
    }

    fn query_columns(&self, _: &Invitation, sent: &Sent) -> Html {
        html! { <Column name="query" cells={plain(sent.query.symbols())} /> }
    }

    fn sum_exercise(&self, invitation: &Invitation, _: usize, sum: &Sum) -> Exercise {
        let board = self.sum_board(invitation, sum, Html::default());
        Exercise {
            method: self.sum_method.into(),
            board,
            placeholder: count(sum.rows.len(), "digit"),
        }
    }

    fn worked_sum(&self, invitation: &Invitation, _: usize, sum: &Sum) -> Html {
        let answer = html! { <Column name="answer" cells={plain(sum.answer.symbols())} /> };
        self.sum_board(invitation, sum, answer)
    }

    fn reading_exercise(&self, invitation: &Invitation, all: &Combination) -> Exercise {
        let rows = &invitation.rows()[all.mask - 1];
        Exercise {
            method: "Take the [XOR] of the answers, which cancels the [@mask:masks]. Go down the rows, and type a digit for each: 1 if the row has an odd number of 1s, else 0.".into(),
            placeholder: count(rows.len(), "digit"),
            board: vector_board(invitation, Party::Client, rows, &all.answers, Vec::new(), Html::default()),
        }
    }

    fn reading(&self, invitation: &Invitation, inquiry: &Inquiry, all: &Combination) -> String {
        let answers = Vec::from_iter(all.answers.iter().map(|answer| bits(&answer.1)));
        format!(
            "The [XOR] of the answers is {} = {}. {}",
            answers.join(" ⊕ "),
            bits(&all.value),
            (self.meaning)(invitation, inquiry, &invitation.rows()[all.mask - 1], &all.value)
        )
    }

    fn comparing(&self) -> (&'static str, &'static str) {
        ("The [XOR] of every database's query is the client's ticks in these rows.", "XOR")
    }

    /// Every item of a round has a row, since each database sends a bit for it.
    fn map(&self, invitation: &Invitation, inquiry: &Inquiry) -> Vec<MapRow> {
        let rounds = (1..=inquiry.rounds.len()).zip(invitation.rows());
        let asked = rounds.flat_map(|(round, rows)| rows.iter().map(move |&item| (round, item)));
        let row = |(round, item)| MapRow {
            round,
            label: format!("{}?", invitation.catalog().label(item)).into(),
            mask: item,
            databases: (1..=invitation.databases()).collect(),
            noise_only: false,
            when: When::Past,
            step: 0,
        };
        asked.map(row).collect()
    }
}

impl Shares {
    fn sum_board(&self, invitation: &Invitation, sum: &Sum, answer: Html) -> Html {
        let SumRows { catalog, ticked, query } = SumRows::of(invitation, sum);
        html! {
            <ListBoard {catalog} party={Party::Server} list={ticked} with_scores=false>
                <Column name="query" cells={query} />
                { (self.sum_columns)(sum) }
                <Column name="mask" cells={plain(sum.mask.clone())} />
                { answer }
            </ListBoard>
        }
    }
}

pub fn bits(symbols: &[u32]) -> String {
    format!("[={}]", String::from_iter(symbols.iter().map(u32::to_string)))
}

/// The items whose bit is 1.
pub fn ones(rows: &[usize], bits: &[u32]) -> Vec<usize> {
    rows.iter().zip(bits).filter(|(_, bit)| **bit == 1).map(|(item, _)| *item).collect()
}
