//! The stops, in order. Their names are in links, so they stay.

use super::screen::{Screen, Turn};
use super::{example, invent, practice, recap};

#[derive(Clone, Copy, PartialEq)]
pub enum Chapter {
    Invent,
    Example,
    Practice,
}

impl Chapter {
    pub const ALL: [Self; 3] = [Self::Invent, Self::Example, Self::Practice];

    pub fn name(self) -> &'static str {
        ["Invent it", "The example", "Your turn"][self as usize]
    }
}

pub struct Stop {
    pub name: &'static str,
    pub chapter: Chapter,
    pub title: &'static str,
    pub show: fn(Turn) -> Screen,
}

const fn stop(
    name: &'static str,
    chapter: Chapter,
    title: &'static str,
    show: fn(Turn) -> Screen,
) -> Stop {
    Stop { name, chapter, title, show }
}

pub static STOPS: [Stop; 22] = [
    stop("ask", Chapter::Invent, "Just ask", invent::ask),
    stop("databases", Chapter::Invent, "Two go-betweens", invent::databases),
    stop("split", Chapter::Invent, "Split the question", invent::split),
    stop("guess", Chapter::Invent, "Be a database", invent::guess),
    stop("subtract", Chapter::Invent, "Get your answer", invent::subtract),
    stop("peek", Chapter::Invent, "Learn too much", invent::peek),
    stop("mask", Chapter::Invent, "Mend it", invent::mask),
    stop("best-first", Chapter::Example, "Best first", example::best_first),
    stop("count", Chapter::Example, "Count", example::count),
    stop("rank", Chapter::Example, "Where it stops", example::rank),
    stop("find", Chapter::Example, "Find", example::find),
    stop("free", Chapter::Example, "The last film", example::free),
    stop("download", Chapter::Example, "What it cost", example::download),
    stop("more", Chapter::Example, "A third database", example::more),
    stop("naive", Chapter::Example, "Why not ask about all?", example::naive),
    stop("collude", Chapter::Example, "What it rests on", example::collude),
    stop("answer", Chapter::Practice, "Answer as a database", practice::answer),
    stop("decode", Chapter::Practice, "Decode as the client", practice::decode),
    stop("predict-r", Chapter::Practice, "Predict where it stops", practice::rank),
    stop("predict-d", Chapter::Practice, "Predict the download", practice::download),
    stop("who-knows", Chapter::Practice, "Who knows what?", practice::who_knows),
    stop("recap", Chapter::Practice, "What you built", recap::recap),
];

pub fn place_of(name: &str) -> Option<usize> {
    STOPS.iter().position(|stop| stop.name == name)
}
