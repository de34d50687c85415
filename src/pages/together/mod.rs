//! A real run, with each party on its own device.

use std::rc::Rc;

use hushpick::Scenario;
use yew::prelude::*;

use crate::state::Address;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The scenario on the Run page, whose public part an invitation is made from.
    pub scenario: Rc<Scenario>,
    /// The address last opened. The address bar has already dropped its query.
    pub arrival: Rc<Address>,
    /// Changes with each address opened, even the same one again.
    pub visits: u32,
}

#[component]
pub fn Together(_: &Props) -> Html {
    html! { <h2>{ "Together" }</h2> }
}
