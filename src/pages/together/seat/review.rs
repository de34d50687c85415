//! The client reads a round's answers, by hand if it likes.

use hushpick_together::{Action, Combination, Inquiry, Mistake};
use yew::prelude::*;

use super::boards::knowledge;
use super::sum::ByHand;
use super::{Handle, findings};
use crate::ui::{Problem, TapShield};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handle: Handle,
    pub inquiry: Inquiry,
}

#[component]
pub fn Review(Props { handle, inquiry }: &Props) -> Html {
    // How many readings are done, and whether the last was done by hand.
    let (done, mistake) = (use_state(|| (0, false)), use_state(|| None::<Mistake>));
    let (invitation, telling, all) = (&handle.invitation, handle.telling(), inquiry.combinations());
    let is_padding =
        |one: &&Combination| one.probe.as_ref().is_some_and(|probe| probe.items.is_empty());
    let next = all.get(done.0).filter(|one| !is_padding(one));
    let read = all.iter().take(if next.is_some() { done.0 } else { all.len() });
    let mut sentences = Vec::from_iter(read.map(|one| telling.reading(invitation, inquiry, one)));
    let rest = match next {
        Some(answers) => {
            let onattempt = {
                let (answers, invitation) = (answers.clone(), invitation.clone());
                let (done, mistake, total) = (done.clone(), mistake.setter(), all.len());
                move |attempt: Option<String>| {
                    let marked =
                        attempt.as_ref().map_or(Ok(()), |own| answers.mark(&invitation, own));
                    if marked.is_ok() {
                        done.set(if attempt.is_some() {
                            (done.0 + 1, true)
                        } else {
                            (total, false)
                        });
                    }
                    mistake.set(marked.err());
                }
            };
            let refusal = mistake.as_ref().map(|mistake| {
                html! { <Problem id="refusal" message={mistake.to_string()} /> }
            });
            html! {
                <ByHand
                    key={done.0}
                    catalog={invitation.catalog().clone()}
                    exercise={telling.reading_exercise(invitation, answers)}
                    refusal={refusal.unwrap_or_default()}
                    {onattempt}
                />
            }
        }
        None => {
            sentences.extend(findings::conclusions(inquiry));
            let is_over = inquiry.outcome.is_some();
            let label = if is_over { "Announce the result" } else { "Start the next round" };
            html! {
                <>
                    if !is_over {
                        <h3>{ "What you ask next" }</h3>
                        { findings::questions(handle, inquiry) }
                    }
                    { knowledge(invitation, inquiry, Html::default()) }
                    <div
                        class="pinned"
                    >
                        { handle.onward(Action::Turn(inquiry.rounds.len()), label) }
                    </div>
                </>
            }
        }
    };
    html! {
        <>
            <p class="received" role="status">if done.1 { { "That is right." } }</p>
            if !sentences.is_empty() { { findings::list(handle, "findings", sentences) } }
            { rest }
            if done.0 > 0 { <TapShield key={done.0} /> }
        </>
    }
}
