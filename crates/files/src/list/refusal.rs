//! When a list is refused. A table may have many rows that the catalogue lacks, but in a typed
//! list such a name (a stray) is likely to be a typing mistake.

use super::entries::Entries;
use super::found::Found;
use super::matching;
use crate::catalogue::Catalogue;
use crate::choices::Choice;
use crate::error::ReadError;
use crate::sites::{ID_KINDS, IMDB};
use crate::work::{Field, Work, is_imdb_id};
use crate::{text, title};

const STRAYS_NAMED: usize = 5;

impl Entries {
    /// If the catalogue `is_a_list`, the other party's, then having nothing in common is no error.
    pub fn check(
        &mut self,
        file: &str,
        catalogue: &Catalogue,
        skip_unknown: bool,
        is_a_list: bool,
    ) -> Result<(), ReadError> {
        if self.column.is_some() {
            if self.known() == 0 && !self.found.is_empty() {
                let (error, could_match) = self.nothing_matches(catalogue);
                if !(is_a_list && could_match) {
                    return Err(error);
                }
                self.notes.push(error.to_string());
            }
            return Ok(());
        }
        for (place, (work, found)) in self.rows().enumerate() {
            let name = || text::quoted(work.title);
            let (cause, can_skip) = match found {
                Found::Several(rows) => {
                    let names =
                        Vec::from_iter(rows.iter().map(|&row| text::quoted(catalogue.name(row))));
                    (format!("{} fits several items; write {}", name(), names.join(" or ")), false)
                }
                _ if skip_unknown => continue,
                Found::Row(row, _) if catalogue.is_scored(*row) => continue,
                Found::Row(..) => {
                    (format!("{} is listed, but has no score in the catalogue", name()), true)
                }
                Found::Nothing => {
                    let hint =
                        nearest(work, catalogue).map(|near| format!("; did you mean {near}?"));
                    (
                        format!("{} is not in the catalogue{}", name(), hint.unwrap_or_default()),
                        true,
                    )
                }
            };
            let error = ReadError::at(file, self.offsets[place], cause + &self.strays_after(place));
            return Err(if can_skip { error.needing(Choice::SkipUnknown) } else { error });
        }
        Ok(())
    }

    /// One error names several strays, to spare an attempt for each.
    fn strays_after(&self, place: usize) -> String {
        let strays = || self.rows().skip(place + 1).filter(|row| *row.1 == Found::Nothing);
        let shown =
            Vec::from_iter(strays().take(STRAYS_NAMED).map(|row| text::quoted(row.0.title)));
        match strays().count() {
            0 => String::new(),
            count => format!(
                " (the catalogue lacks {} further down: {})",
                text::count(count, "name"),
                text::examples(&shown, count)
            ),
        }
    }

    /// The error, and whether the two files had anything that could be compared.
    fn nothing_matches(&self, catalogue: &Catalogue) -> (ReadError, bool) {
        let first = catalogue.rows().next().map(|row| catalogue.work(row));
        let both_have = |field| {
            !self.works.get(0).get(field).is_empty()
                && first.is_some_and(|work| !work.get(field).is_empty())
        };
        let kind = matching::shared_id(&self.works, catalogue);
        let compared = match kind.filter(|&kind| !ID_KINDS[kind].per_edition) {
            Some(kind) => format!("the {} of each", ID_KINDS[kind].name),
            None if both_have(Field::Author) => "titles and authors or artists".into(),
            None if self.works.get(0).year().and(first.and_then(Work::year)).is_some() => {
                "titles and years".into()
            }
            None => "titles".into(),
        };
        let advice = match first {
            Some(work) if kind != Some(IMDB) && is_imdb_id(work.title) => {
                ". This catalogue has only IMDb ids, so it needs a list that has them too"
            }
            _ => "",
        };
        let error = ReadError::new(format!(
            "none of its rows is in the catalogue; compared {compared}, such as {} here with {} there{advice}",
            self.works.get(0).describe(),
            first.map_or("nothing".into(), Work::describe),
        ));
        (error, advice.is_empty())
    }
}

fn nearest(stray: Work<'_>, catalogue: &Catalogue) -> Option<String> {
    let folded = |name: &str| {
        String::from_iter(title::split_year(name).0.chars().take(60).flat_map(char::to_lowercase))
    };
    let wanted = folded(stray.title);
    let likeness = |row| (strsim::jaro_winkler(&wanted, &folded(catalogue.work(row).title)), row);
    let near = catalogue.rows().map(likeness).filter(|near| near.0 > 0.6);
    let (_, row) = near.max_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)))?;
    // Where a year was typed, it may be what is wrong.
    let work = catalogue.work(row);
    Some(if stray.year().is_some() { work.describe() } else { text::quoted(catalogue.name(row)) })
}
