//! `sweep`: a round for each score, until one has a match.

use hushpick_files::text::score;
use hushpick_together::{Inquiry, Invitation};
use yew::Html;

use super::named;
use super::shares::{Shares, ones};

pub const SWEEP: Shares = Shares {
    question,
    sum_method: "Go down the rows, and type a digit for each. In a ticked row, type 1 if query and [@mask] differ, else 0. In any other row, copy the mask.",
    sum_columns: |_| Html::default(),
    meaning,
};

fn wanted(inquiry: &Inquiry, rows: &[usize]) -> Vec<usize> {
    rows.iter().copied().filter(|item| inquiry.list.contains(item)).collect()
}

fn question(invitation: &Invitation, inquiry: &Inquiry, rows: &[usize]) -> String {
    let score = score(invitation.catalog().score(rows[0]));
    match &wanted(inquiry, rows)[..] {
        [] => {
            format!("You want nothing that scores {score}, but ask anyway so that nobody can tell.")
        }
        items @ [_] => {
            format!("This round is about score {score}. Does the server have {}?", named(items))
        }
        items => format!(
            "This round is about score {score}. Which of {} does the server have?",
            named(items)
        ),
    }
}

fn meaning(_: &Invitation, inquiry: &Inquiry, rows: &[usize], bits: &[u32]) -> String {
    match (&wanted(inquiry, rows)[..], &ones(rows, bits)[..]) {
        ([], _) => "You asked about nothing, so every bit is 0.".into(),
        (asked, []) => format!("So the server lacks {}.", named(asked)),
        (_, common) => format!("Each 1 is on both lists: {}.", named(common)),
    }
}
