//! The menu of stops, and the switch for the short route.

use yew::prelude::*;

use super::stops::STOPS;
use crate::ui::{Checkbox, Select};

pub fn route(
    place: usize,
    short: bool,
    onplace: &Callback<usize>,
    onshort: &Callback<bool>,
) -> Html {
    let options = STOPS.iter().enumerate().map(|(place, stop)| {
        let star = if stop.on_short_route { " ★" } else { "" };
        (place.to_string(), format!("{}. {}{star}", place + 1, stop.title))
    });
    html! {
        <div class="route">
            <Select
                label="Stop"
                options={Vec::from_iter(options)}
                chosen={place.to_string()}
                onchange={onplace.reform(|place: String| place.parse().unwrap_or(0))}
            />
            <Checkbox label="★ 10-minute route" checked={short} onchange={onshort} />
        </div>
    }
}
