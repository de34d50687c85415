//! What a step may know of its seat, and do to it.

use std::rc::Rc;

use hushpick_together::{Action, Desk, Invitation, Problem, Role};
use yew::prelude::*;

use super::family::{self, Telling};

#[derive(Clone, PartialEq)]
pub struct Handle {
    pub invitation: Invitation,
    pub desk: Rc<Desk>,
    /// The seat on the screen.
    pub role: Role,
    /// For a button, whose refusal is shown at the top.
    pub onpress: Callback<Action>,
    /// For a field, which shows its refusal beside it.
    pub onenter: Callback<Result<Action, Problem>>,
    /// Why what was last entered was refused.
    pub refusal: Html,
}

impl Handle {
    pub fn pressed(&self, action: Action) -> Callback<MouseEvent> {
        self.onpress.reform(move |_| action.clone())
    }

    /// The one button that leads on from a screen.
    pub fn onward(&self, action: Action, label: impl Into<AttrValue>) -> Html {
        html! {
            <button type="button" class="primary onward" onclick={self.pressed(action)}>
                { label.into() }
            </button>
        }
    }

    pub fn button(&self, action: Action, label: impl Into<AttrValue>) -> Html {
        html! { <button type="button" onclick={self.pressed(action)}>{ label.into() }</button> }
    }

    pub fn telling(&self) -> &'static dyn Telling {
        family::telling(&self.invitation)
    }
}
