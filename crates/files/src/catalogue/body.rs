//! The rows below a catalogue's header.

use foldhash::HashMap;
use hushpick::{CatalogBuilder, Party};

use crate::choices::Choice;
use crate::error::ReadError;
use crate::name::name_in;
use crate::table::number::{self, Scores};
use crate::table::{Layout, Role, Row, membership};
use crate::text;
use crate::work::{Field, Works};

pub struct BodyReader<'a> {
    pub file: &'a str,
    pub layout: &'a Layout,
    pub item: usize,
    /// Without one, every score is 0.
    pub score: Option<usize>,
    /// The scores that a workbook holds as numbers, by the offset of the row.
    pub values: HashMap<usize, f64>,
    pub zero_is_unrated: bool,
    pub details: Vec<(Field, usize)>,
    pub sets: [Option<usize>; 2],
    pub skip_unknown: bool,
    pub max_items: usize,
}

#[derive(Default)]
pub struct Body {
    pub items: CatalogBuilder,
    /// Per item: its details, whether each party has it, and where its row starts.
    pub details: Option<Works>,
    pub held: Vec<[bool; 2]>,
    pub offsets: Vec<u32>,
    pub unscored: Works,
    /// Other editions and names of items, each with its item.
    pub editions: (Works, Vec<usize>),
    pub nameless: usize,
    pub first_short_row: Option<usize>,
}

impl BodyReader<'_> {
    pub fn read(&self, scores: &mut Scores) -> Result<Body, ReadError> {
        let works = || Works::new(self.details.iter().map(|detail| detail.0));
        let details = (!self.details.is_empty()).then(works);
        let mut body = Body { details, unscored: works(), ..Body::default() };
        let mut rows = self.layout.rows(self.file);
        while let Some(row) = rows.next_row() {
            self.add_row(&row, scores, &mut body)?;
            if body.held.len().max(body.unscored.len()) > self.max_items {
                let limit = text::grouped(self.max_items as u64);
                return Err(ReadError::new(format!(
                    "there are more than {limit} items, which is the limit"
                )));
            }
        }
        if body.held.is_empty() {
            let error = |lacking| ReadError::new(format!("no row below the header has {lacking}"));
            return Err(match body.unscored.len() {
                0 => error(if self.score.is_some() { "a score" } else { "a name" }),
                _ => error("a score; choose another column").needing(Choice::Column(Role::Score)),
            });
        }
        Ok(body)
    }

    fn add_row(
        &self,
        row: &Row<'_>,
        scores: &mut Scores,
        body: &mut Body,
    ) -> Result<(), ReadError> {
        let refuse = |cause| ReadError::at(self.file, row.offset, cause);
        self.layout.check_shape(row).map_err(refuse)?;
        let held = self.held(row, body).map_err(refuse)?;
        let (name, is_listed) = (name_in(row.cell(self.item)), held != [false; 2]);
        if name.is_empty() {
            body.nameless += 1;
            return if is_listed {
                Err(refuse("this row has no item name".into()))
            } else {
                Ok(())
            };
        }
        let score = match self.score.map(|column| row.cell(column)) {
            None => Some(0.0),
            Some(cell) if number::is_missing(cell) => None,
            Some(_) if !self.values.is_empty() && self.values.contains_key(&row.offset) => {
                Some(self.values[&row.offset])
            }
            Some(cell) => Some(scores.parse(cell, row.offset).map_err(|fault| {
                refuse(format!(
                    "the score of {} is {}, {fault}",
                    text::quoted(&name),
                    text::quoted(cell)
                ))
            })?),
        };
        let details = self.details.iter().map(|detail| row.cell(detail.1));
        match score.filter(|&score| score != 0.0 || !self.zero_is_unrated) {
            None if is_listed && !self.skip_unknown => {
                let cause = format!("{} is on a list, but has no score", text::quoted(&name));
                return Err(refuse(cause).needing(Choice::SkipUnknown));
            }
            None => body.unscored.push(&name, details),
            Some(score) => {
                let caption = body.details.as_mut().map(|works| {
                    works.push(&name, details);
                    works.get(body.held.len()).get(Field::Caption)
                });
                body.items.push_captioned(&name, caption, score);
                body.held.push(held);
                // Text within the limits on bytes is shorter than 4 GiB.
                body.offsets.push(row.offset as u32);
            }
        }
        Ok(())
    }

    fn held(&self, row: &Row<'_>, body: &mut Body) -> Result<[bool; 2], String> {
        let mut held = [false; 2];
        for (place, party) in [Party::Client, Party::Server].into_iter().enumerate() {
            let Some(column) = self.sets[place] else { continue };
            if column >= row.width() && !self.layout.is_grid {
                body.first_short_row.get_or_insert(row.offset);
            }
            let cell = row.cell(column);
            held[place] = membership(cell).ok_or_else(|| {
                format!("the {party} column holds {}; write 1 or 0, yes or no, true or false, or x or nothing", text::quoted(cell))
            })?;
        }
        Ok(held)
    }
}
