//! What a step may know of its seat, and do to it.

use std::rc::Rc;

use hushpick_together::{Action, Desk, Invitation, Problem, Role};
use yew::prelude::*;

use super::family::{self, Telling};
use crate::ui::button;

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
        button("primary onward", label, self.pressed(action))
    }

    pub fn button(&self, action: Action, label: impl Into<AttrValue>) -> Html {
        button("", label, self.pressed(action))
    }

    pub fn telling(&self) -> &'static dyn Telling {
        family::telling(&self.invitation)
    }
}
