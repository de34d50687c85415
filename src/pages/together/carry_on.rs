use hushpick_together::Desk;
use yew::prelude::*;

use super::opening::Place;
use super::sittings;
use crate::ui::button;

/// The way back to seats that this browser already holds.
pub fn carry_on(desks: &[Desk], ongo: &Callback<Place>) -> Html {
    let way_back = |desk: &Desk| {
        let role = desk.sitting()?.role;
        let team = match desk.team() {
            _ if desk.is_alone() => ", alone".into(),
            Some(team) => format!(" in {team}"),
            None => String::new(),
        };
        Some(button(
            "primary",
            format!("Carry on as {}{team}", sittings::played_at(desk)),
            ongo.reform(move |_| Place::Seated(role)),
        ))
    };
    html! {
        if !desks.is_empty() {
            <div class="controls carry-on">{ for desks.iter().filter_map(way_back) }</div>
        }
    }
}
