use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::state::{Action, App, Playback, Seek, Spot, send};
use crate::ui::{Icon, WithAttribute, div, icon_button, range, select, span, when};

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

pub fn transport(app: &App, playback: &Playback) -> Html {
    let (steps, shown) = playback.timeline();
    let last = steps.len() - 1;
    let seek = |icon, label, seek| icon_button(icon, label, Some(send(app, Action::Seek(seek))));
    let (icon, label) = if app.playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let dispatch = Callback::from({
        let dispatcher = app.dispatcher();
        move |action| dispatcher.dispatch(action)
    });
    let scrub = dispatch.reform(move |place: usize| Action::Seek(Seek::To(steps[place.min(last)])));
    let speeds = SPEEDS.iter().map(|speed| (speed.to_string(), format!("{speed}×"))).collect();
    let reseed = dispatch.reform(|_| Action::Press(Spot::Seed, fresh_seed().to_string()));
    div(
        "transport",
        [
            seek(Icon::START, "Back to start", Seek::To(0)),
            seek(Icon::PREVIOUS, "Previous step", Seek::Previous),
            icon_button(icon, label, Some(send(app, Action::Play(!app.playing))))
                .with("class", "icon primary"),
            seek(Icon::NEXT, "Next step", Seek::Next),
            seek(Icon::END, "Skip to end", Seek::End),
            range("Step", shown, last, scrub).with("aria-valuetext", format!("{shown} of {last}")),
            span("muted counter", format!("{shown}/{last}")).with("data-testid", "step"),
            select(
                "Speed",
                speeds,
                &app.speed.to_string(),
                dispatch.reform(|speed: String| Action::Speed(speed.parse().unwrap_or(1.0))),
            ),
            when(app.tour.is_none(), || icon_button(Icon::DICE, "New randomness", Some(reseed))),
        ],
    )
    .with("role", "group")
    .with("aria-label", "Playback")
}
