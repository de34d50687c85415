use std::fmt;
use std::sync::{Arc, OnceLock};

use super::{Goal, Ranking, ScenarioError, repeats};

/// Collects items for a [`Catalog`]. Names share one buffer, since there can be millions.
#[derive(Clone, Default, PartialEq)]
pub struct CatalogBuilder {
    names: String,
    name_ends: Vec<usize>,
    scores: Vec<f64>,
    captions: String,
    /// (item, where its caption ends), for only those items that have one.
    caption_ends: Vec<(usize, usize)>,
}

impl CatalogBuilder {
    /// Appends an item.
    #[inline(always)]
    pub fn push(&mut self, name: &str, score: f64) {
        self.names.push_str(name);
        self.name_ends.push(self.names.len());
        // Adding zero turns −0 into 0, so that equal scores have equal bits.
        self.scores.push(score + 0.0);
    }

    /// Appends an item with the text that people see in place of its name. A blank caption is none.
    #[inline(always)]
    pub fn push_captioned(&mut self, name: &str, caption: Option<&str>, score: f64) {
        if let Some(caption) = caption.filter(|caption| !caption.trim_start().is_empty()) {
            self.captions.push_str(caption);
            self.caption_ends.push((self.scores.len(), self.captions.len()));
        }
        self.push(name, score);
    }

    /// The items pushed so far, as (name, score).
    pub fn items(&self) -> impl ExactSizeIterator<Item = (&str, f64)> {
        (0..self.scores.len()).map(|item| (self.name(item), self.scores[item]))
    }

    /// Checks the items: not too many, names unique and not blank, scores finite. On success the
    /// builder is left empty; on failure it keeps its items, so that the caller can mend them.
    pub fn build(&mut self) -> Result<Catalog, ScenarioError> {
        if self.scores.len() > Catalog::MAX_ITEMS {
            return Err(ScenarioError::TooManyItems { limit: Catalog::MAX_ITEMS });
        }
        let mut hashes = Vec::with_capacity(self.scores.len());
        for (item, (name, score)) in self.items().enumerate() {
            hashes.push(repeats::hash(name));
            if !name.as_bytes().first().is_some_and(u8::is_ascii_graphic) && name.trim().is_empty()
            {
                return Err(ScenarioError::BlankName { item });
            }
            if !score.is_finite() {
                return Err(ScenarioError::ScoreNotFinite { name: name.into() });
            }
        }
        if let Some((second, first)) = repeats::first(&hashes, |item| self.name(item)) {
            return Err(ScenarioError::RepeatedName {
                name: self.name(first).into(),
                first,
                second,
            });
        }
        Ok(Catalog {
            items: Arc::new(std::mem::take(self)),
            largest_class: OnceLock::new(),
            digest: OnceLock::new(),
            rankings: Arc::default(),
        })
    }

    #[inline(always)]
    fn name(&self, item: usize) -> &str {
        let start = item.checked_sub(1).map_or(0, |previous| self.name_ends[previous]);
        &self.names[start..self.name_ends[item]]
    }

    fn caption(&self, item: usize) -> Option<&str> {
        let place = self.caption_ends.binary_search_by_key(&item, |entry| entry.0).ok()?;
        let start = place.checked_sub(1).map_or(0, |previous| self.caption_ends[previous].1);
        Some(&self.captions[start..self.caption_ends[place].1])
    }
}

// Captions can come from a private list, and then show which items are on it.
impl fmt::Debug for CatalogBuilder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.items()).finish()
    }
}

/// The K public items, in order, with unique names and finite scores. Cheap to clone.
#[derive(Clone)]
pub struct Catalog {
    items: Arc<CatalogBuilder>,
    largest_class: OnceLock<usize>,
    digest: OnceLock<[u8; 16]>,
    /// One for each goal.
    rankings: Arc<[OnceLock<Arc<Ranking>>; 2]>,
}

impl Catalog {
    /// The most items that a catalogue may hold.
    pub const MAX_ITEMS: usize = 10_000_000;

    /// K.
    pub fn len(&self) -> usize {
        self.items.scores.len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// An item's name.
    ///
    /// # Panics
    /// If `item` is not below [`Catalog::len`].
    pub fn name(&self, item: usize) -> &str {
        self.items.name(item)
    }

    /// The text that people see in place of an item's name, if it has any. It need not be unique.
    pub fn caption(&self, item: usize) -> Option<&str> {
        self.items.caption(item)
    }

    /// What to call an item before people: its caption, else its name.
    ///
    /// # Panics
    /// If `item` is not below [`Catalog::len`].
    pub fn label(&self, item: usize) -> &str {
        self.caption(item).unwrap_or_else(|| self.name(item))
    }

    /// An item's score.
    ///
    /// # Panics
    /// If `item` is not below [`Catalog::len`].
    pub fn score(&self, item: usize) -> f64 {
        self.items.scores[item]
    }

    /// Every item, as (name, score).
    pub fn items(&self) -> impl ExactSizeIterator<Item = (&str, f64)> {
        self.items.items()
    }

    pub(crate) fn scores(&self) -> &[f64] {
        &self.items.scores
    }

    /// Where [`Terms`](crate::Terms) keep the digest, which takes a pass over every name.
    pub(crate) fn digest(&self) -> &OnceLock<[u8; 16]> {
        &self.digest
    }

    /// Ranking takes a sort, so the parties of one process share the result.
    pub(crate) fn ranking(&self, goal: Goal) -> &Arc<Ranking> {
        self.rankings[goal as usize].get_or_init(|| Ranking::new(self.scores(), goal).into())
    }

    pub(crate) fn largest_class(&self) -> usize {
        *self.largest_class.get_or_init(|| {
            let mut scores: Vec<u64> = self.scores().iter().map(|score| score.to_bits()).collect();
            scores.sort_unstable();
            scores.chunk_by(u64::eq).map(<[u64]>::len).max().unwrap_or(0)
        })
    }
}

impl PartialEq for Catalog {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.items, &other.items) || self.items == other.items
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.items.fmt(formatter)
    }
}
