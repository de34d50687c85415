//! What one broken assumption brings out.

use hushpick::Catalog;
use yew::prelude::*;

use crate::pages::wording::Paragraph;
use crate::ui::Prose;
use crate::ui::vectors::{Group, Vectors};

/// All text is [`Prose`] markup.
#[derive(Default, PartialEq)]
pub struct Exposure {
    /// How the attack works.
    pub trick: String,
    /// What it exposed, or why it exposed nothing.
    pub outcome: Outcome,
    pub groups: Vec<Group>,
    /// The heading of the table's last line, if it has one.
    pub foot: Option<String>,
    pub notes: Vec<String>,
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
    pub catalog: Catalog,
    pub exposure: Exposure,
}

#[component]
pub fn Exposed(Props { catalog, exposure }: &Props) -> Html {
    let (class, text) = match &exposure.outcome {
        Outcome::Exposed(what) => ("exposed", format!("[!Exposed:] {what}")),
        Outcome::Nothing(why) => ("limit", why.clone()),
    };
    html! {
        <>
            <Paragraph class="lead" text={exposure.trick.clone()} />
            <p {class} data-testid="exposed" role="status">
                <Prose {text} catalog={catalog.clone()} />
            </p>
            if !exposure.groups.is_empty() {
                <Vectors
                    label="What the attacker works out"
                    catalog={catalog.clone()}
                    groups={exposure.groups.clone()}
                    foot={Vec::from_iter(exposure.foot.clone())}
                />
            }
            for note in &exposure.notes {
                <Paragraph class="muted" text={note.clone()} />
            }
        </>
    }
}

/// A note for workings that the table leaves out.
pub fn left_out(all: usize, shown: usize) -> Vec<String> {
    let more =
        (all > shown).then(|| format!("The table leaves out {} more like these.", all - shown));
    more.into_iter().collect()
}
