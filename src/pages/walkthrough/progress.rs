//! What the student has done so far, at every stop.

use std::collections::BTreeMap;

use super::invent::USUAL_FILM;
use super::screen::{Reply, Turn, Work};
use super::stops::{ASK, Chapter, STOPS};

#[derive(Clone)]
pub struct Progress {
    seed: u32,
    /// By the name of the stop.
    work: BTreeMap<&'static str, Work>,
}

impl Progress {
    pub fn new(seed: u32) -> Self {
        Self { seed, work: BTreeMap::new() }
    }

    pub fn is_untouched(&self) -> bool {
        self.work.is_empty()
    }

    /// A turn whose callbacks are still to be filled in.
    pub fn turn(&self, name: &'static str) -> Turn {
        let film = match self.work.get(ASK).map(|work| work.reply) {
            Some(Reply::Chose(film)) => film,
            _ => USUAL_FILM,
        };
        let work = self.work.get(name).cloned().unwrap_or_default();
        Turn { name, seed: self.seed, film, work, ..Turn::default() }
    }

    pub fn with(&self, name: &'static str, work: Work) -> Self {
        let mut next = self.clone();
        if name == ASK {
            // The rest of the chapter is about the film chosen here, so it must be done afresh.
            let later = STOPS.iter().skip_while(|stop| stop.names[0] != ASK);
            for stop in later.filter(|stop| stop.chapter == Chapter::Invent) {
                next.work.remove(stop.names[0]);
            }
        }
        next.work.insert(name, work);
        next
    }
}
