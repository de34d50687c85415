//! `sealed`: one round about every row, in which a match turns the worse rows into static.

use hushpick_files::text::count;
use hushpick_together::{Inquiry, Invitation, Sum};
use yew::prelude::*;

use super::named;
use super::shares::{Shares, bits, ones};
use crate::pages::together::seat::boards::plain;
use crate::stage::Column;

pub const SEALED: Shares = Shares {
    question: |_, inquiry, _| {
        format!("What is the best that the server has of {}?", named(&inquiry.list))
    },
    sum_method: "Go down the rows, and type a digit for each: 1 if the row has an odd number of 1s, else 0. Skip what is struck out. The seal comes from the server's secret coins and the better rows, and scrambles all that lies below a match.",
    sum_columns: seal,
    meaning,
};

/// What the coins add to each row: the answer, less the mask and the row's own product.
fn seal(sum: &Sum) -> Html {
    let bit = |(row, answer): (usize, u32)| {
        answer ^ sum.mask[row] ^ (sum.query[row] & u32::from(sum.held[row]))
    };
    html! { <Column name="seal" cells={plain(sum.answer.symbols().enumerate().map(bit))} /> }
}

fn meaning(invitation: &Invitation, _: &Inquiry, rows: &[usize], all: &[u32]) -> String {
    let Some(&first) = ones(rows, all).first() else {
        return "Every bit is 0, so the server has nothing that you want.".into();
    };
    let score = |item: usize| invitation.catalog().score(item);
    let clear =
        rows.iter().rposition(|&item| score(item) == score(first)).map_or(0, |last| last + 1);
    let found = format!(
        "Read down to the first score that has a 1, which gives {}. Each of those 1s is on both lists: {}.",
        bits(&all[..clear]),
        named(&ones(rows, &all[..clear]))
    );
    match rows.len() - clear {
        0 => found,
        rest => format!(
            "{found} That match has turned the last {} into static, which tells you nothing.",
            count(rest, "bit")
        ),
    }
}
