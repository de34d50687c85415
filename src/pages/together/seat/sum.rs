use hushpick_files::text::count;
use hushpick_together::{Action, Sum};
use yew::prelude::*;

use super::Handle;
use super::boards::SumBoard;
use super::entry::Entry;
use crate::pages::together::step::Step;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub database: usize,
    pub sum: Sum,
}

/// A database works out its answer, or has it done.
#[component]
pub fn SumStep(Props { handle, database, sum }: &Props) -> Html {
    let invitation = handle.invitation.clone();
    let (method, placeholder) = if invitation.sweeps() {
        let method = "Go down the rows, and type a digit for each. In a ticked row, type 1 if query and mask differ, else 0. In any other row, copy the mask.";
        (method.into(), count(sum.rows.len(), "digit"))
    } else {
        let order = invitation.field().order();
        let method = format!(
            "Add up the numbers in the ticked rows, add the mask ({}), and type the remainder after dividing by {order}.",
            sum.mask[0]
        );
        (method, format!("0 to {}", order - 1))
    };
    let work = {
        let query = sum.query.clone();
        move |attempt| Action::Work { query: query.clone(), attempt }
    };
    let for_me = handle.pressed(work(None));
    html! {
        <Step title="In private: work out your answer">
            <p>{ method }</p>
            <SumBoard {invitation} database={*database} sum={sum.clone()} worked=false />
            <Entry
                label="Now type your answer:"
                {placeholder}
                button="Check"
                numeric=true
                refusal={handle.refusal.clone()}
                onenter={handle.onenter.reform(move |attempt| Ok(work(Some(attempt))))}
            />
            <button type="button" onclick={for_me}>{ "Do it for me" }</button>
        </Step>
    }
}
