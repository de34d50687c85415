//! Listed rows that have an item's title, but differ from that item in another column. The column
//! may be an artist or only a shelf mark, so the user decides whether these rows count.

use super::entries::Entries;
use super::found::{Found, How};
use crate::account::Doubt;
use crate::catalogue::{Catalogue, ItemRows};
use crate::choices::Choice;
use crate::table::number::is_missing;
use crate::table::{Clue, Columns, Holds, Row};
use crate::work::Field;
use crate::{text, title};

const ROWS_JUDGED: usize = 100;
const ROWS_NAMED: usize = 5;

/// A list's table and the catalogue's, side by side.
pub struct Comparison<'a> {
    pub file: &'a str,
    pub columns: &'a Columns<'a>,
    pub catalogue: &'a Catalogue,
    pub items: &'a ItemRows<'a>,
}

/// A column of the list, and one of the catalogue.
type Pair<'a> = (&'a Clue, &'a Clue);

impl Comparison<'_> {
    /// Keeps or drops the mismatched rows as `keep` says. If it does not say, they are a doubt.
    pub fn settle(&self, entries: &mut Entries, keep: Option<bool>) -> Option<Doubt> {
        let column = entries.column.filter(|_| keep != Some(true))?;
        let clues = self.columns.clues(&entries.details, &[Some(column)]);
        // Matching has already compared what both files are known to have.
        let is_open = |clue: &Clue, others: &[Clue]| {
            clue.field.is_none() || others.iter().all(|other| other.field != clue.field)
        };
        let here = clues.iter().filter(|clue| is_open(clue, &self.items.clues));
        let there = self.items.clues.iter().filter(|clue| is_open(clue, &clues));
        let all = here.flat_map(|here| there.clone().map(move |there| (here, there)));
        let (pairs, note) = self.pair_up(entries, all.collect());
        entries.notes.extend(note);

        let (mut places, mut examples) = (Vec::new(), Vec::new());
        let most = if pairs.is_empty() { 0 } else { usize::MAX };
        self.each_unconfirmed(entries, most, |place, listed, item| {
            let differs = |pair: &&Pair<'_>| agree(**pair, listed, item) == Some(false);
            let Some((here, there)) = pairs.iter().find(differs) else { return };
            places.push(place);
            examples.extend((places.len() <= ROWS_NAMED).then(|| {
                let [title, mine, theirs] =
                    [listed.cell(column), listed.cell(here.column), item.cell(there.column)]
                        .map(text::quoted);
                format!("{title} ({} is {mine} here and {theirs} in the catalogue)", here.name)
            }));
        });
        if places.is_empty() || keep == Some(false) {
            places.into_iter().for_each(|place| entries.found[place] = Found::Nothing);
            return None;
        }
        let (rows, examples) =
            (text::count(places.len(), "row"), text::examples(&examples, places.len()));
        let guess = format!("matched {rows} by title although another column differs: {examples}");
        Some(Doubt { guess, settled_by: Choice::Mismatches })
    }

    /// The pairs that mean the same: they have one header, or agree in a quarter of the first
    /// matched rows. The note names two other columns that might.
    fn pair_up<'a>(
        &self,
        entries: &Entries,
        all: Vec<Pair<'a>>,
    ) -> (Vec<Pair<'a>>, Option<String>) {
        let has_one_header =
            |(here, there): Pair<'_>| !here.header.is_empty() && here.header == there.header;
        // Small numbers agree by chance.
        let are_alike =
            |(here, there): Pair<'_>| here.holds == there.holds && here.holds != Holds::Numbers;
        let all = all.into_iter().filter(|&pair| has_one_header(pair) || are_alike(pair));
        let mut tallies = Vec::from_iter(all.map(|pair| (pair, 0, 0)));
        let most = if tallies.is_empty() { 0 } else { ROWS_JUDGED };
        self.each_unconfirmed(entries, most, |_, listed, item| {
            for (pair, compared, agreed) in &mut tallies {
                let Some(agrees) = agree(*pair, listed, item) else { continue };
                (*compared, *agreed) = (*compared + 1, *agreed + usize::from(agrees));
            }
        });
        // The surest pairs come first, and a column is in one pair at most.
        tallies.sort_by_key(|&(pair, _, agreed)| std::cmp::Reverse((has_one_header(pair), agreed)));
        let (mut pairs, mut note) = (Vec::<Pair<'a>>::new(), None);
        for (pair @ (here, there), compared, agreed) in tallies {
            if pairs
                .iter()
                .any(|taken| taken.0.column == here.column || taken.1.column == there.column)
            {
                continue;
            }
            if has_one_header(pair) || agreed > 0 && 4 * agreed >= compared {
                pairs.push(pair);
            } else if compared > 0 && note.is_none() {
                note = Some(format!(
                    "did not compare {} with the catalogue's {}; if they mean the same, give them one header",
                    here.name, there.name
                ));
            }
        }
        (pairs, note)
    }

    /// Visits the first `most` matched rows that no id, link or author confirms, each with its place
    /// in the list and its item's row.
    fn each_unconfirmed(
        &self,
        entries: &Entries,
        most: usize,
        mut visit: impl FnMut(usize, &Row<'_>, &Row<'_>),
    ) {
        let unconfirmed = entries.rows().enumerate().filter_map(|(place, (listed, found))| {
            let &Found::Row(item, how) = found else { return None };
            let both = |field| [listed, self.catalogue.work(item)].map(|work| work.get(field));
            let [here, there] = both(Field::Link);
            let is_confirmed = how == How::Id
                || !both(Field::Author).contains(&"")
                || !here.is_empty() && here == there;
            (!is_confirmed && self.catalogue.is_scored(item)).then_some((place, item))
        });
        let mut listed = self.columns.layout.rows(self.file);
        let mut items = self.items.layout.rows(&self.items.file);
        for (place, item) in unconfirmed.take(most) {
            let offset = self.items.offsets[item] as usize;
            if let Some((listed, item)) =
                listed.row_at(entries.offsets[place]).zip(items.row_at(offset))
            {
                visit(place, &listed, &item);
            }
        }
    }
}

/// `None` if either cell is blank.
fn agree((here, there): Pair<'_>, listed: &Row<'_>, item: &Row<'_>) -> Option<bool> {
    let (here, there) = (listed.cell(here.column), item.cell(there.column));
    (!is_missing(here) && !is_missing(there)).then(|| title::same_detail(here, there))
}
