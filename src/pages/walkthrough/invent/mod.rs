//! The first chapter: the student runs into each problem, and mends it.

mod masks;
pub mod model;
mod noise;
mod opening;

use hushpick::Catalog;
use yew::prelude::*;

pub use masks::{mask, peek, reuse};
pub use noise::{guess, split, subtract, wrap};
pub use opening::{ask, databases, goal};

use super::exchange::Exchange;
use super::pictures::{Actor, Column, Line, cells, taking_away};
use super::screen::Screen;
use crate::ui::{Wall, Who};
use model::FILMS;

/// For a student who comes in by a link, past the choice of a film.
pub const USUAL_FILM: usize = 2;

pub fn catalog() -> Catalog {
    model::catalog_of(FILMS)
}

/// A screen whose words may name the four films.
pub fn screen(picture: Html) -> Screen {
    Screen { catalog: Some(catalog()), picture, ..Screen::default() }
}

/// The columns of a client who has rolled this noise to ask about these films.
pub fn working(noise: &[u32], films: &[usize]) -> Vec<Column> {
    vec![cells::noise("noise", noise), cells::question(films, FILMS.len())]
}

/// The student as the client.
pub fn you(columns: Vec<Column>) -> Html {
    html! { <Actor who={Who::Client} name="You" catalog={catalog()} titled=true {columns} /> }
}

/// A client, and two databases with a wall between them.
pub fn board(client: Html, [first, second]: [Html; 2]) -> Html {
    html! { <div class="actors">{ client }{ first }<Wall />{ second }</div> }
}

/// The databases with their answers. `mask` is what they are said to add.
pub fn answering(exchange: &Exchange, mask: Option<&str>) -> [Html; 2] {
    [1, 2].map(|number| cells::answering(number, mask, &[exchange.answers[number - 1]]))
}

/// Database 1's answer taken from database 2's. `masks` are their last terms.
pub fn subtracted(exchange: &Exchange, masks: [&'static str; 2], left: &'static str) -> Html {
    let line = |name, question, place: usize| Line {
        name,
        terms: ["[@noise]", question, masks[place]],
        value: exchange.answers[place],
    };
    taking_away(
        &line("Database 2", "+ [@question]", 1),
        &line("Database 1", "", 0),
        left,
        exchange.difference(),
    )
}
