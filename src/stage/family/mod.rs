//! What the stage draws differently for each family of methods.

mod probes;
mod sealed;
mod share_lines;
mod shares;
mod sweep;

use hushpick::Scenario;
use hushpick::method::Family;
use yew::Html;

use super::{Cell, Place, Scene, TileProps};
use crate::ui::{MapRow, Mark};
pub use probes::weights_of;

pub struct Drawing {
    /// Whether the rows move into rank order once they are ranked.
    pub sorts_rows: bool,
    /// The client's noise, question and query, while a question is under way.
    pub workings: fn(&Scene) -> Option<[Working; 3]>,
    /// A database's tile, given its number and whether it is detailed.
    pub tile: fn(&Scene, usize, bool) -> TileProps,
    /// The rows that this step is about, as far as the viewpoint knows.
    pub marked: fn(&Scene) -> Vec<usize>,
    /// This step's arithmetic, while a question is under way.
    pub arithmetic: fn(&Scene) -> Option<Html>,
    /// The closed form of a finished run's download, after words that introduce it.
    pub formula: fn(&Scene, &Scenario) -> (&'static str, Html),
    /// The map's rows, for each exchange of messages that the viewpoint has begun.
    pub exchanges: fn(&Scene) -> Vec<Vec<MapRow>>,
    /// The marks of the numbers that the client has downloaded.
    pub marks: fn(&Scene) -> Vec<Mark>,
}

pub fn drawing(family: Family) -> &'static Drawing {
    match family {
        Family::Probes => &probes::DRAWING,
        Family::Sweep => &sweep::DRAWING,
        Family::Sealed => &sealed::DRAWING,
    }
}

/// One of the three columns in which the client works.
#[derive(Default)]
pub struct Working {
    pub name: &'static str,
    pub symbol: String,
    pub cells: Vec<Cell>,
    pub from: Option<Place>,
}

impl Working {
    fn new(name: &'static str, symbol: impl Into<String>, cells: Vec<Cell>) -> Self {
        Self { name, symbol: symbol.into(), cells, from: None }
    }
}
