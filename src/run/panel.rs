//! What the two panels have in common.

use hushpick::Party;
use yew::prelude::*;

use super::scene::Scene;
use crate::editor::{error_at, membership};
use crate::state::{App, Spot};
use crate::ui::vector::{self, row};
use crate::ui::{div, element, prose};

pub fn heading(scene: &Scene<'_>, title: &str, detail: &str) -> Html {
    div(
        "panel-head",
        [element("h2", "", [prose(title)]), element("span", "muted", [scene.prose(detail)])],
    )
}

/// A party's set; each cell is a switch wherever editing is allowed.
pub fn set_row(app: &App, party: Party, label: &str, scene: &Scene<'_>, set: &[usize]) -> Html {
    let items = scene.catalog.len();
    let cells = if app.can_edit() {
        (0..items).map(|item| membership(app, party, item, set.contains(&item))).collect()
    } else {
        vector::incidence(items, set)
    };
    div(
        "set",
        [
            row("", label, cells),
            error_at(app, &|spot| matches!(spot, Spot::Toggle(whose, _) if whose == party)),
        ],
    )
}
