//! What each action does to the state.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::link;
use hushpick_recorder::Viewpoint;
use yew::Reducible;

use super::{
    Action, Control, Document, Edit, Notice, Page, Playback, Seek, Spot, State, Typing, Visit,
    edit, presets, seeded,
};

const MAX_UNDO: usize = 200;

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = (*self).clone();
        next.apply(action);
        Rc::new(next)
    }
}

impl State {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Edit(edit) => self.edit(edit),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Open { scenario, worth_saving } => {
                self.open(scenario, worth_saving);
                (self.dialog, self.notice, self.moves) = (None, None, self.moves + 1);
            }
            Action::OpenLines(lines) => {
                let empty = presets::empty(self.scenario().settings());
                self.apply(match edit::apply(&empty, Spot::Insert(0), &lines) {
                    Ok(scenario) => Action::Open { scenario: scenario.into(), worth_saving: true },
                    Err(cause) => Action::Notice(Some(Notice::Problem(cause))),
                });
            }
            Action::Visit(visit) => self.visit(visit),
            Action::Go(page) => {
                (self.page, self.playing, self.moves) = (page, false, self.moves + 1);
                self.arrival = Rc::default();
            }
            Action::Stop(stop) => self.stop = stop,
            Action::Control(control) => self.control(control),
            Action::Mode(mode) => (self.mode, self.dialog) = (mode, None),
            Action::Dialog(dialog) => (self.dialog, self.playing) = (dialog, false),
            Action::Notice(notice) => self.notice = notice,
        }
    }

    fn control(&mut self, control: Control) {
        let Some(playback) = &mut self.playback else { return };
        match control {
            Control::Seek(seek) => {
                playback.seek(seek);
                (self.playing, self.seeks) = (false, self.seeks + 1);
            }
            Control::Play(playing) => {
                if playing && playback.at_end() {
                    playback.seek(Seek::To(0));
                }
                self.playing = playing;
            }
            Control::Tick => {
                playback.seek(Seek::Next);
                (self.playing, self.seeks) = (self.playing && !playback.at_end(), self.seeks + 1);
            }
            Control::Speed(speed) => self.speed = speed,
            Control::Watch(viewpoint) => {
                playback.watch_as(viewpoint);
                self.typing = None;
            }
        }
    }

    fn edit(&mut self, Edit { spot, text, typed }: Edit) {
        let mut joins_undo =
            typed && self.typing.as_ref().is_some_and(|last| last.spot == spot && last.joins_undo);
        let result = edit::apply(self.scenario(), spot, &text);
        let refusal = result.as_ref().err().cloned();
        if let Some(scenario) = result.ok().filter(|scenario| scenario != &**self.scenario()) {
            if !joins_undo {
                self.remember();
            }
            let continues = std::mem::replace(&mut joins_undo, typed);
            self.redo.clear();
            let scenario = seeded(Rc::new(scenario), self.fresh_seed);
            // Rolling the dice on an example is not work to keep.
            let worth_saving = self.document.worth_saving || spot != Spot::Seed;
            self.show(Document { scenario, worth_saving, ..self.document }, continues);
        }
        // A pressed control shows the scenario's value, unless its press was refused.
        self.typing = (typed || refusal.is_some())
            .then(|| Rc::new(Typing { spot, text, refusal, joins_undo }));
    }

    fn remember(&mut self) {
        if self.undo.len() == MAX_UNDO {
            self.undo.remove(0);
        }
        self.undo.push(self.document.clone());
    }

    fn travel(&mut self, back: bool) {
        let (from, to) =
            if back { (&mut self.undo, &mut self.redo) } else { (&mut self.redo, &mut self.undo) };
        self.typing = None;
        if let Some(document) = from.pop() {
            to.push(self.document.clone());
            self.show(document, false);
        }
    }

    fn show(&mut self, document: Document, continues_edit: bool) {
        if document.lineage != self.document.lineage {
            if self.document.worth_saving {
                self.set_aside = Some(self.scenario().clone());
            }
            self.set_aside.take_if(|aside| *aside == document.scenario);
        }
        self.playback = match &self.playback {
            Some(playback) => playback.rerun(&document.scenario, continues_edit),
            None => Playback::new(&document.scenario),
        };
        self.document = document;
    }

    fn open(&mut self, scenario: Rc<Scenario>, worth_saving: bool) {
        self.remember();
        self.redo.clear();
        self.opened += 1;
        (self.playback, self.typing, self.playing) = (None, None, false);
        let scenario = seeded(scenario, self.fresh_seed);
        self.show(Document { scenario, lineage: self.opened, worth_saving }, false);
    }

    fn visit(&mut self, visit: Visit) {
        self.page = visit.address.page.unwrap_or(Page::Run);
        (self.notice, self.playing, self.dialog) = (visit.notice, false, None);
        self.visits += 1;
        if self.page == Page::Walkthrough {
            self.stop = visit.address.value("stop").map(String::from);
        }
        self.arrival = Rc::new(visit.address);
        let whole = visit.scenario.is_some();
        if let Some(scenario) = visit.scenario.filter(|scenario| scenario != self.scenario()) {
            // Neither history nor storage holds a scenario this large.
            if link::json(self.scenario()).is_none() {
                self.notice = Some(Notice::WorkKept(self.scenario().clone()));
            }
            self.open(scenario, false);
        }
        if let (Some(playback), Some(step)) =
            (&mut self.playback, visit.step.or(whole.then_some(0)))
        {
            playback.seek(Seek::To(step));
        }
        if let Some(viewpoint) = visit.viewpoint.or(whole.then_some(Viewpoint::Everyone)) {
            self.control(Control::Watch(viewpoint));
        }
    }
}
