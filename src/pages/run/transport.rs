use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::state::{Control, Editor, Playback, Seek, Spot};
use crate::ui::{Icon, IconButton, Select, Slider};

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub playing: bool,
    pub speed: f64,
    pub oncontrol: Callback<Control>,
    pub editor: Editor,
}

/// The buttons are components of their own, so that a step draws only the slider again.
#[component]
pub fn Transport(Props { playback, playing, speed, oncontrol, editor }: &Props) -> Html {
    let (steps, shown) = playback.timeline();
    let last = steps.len() - 1;
    let scrub =
        oncontrol.reform(move |place: usize| Control::Seek(Seek::To(steps[place.min(last)])));
    html! {
        <div class="transport" role="group" aria-label="Playback">
            <div class="scrubber">
                <Slider label="Step" value={shown} {last} oninput={scrub} />
                <span class="muted counter" translate="no" data-testid="step">
                    { format!("{shown}/{last}") }
                </span>
                <SpeedAndDice speed={*speed} {oncontrol} editor={editor.clone()} />
            </div>
            <Strides playing={*playing} at_end={shown == last} {oncontrol} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SpeedAndDiceProps {
    speed: f64,
    oncontrol: Callback<Control>,
    editor: Editor,
}

#[component]
fn SpeedAndDice(SpeedAndDiceProps { speed, oncontrol, editor }: &SpeedAndDiceProps) -> Html {
    let options = Vec::from(SPEEDS.map(|speed| (speed.to_string(), format!("{speed}×"))));
    let onchange = oncontrol.reform(|speed: String| Control::Speed(speed.parse().unwrap_or(1.0)));
    html! {
        <>
            <Select label="Speed" {options} chosen={speed.to_string()} {onchange} />
            <IconButton
                icon={Icon::DICE}
                label="New randomness"
                onclick={editor.pressed(Spot::Seed).reform(|_| fresh_seed())}
            />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct StridesProps {
    playing: bool,
    at_end: bool,
    oncontrol: Callback<Control>,
}

#[component]
fn Strides(StridesProps { playing, at_end, oncontrol }: &StridesProps) -> Html {
    let send = |control: Control| oncontrol.reform(move |_| control);
    let seek = |seek| send(Control::Seek(seek));
    let (icon, label) = if *playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    html! {
        <div class="strides">
            <IconButton icon={Icon::START} label="Back to start" onclick={seek(Seek::To(0))} />
            <IconButton icon={Icon::PREVIOUS} label="Previous step" onclick={seek(Seek::Previous)} />
            <button
                type="button"
                class={classes!("next", if *at_end { "off" } else { "primary" })}
                aria-label="Next step"
                onclick={seek(Seek::Next)}
            >
                { "Next step" }
            </button>
            <IconButton {icon} {label} onclick={send(Control::Play(!playing))} />
            <IconButton icon={Icon::END} label="Skip to end" onclick={seek(Seek::End)} />
        </div>
    }
}
