//! What a cheat or a broken assumption brings out.

use hushpick::Catalog;
use yew::prelude::*;

use super::cast::Attackers;
use crate::pages::wording::paragraph;
use crate::ui::Prose;
use crate::ui::vectors::{Group, Vectors};

/// All text is [`Prose`] markup.
#[derive(Default)]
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

    /// `id` is the outcome's test id, `rows` is the order of the table's rows if that is not item
    /// order, and `controls` are those that steer the attack.
    pub fn view(
        &self,
        id: &'static str,
        catalog: &Catalog,
        rows: Option<Vec<usize>>,
        controls: Option<Html>,
    ) -> Html {
        let (class, text) = match &self.outcome {
            Outcome::Exposed(what) => ("exposed", format!("[!Exposed:] {what}")),
            Outcome::Nothing(why) => ("limit", why.clone()),
        };
        let mut groups = self.groups.clone();
        groups.retain(|group| !group.vectors.is_empty());
        if let Some(rows) = &rows {
            for vector in groups.iter_mut().flat_map(|group| &mut group.vectors) {
                vector.entries = rows.iter().map(|&item| vector.entries[item].clone()).collect();
            }
        }
        let outcome = html! {
            <p {class} data-testid={id} role="status"><Prose {text} catalog={catalog.clone()} /></p>
        };
        // The outcome goes below any switches, so that they stay put as its length changes.
        let (above, below) = match controls {
            Some(controls) => (controls, outcome),
            None => (outcome, Html::default()),
        };
        html! {
            <>
                { paragraph("lead", self.trick.clone()) }
                { above }
                if !groups.is_empty() {
                    <Vectors
                        label="What the attacker works out"
                        catalog={catalog.clone()}
                        items={rows}
                        {groups}
                        foot={Vec::from_iter(self.foot.clone())}
                    />
                }
                { below }
                for note in &self.notes {
                    { paragraph("muted", note.clone()) }
                }
            </>
        }
    }
}

pub enum Outcome {
    Exposed(String),
    Nothing(String),
}

impl Default for Outcome {
    fn default() -> Self {
        Self::Nothing(String::new())
    }
}

/// A note for workings that the table leaves out.
pub fn left_out(all: usize, shown: usize) -> Vec<String> {
    let more =
        (all > shown).then(|| format!("The table leaves out {} more like these.", all - shown));
    more.into_iter().collect()
}
