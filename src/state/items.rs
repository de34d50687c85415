//! Changes to a draft's items.

use hushpick::{Catalog, CatalogBuilder, Draft};
use hushpick_files::text;

use super::lines::{rows_in, score_in};
use super::playback::MAX_STAGE_ITEMS;
use super::refusal::sentence;

struct Item {
    name: String,
    caption: Option<String>,
    score: f64,
    /// By the client, and by the server.
    held: [bool; 2],
}

impl Item {
    fn label(&self) -> &str {
        self.caption.as_deref().unwrap_or(&self.name)
    }
}

/// The items of a draft, while they are being changed.
pub struct DraftItems(Vec<Item>);

impl DraftItems {
    pub fn of(draft: &Draft) -> Self {
        let item = |(item, (name, score)): (usize, (&str, f64))| Item {
            name: name.into(),
            caption: draft.catalog.caption(item).map(String::from),
            score,
            held: [&draft.client, &draft.server].map(|set| set.contains(&item)),
        };
        Self(draft.catalog.items().enumerate().map(item).collect())
    }

    pub fn put_into(self, draft: &mut Draft) -> Result<(), String> {
        let held_by = |party: usize| {
            (0..self.0.len()).filter(|&item| self.0[item].held[party]).collect::<Vec<_>>()
        };
        (draft.client, draft.server, draft.catalog) = (held_by(0), held_by(1), self.catalog()?);
        Ok(())
    }

    fn catalog(&self) -> Result<Catalog, String> {
        let mut builder = CatalogBuilder::default();
        for item in &self.0 {
            builder.push_captioned(&item.name, item.caption.as_deref(), item.score);
        }
        builder.build().map_err(sentence)
    }

    /// Changes what people see. An item with a caption keeps the name that identifies it.
    pub fn retitle(&mut self, item: usize, typed: &str) -> Result<(), String> {
        let title = text::composed(typed).into_owned();
        if title.is_empty() {
            return Err(format!("Row {} needs a name.", item + 1));
        }
        if self.0[item].label() == title {
            return Ok(());
        }
        if let Some(other) = self.position(&title) {
            let title = text::quoted(&title);
            return Err(format!("{title} is repeated: row {} has that name.", other + 1));
        }
        if self.0[item].caption.is_some() || self.has_name(&title) {
            self.0[item].caption = Some(title);
        } else {
            self.0[item].name = title;
        }
        Ok(())
    }

    pub fn rescore(&mut self, item: usize, typed: &str) -> Result<(), String> {
        self.0[item].score = score_in(typed, self.0[item].label())?;
        Ok(())
    }

    pub fn remove(&mut self, item: usize) {
        self.0.remove(item);
    }

    /// Makes each line a row, from place `at` on. A row with no score gets that of the one above.
    pub fn insert(&mut self, at: usize, typed: &str) -> Result<(), String> {
        let rows = rows_in(typed).ok_or("This looks like a table. Open it under Files.")?;
        if self.0.len() + rows.len() > MAX_STAGE_ITEMS {
            return Err(format!(
                "The stage holds up to {MAX_STAGE_ITEMS} items, and this would make {}. For more, open a table under Files.",
                self.0.len() + rows.len()
            ));
        }
        let (mut at, mut repeated) = (at.min(self.0.len()), None);
        let before = self.0.len();
        for row in rows {
            let twin = self.position(&row.title).map(|twin| self.0[twin].score);
            if let Some(score) = twin {
                let title = text::quoted(&row.title);
                if row.score.is_some_and(|given| given != score) {
                    return Err(format!("{title} is repeated, with two scores."));
                }
                repeated = Some(format!("{title} is on the list already."));
                continue;
            }
            let above = at.checked_sub(1).map_or(1.0, |above| self.0[above].score);
            let (name, caption) = match self.has_name(&row.title) {
                true => (self.unused_name(&row.title), Some(row.title)),
                false => (row.title, None),
            };
            let score = row.score.unwrap_or(above);
            self.0.insert(at, Item { name, caption, score, held: [false; 2] });
            at += 1;
        }
        repeated.filter(|_| self.0.len() == before).map_or(Ok(()), Err)
    }

    fn position(&self, label: &str) -> Option<usize> {
        self.0.iter().position(|item| item.label() == label)
    }

    fn has_name(&self, name: &str) -> bool {
        self.0.iter().any(|item| item.name == name)
    }

    fn unused_name(&self, title: &str) -> String {
        let mut names = (2..=MAX_STAGE_ITEMS + 2).map(|copy| format!("{title} ({copy})"));
        names.find(|name| !self.has_name(name)).unwrap_or_default()
    }
}
