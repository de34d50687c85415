//! What the client is about to ask and what a round told it, as [`Prose`] markup.

use hushpick::Decision;
use hushpick_files::text::count;
use hushpick_together::{Finding, Inquiry};
use yew::prelude::*;

use super::Handle;
use crate::ui::Prose;

pub fn list(handle: &Handle, id: &'static str, sentences: Vec<String>) -> Html {
    html! {
        <ul class="findings" data-testid={id}>
            for text in sentences {
                <li><Prose {text} catalog={handle.invitation.catalog().clone()} /></li>
            }
        </ul>
    }
}

/// What the queries of the coming round ask.
pub fn questions(handle: &Handle, inquiry: &Inquiry) -> Html {
    let coming = inquiry.sent.iter().filter(|sent| sent.answer.is_none());
    let mut sentences =
        Vec::from_iter(coming.map(|sent| handle.telling().asks(&handle.invitation, inquiry, sent)));
    sentences.dedup();
    list(handle, "questions", sentences)
}

/// What follows from the last round's readings.
pub fn conclusions(inquiry: &Inquiry) -> Vec<String> {
    let sentence = |finding: &Finding| match finding {
        Finding::Decision(decision) => of_decision(*decision, inquiry),
        Finding::Reading(_) | Finding::Class(_) => None,
    };
    inquiry.rounds.last().into_iter().flatten().filter_map(sentence).collect()
}

fn of_decision(decision: Decision, inquiry: &Inquiry) -> Option<String> {
    let knows_all = inquiry.list.iter().all(|&item| inquiry.knows(item).is_some());
    Some(match decision {
        Decision::ClassEmpty { .. } if inquiry.outcome.is_some() => {
            "Nothing is shared, and there is nothing left to ask about.".into()
        }
        Decision::ClassEmpty { .. } => {
            "Nothing with that score is shared, so any result must score worse.".into()
        }
        Decision::AllCommon { .. } => {
            "So all that you asked about is shared, and that is the result.".into()
        }
        Decision::Find { .. } => {
"You know how many, but not which. The next round finds out.".into()
}
        Decision::Deduce { item, common } => format!(
            "The last one needs no question: by the count, the server {} [#{item}].",
            if common { "has" } else { "lacks" }
        ),
        Decision::Pick => "That settles the result.".into(),
        Decision::BelowThreshold { .. } if knows_all => {
            "That is below the threshold, so you announce no items. Even so, this count has told you exactly what is shared.".into()
        }
        Decision::BelowThreshold { .. } => {
            "That is below the threshold, so you stop without finding out which.".into()
        }
        Decision::Pad { probes } => format!(
            "You have the result, but do not say so yet. You will ask {} first, so that the number of questions shows only how long your list is.",
            count(probes, "empty question")
        ),
        _ => return None,
    })
}
