//! Keeps the address, storage, clock and screen in line with the state.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use hushpick_files::link;
use yew::prelude::*;

use crate::browser::{self, history, host, storage};
use crate::state::address::Address;
use crate::state::{Action, App, Mode, Notice, Playback, State};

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

/// What the effects last acted on.
#[derive(Default)]
struct Done {
    moves: u32,
    /// The lineage and JSON of the scenario as last opened or saved.
    stored: Option<(u32, Rc<str>)>,
    /// The lineage that storage last refused, of which the user has been told.
    refused: Option<u32>,
}

#[hook]
pub fn use_effects(app: &App) {
    let encoded = use_memo(app.scenario().clone(), |scenario| {
        link::json(scenario).map(|json| (link::encode(&json), Rc::<str>::from(json)))
    });
    let (data, json) =
        (*encoded).as_ref().map(|(data, json)| (data.as_str(), json.clone())).unzip();
    let done = use_mut_ref(Done::default);

    let history_done = done.clone();
    use_effect_with(
        (fragment_of(app, data), app.moves, app.visits),
        move |(fragment, moves, _)| {
            history::show(
                fragment.clone(),
                std::mem::replace(&mut history_done.borrow_mut().moves, *moves) != *moves,
            );
        },
    );

    let dispatcher = app.dispatcher();
    use_effect_with(
        (json, app.document.lineage, app.document.worth_saving),
        move |(json, lineage, worth_saving)| {
            let (Some(json), mut done) = (json, done.borrow_mut()) else { return };
            let earlier = done
                .stored
                .replace((*lineage, json.clone()))
                .filter(|earlier| earlier.0 == *lineage)
                .map(|earlier| earlier.1);
            // Undoing every edit must reach storage too.
            let failed = (*worth_saving || earlier.is_some())
                && !storage::save_work(json, earlier.as_deref());
            if failed && done.refused.replace(*lineage) != Some(*lineage) {
                let message = "This browser's storage is blocked or full. Your work is still in the address, and Files can save it.";
                dispatcher.dispatch(Action::Notice(Some(Notice::Problem(message.into()))));
            }
        },
    );

    let dispatcher = app.dispatcher();
    use_effect_with((app.playing, app.speed, app.seeks), move |&(playing, speed, _)| {
        let tick = playing.then(|| {
            Timeout::new((MILLISECONDS_PER_STEP / speed) as u32, move || {
                dispatcher.dispatch(Action::Tick)
            })
        });
        move || drop(tick)
    });

    use_effect_with(app.tour_stop, |&stop| storage::save_tour_stop(stop));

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
