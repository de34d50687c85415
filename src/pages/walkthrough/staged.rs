//! A recorded run, to be shown at the moment that a stop is about.

use std::rc::Rc;

use hushpick::{Outcome, Reading, Scenario};
use hushpick_lab::variant;
use hushpick_recorder::{Delivery, Moment, View, Viewpoint};
use yew::prelude::*;

use super::screen::Screen;
use crate::stage::{LiveStage, Scene, map_rows};
use crate::state::{Playback, Seek};
use crate::ui::MapRow;

pub struct Staged(Playback);

impl Staged {
    /// Runs with the first seed from `seed` on under which no mask is 0, which would seem to hide
    /// nothing.
    pub fn new(scenario: &Scenario, seed: u32) -> Self {
        let run = |offset| {
            let seeded =
                variant(scenario, |settings| settings.seed = Some(seed.wrapping_add(offset)));
            Self(
                seeded
                    .as_ref()
                    .and_then(Playback::new)
                    .expect("the lesson's scenarios fit the stage"),
            )
        };
        (0..=u32::MAX)
            .map(run)
            .find(|run| !run.masks().contains(&0))
            .expect("some seed has no such mask")
    }

    pub fn scenario(&self) -> &Scenario {
        self.0.scenario()
    }

    pub fn outcome(&self) -> &Outcome {
        self.0.recording.outcome()
    }

    pub fn view_at_end(&self, viewpoint: Viewpoint) -> View {
        self.0.recording.view(usize::MAX, viewpoint)
    }

    pub fn masks(&self) -> Vec<u32> {
        self.view_at_end(Viewpoint::Everyone).server.map(|server| server.masks).unwrap_or_default()
    }

    pub fn readings(&self) -> Vec<Reading> {
        self.view_at_end(Viewpoint::Client).client.map(|client| client.readings).unwrap_or_default()
    }

    /// The messages to database 1 and to the other database that a reading came from.
    pub fn messages_of(&self, reading: &Reading) -> [Delivery; 2] {
        let view = self.view_at_end(Viewpoint::Everyone);
        let message = |database| view.message(database, reading.probe.mask).cloned();
        [1, reading.probe.database]
            .map(|database| message(database).expect("a reading has its two messages"))
    }

    /// A row for each question of the finished run.
    pub fn map(&self) -> Vec<MapRow> {
        let end = self.0.finished();
        map_rows(&Scene::new(&end), &end)
    }

    /// The Run page's stage at the first step of this kind.
    pub fn at(&self, moment: Moment, viewpoint: Viewpoint) -> Screen {
        let timeline = self.0.recording.timeline(Viewpoint::Everyone);
        let step = timeline.iter().find(|step| step.1 == moment);
        let step = step.expect("the stops are tested on many runs").0;
        let mut playback = self.0.clone();
        playback.seek(Seek::To(step));
        playback.watch_as(viewpoint);
        let scene = Rc::new(Scene::new(&playback));
        Screen {
            catalog: Some(scene.catalog.clone()),
            picture: html! { <LiveStage {scene} beat={step as u32} detailed=false /> },
            ..Screen::default()
        }
    }
}
