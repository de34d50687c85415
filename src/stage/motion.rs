//! What needs the stage's real measurements: where packets set out from, and scrolling.

use std::ops::Range;

use wasm_bindgen::JsCast;
use web_sys::{DomRect, HtmlElement};
use yew::AttrValue;

use crate::browser::screen::{self, shift_into};

/// A part of the stage that something can travel from.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Client,
    /// The client's column of noise.
    Noise,
    /// The client's column with the finished query.
    Query,
    Server,
    /// All of them at once.
    Databases,
    Database(usize),
}

impl Place {
    pub(super) fn id(self) -> AttrValue {
        match self {
            Self::Client => "client".into(),
            Self::Noise => "client-noise".into(),
            Self::Query => "client-query".into(),
            Self::Server => "server".into(),
            Self::Databases => "databases".into(),
            Self::Database(number) => format!("database-{number}").into(),
        }
    }
}

fn all(stage: &HtmlElement, selector: &str) -> Vec<HtmlElement> {
    let found = stage.query_selector_all(selector).ok();
    (0..).map_while(|place| found.as_ref()?.get(place)?.dyn_into().ok()).collect()
}

fn rectangles(stage: &HtmlElement, selector: &str) -> Vec<DomRect> {
    let rectangles = all(stage, selector).into_iter().map(|part| part.get_bounding_client_rect());
    rectangles.filter(|rectangle| rectangle.width() > 0.0).collect()
}

fn middle(rectangle: &DomRect) -> f64 {
    rectangle.left() + rectangle.width() / 2.0
}

/// Tells each packet's animation how far off its source lies.
pub fn aim_packets(stage: &HtmlElement) {
    let distance = |packet: &HtmlElement| {
        // A phone may have folded the column away, which leaves its panel.
        let sources = [packet.get_attribute("data-from")?.into(), Place::Client.id()];
        let source = sources.iter().find_map(|id| rectangles(stage, &format!("#{id}")).pop())?;
        // The packet itself is already on the move.
        let target = packet.parent_element()?.get_bounding_client_rect();
        Some(middle(&source) - middle(&target))
    };
    let packets = all(stage, ".packet");
    let distances: Vec<_> = packets.iter().map(distance).collect();
    for (packet, distance) in packets.iter().zip(distances) {
        drop(packet.style().set_property("--from", &format!("{:.0}px", distance.unwrap_or(0.0))));
    }
}

fn span(parts: &[DomRect], extent: fn(&DomRect) -> Range<f64>) -> Option<Range<f64>> {
    parts.iter().map(extent).reduce(|all, one| all.start.min(one.start)..all.end.max(one.end))
}

/// Scrolls the rows in play out from under the headings, and the columns in play from under the
/// titles.
pub fn reveal_within(stage: &HtmlElement) {
    let frame = stage.get_bounding_client_rect();
    let first = |selector| rectangles(stage, selector).into_iter().next();
    if stage.scroll_height() > stage.client_height()
        && let Some(rows) =
            span(&rectangles(stage, ".band:not(.scrambled)"), |band| band.top()..band.bottom())
        && let (Some(head), Some(foot)) = (first(".items .head"), first(".items .foot"))
    {
        let shift = shift_into(rows, head.bottom()..foot.top());
        stage.set_scroll_top(stage.scroll_top() + shift.round() as i32);
    }
    if stage.scroll_width() > stage.client_width() {
        let mut columns = rectangles(stage, ".tile.acting");
        if columns.is_empty() {
            columns = rectangles(stage, ".column.in-play");
        }
        let left = first(".items").map_or(frame.left(), |titles| titles.right());
        if let Some(columns) = span(&columns, |column| column.left()..column.right()) {
            let shift = shift_into(columns, left..frame.left() + f64::from(stage.client_width()));
            stage.set_scroll_left(stage.scroll_left() + shift.round() as i32);
        }
    }
}

/// On a narrow screen the page itself scrolls. What follows the stage is shown too, if it fits.
pub fn reveal_stage(stage: &HtmlElement) {
    let frame = stage.get_bounding_client_rect();
    let workings = crate::browser::find(".workings").map(|part| part.get_bounding_client_rect());
    let bottom = workings.map_or(0.0, |part| part.bottom()).max(frame.bottom());
    screen::reveal_above_dock(frame.top()..bottom);
}

/// Scrolls to a row that was just added.
pub fn reveal_last_row(within: &HtmlElement) {
    if let Ok(Some(stage)) = within.closest(".stage") {
        stage.set_scroll_top(stage.scroll_height());
    }
}
