//! What a cheat or a broken assumption brings out.

use hushpick::Catalog;
use yew::prelude::*;

use super::cast::Attackers;
use crate::pages::wording::Paragraph;
use crate::ui::Prose;
use crate::ui::vectors::{Group, Vectors};

/// All text is [`Prose`] markup.
#[derive(Default, PartialEq)]
pub struct Exposure {
    pub attackers: Attackers,
    /// How the attack works.
    pub trick: String,
    /// What it exposed, or why it exposed nothing.
    pub outcome: Outcome,
    /// Columns with an entry for each item, in item order.
    pub groups: Vec<Group>,
    /// The heading of the table's last line, if it has one.
    pub foot: Option<String>,
    pub notes: Vec<String>,
}

impl Exposure {
    pub fn succeeds(&self) -> bool {
        matches!(self.outcome, Outcome::Exposed(_))
    }
}

#[derive(PartialEq)]
pub enum Outcome {
    Exposed(String),
    Nothing(String),
}

impl Default for Outcome {
    fn default() -> Self {
        Self::Nothing(String::new())
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The test id of the outcome.
    pub id: &'static str,
    pub catalog: Catalog,
    pub exposure: Exposure,
    /// The order of the table's rows, if it is not item order.
    #[prop_or_default]
    pub rows: Option<Vec<usize>>,
    /// Controls for the attack.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Exposed(Props { id, catalog, exposure, rows, children }: &Props) -> Html {
    let (class, text) = match &exposure.outcome {
        Outcome::Exposed(what) => ("exposed", format!("[!Exposed:] {what}")),
        Outcome::Nothing(why) => ("limit", why.clone()),
    };
    let mut groups = exposure.groups.clone();
    groups.retain(|group| !group.vectors.is_empty());
    if let Some(rows) = rows {
        for vector in groups.iter_mut().flat_map(|group| &mut group.vectors) {
            vector.entries = rows.iter().map(|&item| vector.entries[item].clone()).collect();
        }
    }
    let outcome = html! {
        <p {class} data-testid={*id} role="status"><Prose {text} catalog={catalog.clone()} /></p>
    };
    // The outcome's length changes with each press, so above a table of switches it would move them.
    let is_steered = *children != Html::default();
    html! {
        <>
            <Paragraph class="lead" text={exposure.trick.clone()} />
            if is_steered { { children.clone() } } else { { outcome.clone() } }
            if !groups.is_empty() {
                <Vectors
                    label="What the attacker works out"
                    catalog={catalog.clone()}
                    items={rows.clone()}
                    {groups}
                    foot={Vec::from_iter(exposure.foot.clone())}
                />
            }
            if is_steered {
                { outcome }
            }
            for note in &exposure.notes { <Paragraph class="muted" text={note.clone()} /> }
        </>
    }
}

/// A note for workings that the table leaves out.
pub fn left_out(all: usize, shown: usize) -> Vec<String> {
    let more =
        (all > shown).then(|| format!("The table leaves out {} more like these.", all - shown));
    more.into_iter().collect()
}
