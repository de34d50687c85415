//! What the student has done so far, at every stop.

use super::invent::USUAL_FILM;
use super::screen::{Reply, Turn, Work};
use super::stops::{ASK, Chapter, STOPS};

#[derive(Clone)]
pub struct Progress {
    seed: u32,
    /// By the name of the stop.
    work: Vec<(&'static str, Work)>,
}

impl Progress {
    pub fn new(seed: u32) -> Self {
        Self { seed, work: Vec::new() }
    }

    pub fn is_untouched(&self) -> bool {
        self.work.is_empty()
    }

    fn work_at(&self, name: &str) -> Option<&Work> {
        self.work.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    fn forget(&mut self, name: &str) {
        self.work.retain(|entry| entry.0 != name);
    }

    /// A turn whose callbacks are still to be filled in.
    pub fn turn(&self, name: &'static str) -> Turn {
        let film = match self.work_at(ASK).map(|work| work.reply) {
            Some(Reply::Chose(film)) => film,
            _ => USUAL_FILM,
        };
        let work = self.work_at(name).cloned().unwrap_or_default();
        Turn { name, seed: self.seed, film, work, ..Turn::default() }
    }

    pub fn with(&self, name: &'static str, work: Work) -> Self {
        let mut next = self.clone();
        if name == ASK {
            // The rest of the chapter is about the film chosen here, so it must be done afresh.
            let later = STOPS.iter().skip_while(|stop| stop.names[0] != ASK);
            for stop in later.filter(|stop| stop.chapter == Chapter::Invent) {
                next.forget(stop.names[0]);
            }
        }
        next.forget(name);
        next.work.push((name, work));
        next
    }
}
