//! A worksheet for the current run, and on a page of its own the same sheet filled in.

mod exercise;
mod probes;
mod sheet;
mod sweep;

use std::rc::Rc;

use gloo::utils::window;
use hushpick::Method;
use yew::prelude::*;

use crate::state::Playback;
use sheet::Sheet;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub onclose: Callback<()>,
}

#[component]
pub fn Worksheet(Props { playback, onclose }: &Props) -> Html {
    let scenario = playback.scenario();
    let exercise = Rc::new(match scenario.settings().method {
        Method::Sweep => sweep::exercise(scenario),
        _ => probes::exercise(&playback.recording),
    });
    let title = scenario.settings().title.as_deref().unwrap_or("Hushpick");
    html! {
        <main class="worksheet" tabindex="-1">
            <div class="controls screen-only">
                <button type="button" class="primary" onclick={|_| _ = window().print()}>
                    { "Print" }
                </button>
                <button type="button" onclick={onclose.reform(drop)}>{ "Back to the run" }</button>
            </div>
            for is_key in [false, true] {
                <Sheet
                    title={title.to_owned()}
                    catalog={scenario.catalog().clone()}
                    exercise={&exercise}
                    {is_key}
                />
            }
        </main>
    }
}
