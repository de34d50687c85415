//! The lesson: one idea at each stop, with a picture of it, and every number from a real run.

mod choices;
mod counting;
mod example;
mod exchange;
mod game;
mod invent;
mod limits;
mod pictures;
mod practice;
mod progress;
mod recap;
mod route;
mod screen;
mod staged;
mod stops;
#[cfg(test)]
mod tests;

use yew::prelude::*;

use crate::browser::{self, fresh_seed, storage};
use crate::state::Page;
use crate::ui::keys::{self, Stride};
use crate::ui::{Phases, Problem, Prose, TapShield, button, use_window_event};
use choices::choice_buttons;
use progress::Progress;
use route::route;
use screen::{Move, Turn, Work};
use stops::{Chapter, LAST, SHORT_ROUTE, STOPS, locate, neighbours};

/// The name of the stop last seen, as JSON.
const LAST_STOP: &str = "hushpick.walkthrough.v1";
/// Whether this window keeps to the short route, so that reloading it in a lecture changes nothing.
const ON_SHORT_ROUTE: &str = "hushpick.short-route.v1";

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// The stop that the address names.
    pub stop: Option<String>,
    pub presenting: bool,
    pub onstop: Callback<Option<String>>,
    pub ongo: Callback<Page>,
}

#[component]
pub fn Walkthrough(Props { stop: named, presenting, onstop, ongo }: &Props) -> Html {
    let progress = use_state(|| Progress::new(fresh_seed()));
    let saved = use_memo((), |()| storage::get::<String>(LAST_STOP).and_then(|name| locate(&name)));
    let known = named.as_deref().map(locate);
    let (place, name) = known.flatten().unwrap_or((0, STOPS[0].names[0]));
    let (short, onshort) = use_short_route(name == SHORT_ROUTE);

    let onstop = onstop.reform(|name: &'static str| Some(name.into()));
    let go_to = onstop.reform(|place: usize| STOPS[place].names[0]);
    let onwork = Callback::from({
        let progress = progress.clone();
        move |work| progress.set(progress.with(name, work))
    });
    let turn = Turn { onwork, onstop, ..progress.turn(name) };
    let (stop, screen) = (&STOPS[place], (STOPS[place].show)(&turn));

    // The main button shows all that the stop still has to show, and only then moves on.
    let (before, after) = neighbours(place, short);
    let (forward, label) = match screen.owed.clone() {
        Some(Move { label, work }) => (turn.onwork.reform(move |()| work.clone()), label),
        None if place < LAST => (go_to.reform(move |()| after), "Continue"),
        None => (ongo.reform(|()| Page::Run), "Try your own lists"),
    };
    use_window_event("keydown", {
        let (forward, go_to, presenting) = (forward.clone(), go_to.clone(), *presenting);
        move |event| {
            let Some(stride) = keys::stride(event, presenting) else { return };
            event.prevent_default();
            match stride {
                Stride::Next if place < LAST => forward.emit(()),
                Stride::Previous => go_to.emit(before),
                Stride::First => go_to.emit(0),
                Stride::Next | Stride::Last => go_to.emit(LAST),
            }
        }
    });
    let taps = use_state(|| 0_usize);
    let onclick = forward.reform({
        let taps = taps.clone();
        // A key press that clicks the button has a detail of 0.
        move |event: MouseEvent| taps.set(*taps + usize::from(event.detail() > 0))
    });
    use_effect_with(name, move |name| {
        // If storage refuses, the student only loses the offer to resume, so nothing is said.
        _ = (place > 0).then(|| storage::set(LAST_STOP, name));
    });
    let shown = use_mut_ref(|| place);
    use_effect_with((place, screen.verdict.clone()), move |(_, verdict)| {
        match shown.replace(place) == place {
            false => {
                browser::screen::scroll_to_top();
                span(".words").into_iter().for_each(browser::screen::reveal);
            }
            true => _ = (!verdict.is_empty()).then(reveal_outcome),
        }
    });

    let resume = saved.filter(|saved| named.is_none() && progress.is_untouched() && saved.0 < LAST);
    let deal = turn.on(|work, _| *work = Work { deal: work.deal + 1, ..Work::default() });
    let prose =
        |text: &String| html! { <Prose text={text.clone()} catalog={screen.catalog.clone()} /> };
    // The main button is not highlighted where the student is meant to choose something first.
    let leads = !matches!(label, "Show me" | "Pick for me" | "Ask one for me");
    html! {
        <section class="theatre lesson" aria-label="Walkthrough">
            <div class="house picture" key={place}>{ screen.picture.clone() }</div>
            <div class="console">
                <Phases
                    label="Chapters"
                    names={Chapter::NAMES.to_vec()}
                    current={Some(stop.chapter as usize)}
                />
                { route(place, short, &go_to, &onshort) }
                <div class="words" aria-live="polite" aria-atomic="true">
                    if known == Some(None) {
                        <Problem
                            message="This link names no stop of the walkthrough, so this is the first."
                        />
                    }
                    <h2>
                        <Prose text={stop.title} />
                        <span class="muted" data-testid="stop">
                            { format!("{} of {}", place + 1, STOPS.len()) }
                        </span>
                    </h2>
                    <p class="setup" data-testid="narration">{ prose(&screen.text) }</p>
                </div>
                <div class="instruments">{ screen.controls.clone() }</div>
                <div class="dock">
                    <p class="prompt" aria-live="polite" data-testid="question">
                        { prose(&screen.question) }
                    </p>
                    { choice_buttons("Your choice", &screen.choices, &screen.catalog, turn.choice(), screen.right, &turn.on_choice()) }
                    <p class="feedback" aria-live="polite" data-testid="verdict">
                        if !screen.verdict.is_empty() { { prose(&screen.verdict) } }
                    </p>
                    <div class="strides">
                        if let Some((last, name)) = resume {
                            { button("", format!("Resume at {}", last + 1), turn.onstop.reform(move |_| name)) }
                        } else if place > 0 {
                            { button("", "Back", go_to.reform(move |_| before)) }
                        }
                        if screen.deals { { button("", "Fresh lists", deal) } }
                        <button
                            type="button"
                            class={classes!("next", leads.then_some("primary"))}
                            {onclick}
                        >
                            { label }
                        </button>
                    </div>
                </div>
            </div>
            <>if *taps > 0 { <TapShield key={*taps} /> }</>
        </section>
    }
}

/// Whether to keep to the short route, and a way to change that. A link can switch it on.
#[hook]
fn use_short_route(is_linked: bool) -> (bool, Callback<bool>) {
    let short = use_state(|| storage::get_for_window(ON_SHORT_ROUTE).as_deref() == Some("true"));
    let set = Callback::from({
        let short = short.setter();
        move |on: bool| {
            storage::set_for_window(ON_SHORT_ROUTE, &on.to_string());
            short.set(on);
        }
    });
    use_effect_with(is_linked, {
        let set = set.clone();
        move |&is_linked| _ = is_linked.then(|| set.emit(true))
    });
    (*short, set)
}

/// From the top to the bottom of an element, in window coordinates.
fn span(selector: &str) -> Option<std::ops::Range<f64>> {
    let frame = browser::find(selector)?.get_bounding_client_rect();
    Some(frame.top()..frame.bottom())
}

/// On a small screen the page scrolls. Shows the picture with its controls, or failing that its
/// last part, where things change. The verdict is shown in any case.
fn reveal_outcome() -> Option<()> {
    for first in [".picture", ".picture > :last-child"] {
        let part = span(first)?;
        browser::screen::reveal_above_dock(part.start..part.end.max(span(".instruments")?.end));
    }
    browser::screen::reveal(span(".feedback")?);
    Some(())
}
