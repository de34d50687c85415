//! How a list's rows matched, for people to check.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::entries::Entries;
use super::found::{Found, How};
use crate::catalogue::Catalogue;
use crate::text;
use crate::work::Work;

/// The most rows that a tally names, in the page and in a terminal.
const EXAMPLES_KEPT: usize = 200;
const EXAMPLES_IN_A_LINE: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matches {
    pub rows: usize,
    pub matched: Vec<Tally>,
    pub left_out: Vec<Tally>,
    /// Matched rows whose item an earlier row had.
    pub repeats: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub count: usize,
    /// Follows the count, as in `3 by id`.
    pub words: String,
    /// The first rows, where they are worth a look.
    pub examples: Vec<String>,
}

impl Tally {
    /// Its first examples between `before` and `after`, or nothing if it has none.
    fn few(&self, before: &str, after: &str) -> String {
        match &self.examples[..self.examples.len().min(EXAMPLES_IN_A_LINE)] {
            [] => String::new(),
            few => format!("{before}{}{after}", text::examples(few, self.count)),
        }
    }
}

impl Matches {
    pub fn matched_rows(&self) -> usize {
        self.matched.iter().map(|tally| tally.count).sum()
    }

    /// The tallies as lines for a terminal.
    pub fn lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        if self.matched.iter().any(|tally| tally.words != How::Name.words())
            || !self.left_out.is_empty()
        {
            let ways = self.matched.iter().map(|tally| {
                let few = tally.few(" (", ")");
                format!("; {} {}{few}", text::grouped(tally.count as u64), tally.words)
            });
            let matched = text::grouped(self.matched_rows() as u64);
            lines.push(format!(
                "matched {matched} of {}{}",
                text::count(self.rows, "row"),
                String::from_iter(ways)
            ));
        }
        lines.extend(self.left_out.iter().map(|tally| {
            let few = tally.few(": ", "");
            format!("left out {} {}{few}", text::count(tally.count, "row"), tally.words)
        }));
        lines.extend(
            (self.repeats > 0)
                .then(|| format!("dropped {}", text::count(self.repeats, "repeated name"))),
        );
        lines
    }
}

impl Entries {
    /// `items` is the size of the list's set.
    pub fn report(&self, catalogue: &Catalogue, items: usize) -> Matches {
        let (mut matched, mut left_out) = (BTreeMap::new(), BTreeMap::new());
        for (work, found) in self.rows() {
            let mut leave_out =
                |words| count(&mut left_out, words, words, || Some(work.describe()));
            match *found {
                Found::Row(item, how) if catalogue.is_scored(item) => {
                    let told = |work: Work<'_>| match work.year() {
                        Some(year) if how == How::Reissue => {
                            format!("{} of {year}", text::quoted(work.title))
                        }
                        _ => work.describe(),
                    };
                    let pair = || format!("{} as {}", told(work), told(catalogue.work(item)));
                    count(&mut matched, how, how.words(), || (how > How::Title).then(pair));
                }
                Found::Row(..) => leave_out("with no score in the catalogue"),
                Found::Several(_) => leave_out("that could be any of several items"),
                Found::Nothing if work.title.is_empty() => {
                    count(&mut left_out, "with no name", "with no name", || None);
                }
                Found::Nothing => leave_out("not in the catalogue"),
            }
        }
        let (matched, left_out) =
            (matched.into_values().collect(), left_out.into_values().collect());
        let matches = Matches { rows: self.found.len(), matched, left_out, repeats: 0 };
        Matches { repeats: matches.matched_rows() - items, ..matches }
    }
}

fn count<K: Ord>(
    tallies: &mut BTreeMap<K, Tally>,
    key: K,
    words: &str,
    example: impl Fn() -> Option<String>,
) {
    let tally = tallies.entry(key).or_insert_with(|| Tally {
        count: 0,
        words: words.into(),
        examples: Vec::new(),
    });
    tally.count += 1;
    if tally.count <= EXAMPLES_KEPT {
        tally.examples.extend(example());
    }
}
