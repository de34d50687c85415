//! The lesson: one idea and one action at each stop, and every number from a real run.

mod choices;
mod example;
mod invent;
mod practice;
mod recap;
mod screen;
mod staged;
mod stops;
#[cfg(test)]
mod tests;

use yew::prelude::*;

use crate::browser::{self, fresh_seed, storage};
use crate::stage;
use crate::state::Page;
use crate::ui::keys::{self, Stride};
use crate::ui::{Problem, Prose, use_window_event};
use choices::Choices;
use screen::{Reply, Turn};
use stops::{Chapter, STOPS, place_of};

/// The name of the stop last seen, as JSON.
const LAST_STOP: &str = "hushpick.walkthrough.v1";
const LAST: usize = STOPS.len() - 1;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// The stop that the address names.
    pub stop: Option<String>,
    pub presenting: bool,
    pub onstop: Callback<Option<String>>,
    pub ongo: Callback<Page>,
}

#[derive(Clone)]
struct Progress {
    seed: u32,
    /// For the exercises, which can be dealt again.
    exercise: u32,
    replies: [Reply; STOPS.len()],
}

impl Progress {
    fn fresh() -> Self {
        Self { seed: fresh_seed(), exercise: fresh_seed(), replies: [Reply::Pending; STOPS.len()] }
    }

    fn turn(&self, place: usize) -> Turn {
        let film = if let Reply::Chose(film) = self.replies[0] { film } else { invent::USUAL_FILM };
        let seed =
            if STOPS[place].chapter == Chapter::Practice { self.exercise } else { self.seed };
        Turn { seed, film, reply: self.replies[place] }
    }

    /// Whatever was built on the part that changes must be answered afresh.
    fn forget(&mut self, chapter: Chapter) {
        let stops = STOPS.iter().zip(&mut self.replies);
        stops
            .filter(|(stop, _)| stop.chapter == chapter)
            .for_each(|(_, reply)| *reply = Reply::Pending);
    }
}

#[component]
pub fn Walkthrough(Props { stop: named, presenting, onstop, ongo }: &Props) -> Html {
    let progress = use_state(Progress::fresh);
    let resumable =
        use_memo((), |()| storage::get::<String>(LAST_STOP).and_then(|name| place_of(&name)));
    let known = named.as_deref().map(place_of);
    let place = known.flatten().unwrap_or(0);
    let (stop, turn) = (&STOPS[place], progress.turn(place));
    let screen = (stop.show)(turn);

    let go_to = onstop.reform(|place: usize| Some(STOPS[place].name.into()));
    let change = {
        let progress = progress.clone();
        move |edit: &dyn Fn(&mut Progress)| {
            let mut next = (*progress).clone();
            edit(&mut next);
            progress.set(next);
        }
    };
    let reply = Callback::from({
        let change = change.clone();
        move |reply| {
            change(&|progress| {
                if place == 0 {
                    progress.forget(Chapter::Invent);
                }
                progress.replies[place] = reply;
            })
        }
    });
    let another = move |_| {
        let exercise = fresh_seed();
        change(&|progress| {
            progress.exercise = exercise;
            progress.forget(Chapter::Practice);
        });
    };
    // Moving on never passes over an answer.
    let owes_answer = place < LAST && (!turn.replied() || screen.unresolved);
    let (forward, label) = match owes_answer {
        true => (reply.reform(|()| Reply::Skipped), screen.action.unwrap_or("Show me")),
        false if place < LAST => (go_to.reform(move |()| place + 1), "Continue"),
        false => (ongo.reform(|()| Page::Run), "Open the sandbox"),
    };
    use_window_event("keydown", {
        let (forward, go_to, presenting) = (forward.clone(), go_to.clone(), *presenting);
        move |event| {
            let Some(stride) = keys::stride(event, presenting) else { return };
            event.prevent_default();
            match stride {
                Stride::Next if place < LAST => forward.emit(()),
                Stride::Previous => go_to.emit(place.saturating_sub(1)),
                Stride::First => go_to.emit(0),
                Stride::Next | Stride::Last => go_to.emit(LAST),
            }
        }
    });
    use_effect_with(place, |&place| {
        // Resuming is a convenience, so a refusal needs no word.
        _ = (place > 0).then(|| storage::set(LAST_STOP, STOPS[place].name));
    });
    let started = use_mut_ref(|| false);
    use_effect_with((place, turn.reply, turn.seed), move |_| {
        if started.replace(true) {
            keep_in_view();
        }
    });

    let leads = !owes_answer || screen.choices.is_empty();
    let resume = resumable.filter(|&last| named.is_none() && !turn.replied() && last < LAST);
    html! {
        <section class="theatre lesson" aria-label="Walkthrough">
            <div class="house">{ screen.stage }</div>
            <div class="console">
                <ol class="phases" aria-label="Chapters">
                    for chapter in Chapter::ALL {
                        <li aria-current={(chapter == stop.chapter).then_some("step")}>
                            { chapter.name() }
                        </li>
                    }
                </ol>
                <div class="dock">
                    if known == Some(None) {
                        <Problem
                            message="This link names no stop of the walkthrough, so this is the first."
                        />
                    }
                    <div
                        class="words"
                        aria-live="polite"
                        aria-atomic="true"
                    >
                        <h2>
                            <Prose text={stop.title} />
                            <span class="muted" data-testid="stop">
                                { format!("{} of {}", place + 1, STOPS.len()) }
                            </span>
                        </h2>
                        <p class="sentence" data-testid="narration">
                            <Prose text={screen.text} catalog={screen.catalog.clone()} />
                        </p>
                    </div>
                    <Choices
                        choices={screen.choices}
                        catalog={screen.catalog}
                        reply={turn.reply}
                        right={screen.right}
                        onchoose={reply.reform(Reply::Chose)}
                    />
                    <div class="strides">
                        if let Some(last) = resume {
                            <button type="button" onclick={go_to.reform(move |_| last)}>
                                { format!("Resume at {}", last + 1) }
                            </button>
                        } else if place > 0 {
                            <button type="button" onclick={go_to.reform(move |_| place - 1)}>
                                { "Back" }
                            </button>
                        }
                        if place == LAST {
                            <button type="button" onclick={ongo.reform(|_| Page::Together)}>
                                { "Together" }
                            </button>
                        } else if stop.chapter == Chapter::Practice && turn.replied() {
                            <button type="button" onclick={another}>{ "Another" }</button>
                        }
                        <button
                            type="button"
                            class={classes!("next", leads.then_some("primary"))}
                            onclick={forward.reform(drop)}
                        >
                            { label }
                        </button>
                    </div>
                </div>
                <div class="workings">
                    if let Some(arithmetic) = screen.arithmetic {
                        <div class="equation" data-testid="equation">{ arithmetic }</div>
                    }
                    if !screen.figures.is_empty() {
                        <dl class="stats">
                            for (name, value) in screen.figures {
                                <div class="stat">
                                    <dt><Prose text={name} /></dt>
                                    <dd translate="no">{ value }</dd>
                                </div>
                            }
                        </dl>
                    }
                </div>
            </div>
        </section>
    }
}

/// The stage, where the words are docked beside or under it, and otherwise the words.
fn keep_in_view() {
    browser::find(".house").inspect(stage::reveal_stage);
    if let Some(words) = browser::find(".words").map(|words| words.get_bounding_client_rect()) {
        browser::screen::reveal(words.top()..words.bottom());
    }
}
