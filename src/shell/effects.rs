//! Keeps the address, clock and screen in line with the state.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use yew::prelude::*;

use crate::browser::history::{self, Entry};
use crate::browser::{self, screen};
use crate::state::{Action, Control, Mode, Page, State, link_data};

const MILLISECONDS_PER_STEP: f64 = 3200.0;

/// Writes the address, and returns the scenario's part of it.
#[hook]
pub fn use_address(state: &State) -> std::rc::Rc<Option<String>> {
    let data = use_memo(state.scenario().clone(), |scenario| link_data(scenario));
    let (written, now) = (use_mut_ref(|| (0, 0)), (state.moves, state.seeks));
    // Not an effect: a busy page defers those, and Back could then come before the new entry.
    use_memo(
        (state.fragment(data.as_deref()), state.moves, state.visits),
        move |(fragment, ..)| {
            let entry = match written.replace(now) {
                (moves, _) if moves != now.0 => Entry::New,
                (_, seeks) if seeks != now.1 => Entry::ReplacedSoon,
                _ => Entry::Replaced,
            };
            history::show(fragment.clone(), entry);
        },
    );
    data
}

#[hook]
pub fn use_clock(state: &State, dispatch: &Callback<Action>) {
    let dispatch = dispatch.clone();
    use_effect_with((state.playing, state.speed, state.seeks), move |&(playing, speed, _)| {
        let tick = move || dispatch.emit(Action::Control(Control::Tick));
        let timer = playing.then(|| Timeout::new((MILLISECONDS_PER_STEP / speed) as u32, tick));
        move || drop(timer)
    });
}

#[hook]
pub fn use_screen(state: &State) {
    let started = use_mut_ref(|| false);
    use_effect_with((state.mode, state.page), move |&(mode, page)| {
        let classes = document_element().class_list();
        drop(classes.toggle_with_force("presenting", mode == Mode::Presenting));
        drop(classes.toggle_with_force("on-together", page == Page::Together));
        // Together names its tabs after their seats.
        if page != Page::Together {
            document().set_title(&format!("{} · Hushpick", page.name()));
        }
        // The control that caused this may be gone, and Space should now step, not press it again.
        if started.replace(true) {
            browser::find("main").inspect(screen::focus);
        }
    });
    use_effect_with(state.mode == Mode::Presenting, |&presenting| screen::set_full(presenting));
}
