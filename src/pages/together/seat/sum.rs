//! Calculations that a person may work by hand.

use hushpick::Catalog;
use hushpick_together::{Action, Sum};
use yew::prelude::*;

use super::Handle;
use super::entry::Entry;
use super::family::Exercise;
use super::private::Cover;
use crate::pages::together::step::Step;
use crate::ui::{Prose, button};

#[derive(PartialEq, Properties)]
pub struct ByHandProps {
    pub catalog: Catalog,
    pub exercise: Exercise,
    pub refusal: Html,
    /// Gets what was typed, or `None` to have it done.
    pub onattempt: Callback<Option<String>>,
}

#[component]
pub fn ByHand(ByHandProps { catalog, exercise, refusal, onattempt }: &ByHandProps) -> Html {
    html! {
        <>
            <p data-testid="method">
                <Prose text={exercise.method.clone()} catalog={catalog.clone()} />
            </p>
            { exercise.board.clone() }
            <Entry
                label="Now type what you get:"
                placeholder={exercise.placeholder.clone()}
                button="Check"
                numeric=true
                refusal={refusal.clone()}
                onenter={onattempt.reform(Some)}
            />
            { button("", "Do it for me", onattempt.reform(|_| None)) }
        </>
    }
}

/// A database works out its answer, or has it done.
pub fn sum_step(handle: &Handle, database: usize, sum: &Sum) -> Html {
    let query = sum.query.clone();
    let work = move |attempt| Ok(Action::Work { query: query.clone(), attempt });
    html! {
        <Step key={format!("work {}", sum.answer.mask())} title="In private: work out your answer">
            <Cover handle={handle.clone()} label="the server's list and your mask">
                <ByHand
                    catalog={handle.invitation.catalog().clone()}
                    exercise={handle.telling().sum_exercise(&handle.invitation, database, sum)}
                    refusal={handle.refusal.clone()}
                    onattempt={handle.onenter.reform(work)}
                />
            </Cover>
        </Step>
    }
}
