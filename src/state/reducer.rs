//! What each action does to the state.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick::recording::Viewpoint;
use hushpick_files::link;
use yew::Reducible;

use super::{
    Action, Document, Notice, Page, Playback, Seek, Spot, State, Typing, Visit, edit, seeded,
};
use crate::tour::Tour;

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
        self.changes += u32::from(!matches!(action, Action::Seek(_) | Action::Tick));
        match action {
            Action::Type(spot, text) => self.edit(spot, text, true),
            Action::Press(spot, text) => self.edit(spot, text, false),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Open { scenario, worth_saving } => {
                self.open(scenario, worth_saving);
                (self.dialog, self.notice, self.moves) = (None, None, self.moves + 1);
            }
            Action::Visit(visit) => self.visit(visit),
            Action::Go(page) => {
                (self.page, self.playing, self.tour, self.moves) =
                    (page, false, None, self.moves + 1)
            }
            Action::Seek(seek) => {
                self.seek(seek);
                self.playing = false;
            }
            Action::Play(playing) => {
                if playing && self.playback().is_some_and(Playback::at_end) {
                    self.seek(Seek::To(0));
                }
                self.playing = playing;
            }
            Action::Tick => {
                self.seek(Seek::Next);
                self.playing &= self.playback().is_some_and(|playback| !playback.at_end());
            }
            Action::Speed(speed) => self.speed = speed,
            Action::ShowMessages(shown) => self.messages_shown = shown,
            Action::Watch(viewpoint) => self.watch(viewpoint),
            Action::Mode(mode) => (self.mode, self.dialog) = (mode, None),
            Action::Dialog(dialog) => (self.dialog, self.playing) = (dialog, false),
            Action::Notice(notice) => self.notice = notice,
            Action::TourTo(stop) => {
                let tour = Tour::at(
                    stop,
                    self.tour.as_ref().map_or_else(self.fresh_seed, |tour| tour.seed),
                );
                self.moves += u32::from(self.page != Page::Run);
                (self.tour_stop, self.page, self.playing, self.seeks) =
                    (tour.stop, Page::Run, false, self.seeks + 1);
                self.tour = Some(tour);
            }
            Action::TourGuess(guess) => {
                self.tour = self.tour.as_ref().map(|tour| tour.after_guess(guess))
            }
            Action::TourLeave { finished } => {
                (self.tour, self.playing) = (None, false);
                self.tour_stop = if finished { 0 } else { self.tour_stop };
            }
        }
    }

    fn playback_mut(&mut self) -> Option<&mut Playback> {
        self.tour.as_mut().map(|tour| &mut tour.playback).or(self.own_playback.as_mut())
    }

    fn seek(&mut self, seek: Seek) {
        self.playback_mut().into_iter().for_each(|playback| playback.seek(seek));
        self.seeks += 1;
    }

    fn watch(&mut self, viewpoint: Viewpoint) {
        self.playback_mut().into_iter().for_each(|playback| playback.watch_as(viewpoint));
        self.typing = None;
    }

    fn edit(&mut self, spot: Spot, text: String, typed: bool) {
        let mut joins_undo =
            typed && self.typing.as_ref().is_some_and(|last| last.spot == spot && last.joins_undo);
        let result = edit::apply(self.scenario(), spot, &text);
        let error = result.as_ref().err().cloned();
        if let Some(scenario) = result.ok().filter(|scenario| scenario != &**self.scenario()) {
            if !joins_undo {
                self.remember();
            }
            joins_undo = typed;
            self.redo.clear();
            let scenario = seeded(Rc::new(scenario), self.fresh_seed);
            // Rolling the dice on an example is not work to keep.
            let worth_saving = self.document.worth_saving || spot != Spot::Seed;
            self.show(Document { scenario, worth_saving, ..self.document });
        }
        // A pressed control shows the scenario's value, unless its press was refused.
        self.typing =
            (typed || error.is_some()).then_some(Typing { spot, text, error, joins_undo });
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
            self.show(document);
        }
    }

    fn show(&mut self, document: Document) {
        self.own_playback = match &self.own_playback {
            Some(playback) => playback.rerun(&document.scenario),
            None => Playback::new(&document.scenario),
        };
        self.document = document;
    }

    fn open(&mut self, scenario: Rc<Scenario>, worth_saving: bool) {
        self.remember();
        self.redo.clear();
        self.opened += 1;
        (self.own_playback, self.tour, self.typing, self.playing) = (None, None, None, false);
        self.show(Document {
            scenario: seeded(scenario, self.fresh_seed),
            lineage: self.opened,
            worth_saving,
        });
    }

    fn visit(&mut self, visit: Visit) {
        (self.page, self.notice, self.tour, self.playing, self.dialog) =
            (visit.page, visit.notice, None, false, None);
        self.visits += 1;
        let whole = visit.scenario.is_some();
        if let Some(scenario) = visit.scenario.filter(|scenario| scenario != self.scenario()) {
            // Neither history nor storage holds a scenario this large.
            if link::json(self.scenario()).is_none() {
                self.notice = Some(Notice::WorkKept(self.scenario().clone()));
            }
            self.open(scenario, false);
        }
        if let (Some(playback), Some(step)) =
            (&mut self.own_playback, visit.step.or(whole.then_some(0)))
        {
            playback.seek(Seek::To(step));
        }
        if let Some(viewpoint) = visit.viewpoint.or(whole.then_some(Viewpoint::Everyone)) {
            self.watch(viewpoint);
        }
    }
}
