//! Keeps the address, storage, clock and screen in line with the state.

use gloo_timers::callback::Timeout;
use hushpick_files::link;
use yew::prelude::*;

use crate::browser::history::{self, Entry};
use crate::browser::{self, host, storage};
use crate::state::address::Address;
use crate::state::{Action, App, Mode, Playback, State};

const MILLISECONDS_PER_STEP: f64 = 3200.0;

pub fn fragment_of(state: &State, data: Option<&str>) -> String {
    let playback = state.own_playback.as_ref();
    Address {
        page: Some(state.page),
        data,
        step: playback.map(Playback::step),
        viewpoint: playback.map(Playback::viewpoint),
    }
    .fragment()
}

#[hook]
fn use_address(app: &App) {
    let data = use_memo(app.scenario().clone(), |scenario| {
        link::json(scenario).map(|json| link::encode(&json))
    });
    let (written, now) = (use_mut_ref(|| (0, 0)), (app.moves, app.changes));
    // Not an effect: a busy page defers those, and Back could then come before the new entry.
    use_memo((fragment_of(app, data.as_deref()), app.moves, app.visits), move |(fragment, ..)| {
        let entry = match written.replace(now) {
            before if before.0 != now.0 => Entry::New,
            before if before == now => Entry::ReplacedSoon,
            _ => Entry::Replaced,
        };
        history::show(fragment.clone(), entry);
    });
}

#[hook]
pub fn use_effects(app: &App) {
    use_address(app);
    super::autosave::use_autosave(app);

    let dispatcher = app.dispatcher();
    use_effect_with((app.playing, app.speed, app.seeks), move |&(playing, speed, _)| {
        let tick = playing.then(|| {
            Timeout::new((MILLISECONDS_PER_STEP / speed) as u32, move || {
                dispatcher.dispatch(Action::Tick)
            })
        });
        move || drop(tick)
    });

    use_memo(app.tour_stop, |&stop| storage::save_tour_stop(stop));

    use_effect_with((app.mode, app.page, app.tour.is_some()), |&(mode, page, touring)| {
        let Some(root) = browser::find("html") else { return };
        let started = root.class_list().contains("started");
        root.set_class_name(if mode == Mode::Presenting {
            "started presenting"
        } else {
            "started"
        });
        root.owner_document()
            .iter()
            .for_each(|document| document.set_title(&format!("{} · Hushpick", page.name())));
        // The control that caused this may be gone, and Space should now step, not press it again.
        if started {
            host::focus(if touring { ".tour" } else { "main" });
        }
    });
    use_effect_with(app.mode == Mode::Presenting, |&presenting| host::set_full_screen(presenting));
}
