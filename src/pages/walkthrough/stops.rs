//! The stops, in order.

use super::screen::{Screen, Turn};
use super::{counting, example, game, invent, limits, practice, recap};

#[derive(Clone, Copy, PartialEq)]
pub enum Chapter {
    Invent,
    Play,
    Paper,
    Limits,
    Review,
}

impl Chapter {
    pub const NAMES: [&str; 5] = ["Invent", "Play", "Paper", "Limits", "Review"];
}

pub struct Stop {
    /// Its own name, then those of the stops that it absorbed. Links hold them, so they all stay.
    pub names: &'static [&'static str],
    pub chapter: Chapter,
    pub title: &'static str,
    pub show: fn(&Turn) -> Screen,
    pub on_short_route: bool,
}

const fn stop(
    names: &'static [&'static str],
    chapter: Chapter,
    title: &'static str,
    show: fn(&Turn) -> Screen,
) -> Stop {
    Stop { names, chapter, title, show, on_short_route: false }
}

impl Stop {
    const fn short(self) -> Self {
        Self { on_short_route: true, ..self }
    }
}

pub static STOPS: [Stop; 22] = {
    use Chapter::{Invent, Limits, Paper, Play, Review};
    [
        stop(&["goal", SHORT_ROUTE], Invent, "Movie night", invent::goal).short(),
        stop(&[ASK], Invent, "Just ask", invent::ask),
        stop(&["databases"], Invent, "Two go-betweens", invent::databases).short(),
        stop(&["split"], Invent, "Split the question", invent::split).short(),
        stop(&["guess"], Invent, "Be a database", invent::guess),
        stop(&["wrap"], Invent, "Why numbers wrap", invent::wrap),
        stop(&["subtract"], Invent, "Get your answer", invent::subtract).short(),
        stop(&["peek"], Invent, "Learn too much", invent::peek).short(),
        stop(&["mask"], Invent, "Mend it", invent::mask).short(),
        stop(&["reuse"], Invent, "Use a mask twice", invent::reuse),
        stop(&["count"], Play, "Ask how many", counting::count).short(),
        stop(&["modulus"], Play, "Too small a dial", counting::modulus),
        stop(&["play"], Play, "You be the client", game::play).short(),
        stop(&["best-first", "rank"], Paper, "Best first", example::best_first),
        stop(&["find", "free"], Paper, "Find the winners", example::find),
        stop(&["download", "more"], Paper, "What it costs", example::download).short(),
        stop(&["naive"], Paper, "Why not ask about all?", example::naive),
        stop(&["sizes"], Limits, "Sizes are public", limits::sizes),
        stop(&["collude"], Limits, "When the wall falls", limits::collude),
        stop(&["traffic"], Limits, "Count the queries", limits::traffic),
        stop(&practice::NAMES, Review, "Exercises", practice::exercise),
        stop(&["recap"], Review, "What you built", recap::recap).short(),
    ]
};

pub const LAST: usize = STOPS.len() - 1;
/// The stop at which the student chooses the film for the rest of the first chapter.
pub const ASK: &str = "ask";
/// A link with this name opens the first stop, and keeps to the short route.
pub const SHORT_ROUTE: &str = "short-route";

/// The place of the stop that has this name, and the name as the stop holds it.
pub fn locate(name: &str) -> Option<(usize, &'static str)> {
    STOPS.iter().enumerate().find_map(|(place, stop)| {
        stop.names.iter().find(|own| **own == name).map(|own| (place, *own))
    })
}

/// The places before and after `place`, on the short route or the whole one.
pub fn neighbours(place: usize, short: bool) -> (usize, usize) {
    let on_route = |other: &usize| !short || STOPS[*other].on_short_route;
    ((0..place).rfind(on_route).unwrap_or(0), (place + 1..=LAST).find(on_route).unwrap_or(LAST))
}
