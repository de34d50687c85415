//! All that the page shows, and the actions that change it. Nothing here touches the browser.

pub mod address;
mod edit;
mod items;
mod lines;
mod playback;
pub mod presets;
mod reducer;
mod refusal;
pub mod saved;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;
use hushpick_lab::variant;
use hushpick_recorder::Viewpoint;

pub use address::{Address, Page};
pub use edit::{Edit, Editor, Spot, Typing, toggle};
pub use lines::rows_in;
pub use playback::{MAX_STAGE_ITEMS, Playback, Seek};
pub use refusal::sentence;

use crate::browser::Upload;

#[derive(Clone, PartialEq)]
pub struct Document {
    pub scenario: Rc<Scenario>,
    /// Shared by all the edited states of one opened scenario.
    pub lineage: u32,
    /// The user's own work, as opposed to an untouched example or link.
    pub worth_saving: bool,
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
    pub address: Address,
    pub scenario: Option<Rc<Scenario>>,
    pub step: Option<usize>,
    pub viewpoint: Option<Viewpoint>,
    pub notice: Option<Notice>,
}

/// What a viewer can do to a run without changing it.
#[derive(Clone, Copy)]
pub enum Control {
    Seek(Seek),
    Play(bool),
    Tick,
    Speed(f64),
    Watch(Viewpoint),
}

#[derive(Clone)]
pub enum Action {
    Edit(Edit),
    Undo,
    Redo,
    Open {
        scenario: Rc<Scenario>,
        worth_saving: bool,
    },
    /// Pasted lines, as a scenario of their own.
    OpenLines(String),
    Visit(Visit),
    Go(Page),
    /// To the walkthrough's stop of this name.
    Stop(Option<String>),
    Control(Control),
    Mode(Mode),
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
}

#[derive(Clone)]
pub struct State {
    pub document: Document,
    pub undo: Vec<Document>,
    pub redo: Vec<Document>,
    /// The user's own scenario, while they look at another. Storage may have refused it.
    pub set_aside: Option<Rc<Scenario>>,
    /// `None` past [`MAX_STAGE_ITEMS`].
    pub playback: Option<Playback>,
    pub page: Page,
    /// The address last read. Together takes its messages from it; they are never written back.
    pub arrival: Rc<Address>,
    pub stop: Option<String>,
    pub mode: Mode,
    pub playing: bool,
    pub speed: f64,
    pub typing: Option<Rc<Typing>>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// Counts the moves that deserve a history entry.
    pub moves: u32,
    /// Counts addresses read, after each of which the address is written afresh.
    pub visits: u32,
    /// Counts the times the viewer has stepped, so that edits do not scroll the page.
    pub seeks: u32,
    opened: u32,
    fresh_seed: fn() -> u32,
}

impl State {
    pub fn new(scenario: Rc<Scenario>, fresh_seed: fn() -> u32) -> Self {
        let scenario = seeded(scenario, fresh_seed);
        Self {
            playback: Playback::new(&scenario),
            document: Document { scenario, lineage: 0, worth_saving: false },
            undo: Vec::new(),
            redo: Vec::new(),
            set_aside: None,
            page: Page::Run,
            arrival: Rc::default(),
            stop: None,
            mode: Mode::Normal,
            playing: false,
            speed: 1.0,
            typing: None,
            dialog: None,
            notice: None,
            moves: 0,
            visits: 0,
            seeks: 0,
            opened: 0,
            fresh_seed,
        }
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.document.scenario
    }

    pub fn can_edit(&self) -> bool {
        self.mode == Mode::Normal && self.page.shows_scenario()
    }

    /// The fragment that leads back here. `data` is from [`link_data`].
    pub fn fragment(&self, data: Option<&str>) -> String {
        let playback = self.playback.as_ref();
        let viewpoint = playback.map(Playback::viewpoint).filter(|&own| own != Viewpoint::Everyone);
        let pairs = match self.page {
            Page::Together => vec![],
            Page::Walkthrough => vec![("stop", self.stop.clone())],
            _ => vec![
                ("s", data.map(String::from)),
                ("step", playback.map(|playback| playback.step().to_string())),
                ("view", viewpoint.map(address::viewpoint_key)),
            ],
        };
        address::fragment(
            self.page,
            pairs.into_iter().filter_map(|(key, value)| Some((key, value?))),
        )
    }
}

/// The scenario as a link holds it, unless it is too large.
pub fn link_data(scenario: &Scenario) -> Option<String> {
    link::json(scenario).map(|json| link::encode(&json))
}

/// A run on the stage needs a seed, so that it can be scrubbed, edited and linked to.
fn seeded(scenario: Rc<Scenario>, fresh_seed: fn() -> u32) -> Rc<Scenario> {
    if scenario.settings().seed.is_some() || scenario.catalog().len() > MAX_STAGE_ITEMS {
        return scenario;
    }
    variant(&scenario, |settings| settings.seed = Some(fresh_seed())).map_or(scenario, Rc::new)
}
