use yew::prelude::*;

use crate::browser::fresh_seed;
use crate::state::{Control, Playback, Seek};
use crate::ui::{Icon, IconButton, Select, Slider};

const SPEEDS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub playing: bool,
    pub speed: f64,
    pub oncontrol: Callback<Control>,
    pub onreseed: Callback<u32>,
}

#[component]
pub fn Transport(Props { playback, playing, speed, oncontrol, onreseed }: &Props) -> Html {
    let (steps, shown) = playback.timeline();
    let last = steps.len() - 1;
    let send = |control: Control| oncontrol.reform(move |_| control);
    let seek = |seek| send(Control::Seek(seek));
    let scrub =
        oncontrol.reform(move |place: usize| Control::Seek(Seek::To(steps[place.min(last)])));
    let (icon, label) = if *playing { (Icon::PAUSE, "Pause") } else { (Icon::PLAY, "Play") };
    let speeds = Vec::from(SPEEDS.map(|speed| (speed.to_string(), format!("{speed}×"))));
    let set_speed = oncontrol.reform(|speed: String| Control::Speed(speed.parse().unwrap_or(1.0)));
    html! {
        <div class="transport" role="group" aria-label="Playback">
            <div class="scrubber">
                <Slider label="Step" value={shown} {last} oninput={scrub} />
                <span class="muted counter" translate="no" data-testid="step">
                    { format!("{shown}/{last}") }
                </span>
                <Select
                    label="Speed"
                    options={speeds}
                    chosen={speed.to_string()}
                    onchange={set_speed}
                />
                <IconButton
                    icon={Icon::DICE}
                    label="New randomness"
                    onclick={onreseed.reform(|_| fresh_seed())}
                />
            </div>
            <div class="strides">
                <IconButton icon={Icon::START} label="Back to start" onclick={seek(Seek::To(0))} />
                <IconButton
                    icon={Icon::PREVIOUS}
                    label="Previous step"
                    onclick={seek(Seek::Previous)}
                />
                <button
                    type="button"
                    class={classes!("next", if shown < last { "primary" } else { "off" })}
                    aria-label="Next step"
                    onclick={seek(Seek::Next)}
                >
                    { "Next step" }
                </button>
                <IconButton {icon} {label} onclick={send(Control::Play(!playing))} />
                <IconButton icon={Icon::END} label="Skip to end" onclick={seek(Seek::End)} />
            </div>
        </div>
    }
}
