//! Vectors, lined up cell by cell under the items.

use hushpick::{Catalog, Scenario};
use hushpick_files::text;
use yew::prelude::*;

use super::{WithAttribute, div, element, name, prose, scroller, span};

/// The width in rem that a cell needs for this scenario's symbols. Long symbols take two lines.
pub fn cell_width(scenario: &Scenario) -> f64 {
    let digits = (scenario.field().order() - 1).ilog10() + 1;
    0.22 + 0.45 * f64::from(digits.clamp(2, 5))
}

/// The style that sizes every row inside an element.
pub fn sizing(scenario: &Scenario) -> String {
    format!("--items:{};--symbol:{:.2}rem", scenario.catalog().len().max(1), cell_width(scenario))
}

/// Rows that stand alone, under the items' names.
pub fn grid(scenario: &Scenario, label: &'static str, mut rows: Vec<Html>) -> Html {
    rows.insert(0, names(scenario.catalog()));
    let dense = scenario.catalog().len() > 16 || scenario.field().order() > 100;
    scroller(if dense { "vectors dense" } else { "vectors" }, label, rows)
        .with("style", sizing(scenario))
}

/// `label` is [`prose`].
pub fn row(class: &'static str, label: &str, cells: Vec<Html>) -> Html {
    div(format!("row {class}"), [element("span", "row-label", [prose(label)]), div("cells", cells)])
}

pub fn names(catalog: &Catalog) -> Html {
    let class = match catalog.items().map(|item| item.0.chars().count()).max().unwrap_or(0) {
        0..=2 => "names",
        3..=5 if catalog.len() <= 8 => "names small",
        _ => "names upright",
    };
    let heading = |item| element("span", "name", [name("", catalog, item)]);
    row(class, "", (0..catalog.len()).map(heading).collect())
}

pub fn scores(catalog: &Catalog) -> Html {
    let cell = |(_, score)| span("cell", text::score(score));
    row("scores", "score", catalog.items().map(cell).collect())
}

/// One cell per symbol, with the CSS classes that `look` gives each item.
pub fn cells(symbols: &[u32], look: &dyn Fn(usize) -> &'static str) -> Vec<Html> {
    symbols.iter().enumerate().map(|(item, symbol)| span(look(item), symbol)).collect()
}

pub fn plain(symbols: &[u32]) -> Vec<Html> {
    cells(symbols, &|_| "cell")
}

/// With every symbol but 0 ringed.
pub fn sparse(symbols: &[u32]) -> Vec<Html> {
    cells(symbols, &|item| if symbols[item] == 0 { "cell faint" } else { "cell ringed" })
}

/// A set as its vector of 1s and 0s.
pub fn incidence(items: usize, set: &[usize]) -> Vec<Html> {
    (0..items)
        .map(|item| if set.contains(&item) { span("cell held", 1) } else { span("cell faint", 0) })
        .collect()
}

/// Known present, known absent or unknown.
pub fn marks(known: &[Option<bool>]) -> Vec<Html> {
    let mark = |known: &Option<bool>| {
        let (class, sign, meaning) = match known {
            Some(true) => ("cell yes", "✓", "known present"),
            Some(false) => ("cell no", "✗", "known absent"),
            None => ("cell unknown", "?", "unknown"),
        };
        span(class, sign).with("role", "img").with("aria-label", meaning)
    };
    known.iter().map(mark).collect()
}
