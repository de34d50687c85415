//! All that the page shows, and the actions that change it. Nothing here touches the browser.

pub mod address;
mod edit;
mod playback;
mod reducer;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use hushpick::Scenario;
use hushpick::recording::Viewpoint;
use hushpick_lab::variant;
use yew::{Callback, UseReducerHandle};

pub use address::Page;
pub use edit::{Spot, sentence};
pub use playback::{MAX_STAGE_ITEMS, Playback, Seek};

use crate::browser::Upload;
use crate::tour::Tour;

pub type App = UseReducerHandle<State>;

/// A callback that ignores its event and sends `action`.
pub fn send<E: 'static>(app: &App, action: Action) -> Callback<E> {
    let dispatcher = app.dispatcher();
    Callback::from(move |_| dispatcher.dispatch(action.clone()))
}

#[derive(Clone, PartialEq)]
pub struct Document {
    pub scenario: Rc<Scenario>,
    /// Shared by all the edited states of one opened scenario.
    pub lineage: u32,
    /// The user's own work, as opposed to an untouched example or link.
    pub worth_saving: bool,
}

/// The control last edited: its text as typed, and why that was refused, if it was.
#[derive(Clone)]
pub struct Typing {
    pub spot: Spot,
    pub text: String,
    pub error: Option<String>,
    /// More typing here joins the last undo step.
    joins_undo: bool,
}

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Share,
    Files,
    Import(Vec<Upload>),
    Keys,
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    Problem(String),
    /// An address has opened another scenario, and this one, the user's, is still there.
    WorkKept(Rc<Scenario>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Normal,
    Presenting,
    Worksheet,
}

/// What an address asks for, once read.
#[derive(Clone)]
pub struct Visit {
    pub page: Page,
    pub scenario: Option<Rc<Scenario>>,
    pub step: Option<usize>,
    pub viewpoint: Option<Viewpoint>,
    pub notice: Option<Notice>,
}

#[derive(Clone)]
pub enum Action {
    Type(Spot, String),
    /// As `Type`, but an undo step of its own.
    Press(Spot, String),
    Undo,
    Redo,
    Open {
        scenario: Rc<Scenario>,
        worth_saving: bool,
    },
    Visit(Visit),
    Go(Page),
    Seek(Seek),
    Play(bool),
    Tick,
    Speed(f64),
    ShowMessages(bool),
    Watch(Viewpoint),
    Mode(Mode),
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
    TourTo(usize),
    TourGuess(usize),
    TourLeave {
        finished: bool,
    },
}

#[derive(Clone)]
pub struct State {
    pub document: Document,
    pub undo: Vec<Document>,
    pub redo: Vec<Document>,
    /// `None` past [`MAX_STAGE_ITEMS`].
    pub own_playback: Option<Playback>,
    /// Runs on a stage of its own, so that it leaves the user's work alone.
    pub tour: Option<Tour>,
    pub tour_stop: usize,
    pub page: Page,
    pub mode: Mode,
    pub playing: bool,
    pub speed: f64,
    pub messages_shown: bool,
    pub typing: Option<Typing>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// Counts the moves that deserve a history entry.
    pub moves: u32,
    /// Counts addresses read, after each of which the address is written afresh.
    pub visits: u32,
    /// Counts the times the viewer has stepped, so that edits do not scroll the page.
    pub seeks: u32,
    /// Counts the actions other than stepping.
    pub changes: u32,
    opened: u32,
    fresh_seed: fn() -> u32,
}

impl State {
    pub fn new(scenario: Rc<Scenario>, tour_stop: usize, fresh_seed: fn() -> u32) -> Self {
        let scenario = seeded(scenario, fresh_seed);
        Self {
            own_playback: Playback::new(&scenario),
            document: Document { scenario, lineage: 0, worth_saving: false },
            undo: Vec::new(),
            redo: Vec::new(),
            tour: None,
            tour_stop,
            page: Page::Run,
            mode: Mode::Normal,
            playing: false,
            speed: 1.0,
            messages_shown: false,
            typing: None,
            dialog: None,
            notice: None,
            moves: 0,
            visits: 0,
            seeks: 0,
            changes: 0,
            opened: 0,
            fresh_seed,
        }
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.document.scenario
    }

    /// The run on the stage.
    pub fn playback(&self) -> Option<&Playback> {
        self.tour.as_ref().map(|tour| &tour.playback).or(self.own_playback.as_ref())
    }

    pub fn can_edit(&self) -> bool {
        self.tour.is_none() && self.mode == Mode::Normal
    }
}

/// A run on the stage needs a seed, so that it can be scrubbed, edited and linked to.
fn seeded(scenario: Rc<Scenario>, fresh_seed: fn() -> u32) -> Rc<Scenario> {
    if scenario.settings().seed.is_some() || scenario.catalog().len() > MAX_STAGE_ITEMS {
        return scenario;
    }
    variant(&scenario, |settings| settings.seed = Some(fresh_seed())).map_or(scenario, Rc::new)
}

// Every action makes a new state, and components that take the handle follow each one.
impl PartialEq for State {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
