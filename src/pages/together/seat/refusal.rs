//! Why something was refused, and the way out if the refused message offers one.

use hushpick_together::{Action, Problem, Role};
use yew::prelude::*;

use crate::browser::{self, screen};
use crate::pages::together::{sittings, store};
use crate::ui::{self, button};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub problem: Problem,
    /// The action that was refused, and the desk at which it was.
    pub attempt: Option<(Role, Action)>,
    pub onpress: Callback<Action>,
}

#[component]
pub fn Refusal(Props { problem, attempt, onpress }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), problem.clone()), |(node, _)| {
        if let Some(frame) =
            node.cast::<web_sys::Element>().map(|own| own.get_bounding_client_rect())
        {
            screen::reveal(frame.top()..frame.bottom());
        }
    });
    let way_out = attempt.as_ref().and_then(|(role, action)| way_out(problem, *role, action));
    html! {
        <div class="stack" ref={node}>
            <ui::Problem id="refusal" message={problem.to_string()} />
            if let Some((action, label)) = way_out {
                { button("", label, onpress.reform(move |_| action.clone())) }
            }
        </div>
    }
}

/// The action to offer, and its label. It is tried on a copy of the device first, so that
/// nothing is offered that would be refused.
fn way_out(problem: &Problem, role: Role, refused: &Action) -> Option<(Action, String)> {
    let Action::Receive(carried) = refused.clone() else { return None };
    let tried = |action| store::device().after(role, action, &mut browser::fill_randomly).ok();
    match problem {
        Problem::OtherTeam { theirs, invites: true, .. } => {
            let switch = Action::Switch(carried);
            tried(&switch)?;
            Some((switch, format!("This is my server: leave my run and join {theirs}")))
        }
        Problem::OtherSeat { reader, .. } => {
            let change = Action::Move(carried);
            let moved = tried(&change)?;
            let seats = sittings::played_at(moved.device.desk(moved.role)?);
            Some((change, format!("Nobody is {reader}? Change seats, and be {seats}")))
        }
        _ => None,
    }
}
