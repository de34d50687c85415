//! Which column is which: the one chosen, else the one that a person would take without hesitating.

use std::cell::LazyCell;

use super::columns::Columns;
use super::number::{is_missing, is_score};
use super::role::{Role, same};
use crate::choices::{Choice, Choices};
use crate::error::ReadError;
use crate::sites::{self, ANY, Site, among};
use crate::text;

impl Columns<'_> {
    pub fn find(&self, role: Role, chosen: Option<&str>) -> Result<usize, ReadError> {
        let found = chosen.map_or_else(|| self.guess(role), |chosen| self.chosen(chosen));
        let (role_name, all) = (role.name(), || self.describe(&self.matching(|_| true)));
        let message = match (&found[..], chosen) {
            ([column], _) => return Ok(*column),
            ([], Some(chosen)) => {
                format!("there is no column {}; the columns are {}", text::quoted(chosen), all())
            }
            ([], None) if matches!(role, Role::Item | Role::Score) => {
                format!("no column is clearly the {role_name}; choose one of {}", all())
            }
            ([], None) => format!(
                "the table has no lists, so nothing says what the {role_name} has; give its list of names, or choose a column of yes and no from {}",
                all()
            ),
            (several, _) => format!(
                "several columns could be the {role_name}; choose one of {}",
                self.describe(several)
            ),
        };
        Err(ReadError::new(message).needing(Choice::Column(role)))
    }

    fn chosen(&self, chosen: &str) -> Vec<usize> {
        match chosen.parse::<usize>() {
            Ok(number) if (1..=self.headers.len()).contains(&number) => vec![number - 1],
            _ => self.matching(|column| same(&self.layout.headers[column], chosen)),
        }
    }

    pub(super) fn guess(&self, role: Role) -> Vec<usize> {
        let named = self.by_header(role);
        match role {
            _ if !named.is_empty() => named,
            Role::Item => self.items_by_content(),
            Role::Score => self.scores_by_content(),
            Role::Client | Role::Server => self.set_by_content(role),
        }
    }

    /// Whether neither the user nor a header says which column has this role.
    pub fn is_open(&self, role: Role, choices: &Choices) -> bool {
        choices.column(role).is_none() && self.by_header(role).is_empty()
    }

    /// The columns whose headers suit a role best.
    pub fn by_header(&self, role: Role) -> Vec<usize> {
        let exact = self.matching(|column| self.headers[column] == role.name());
        match role {
            Role::Item if exact.is_empty() => self.titles(),
            Role::Score if exact.is_empty() => self.scores(),
            _ => exact,
        }
    }

    fn titles(&self) -> Vec<usize> {
        if let Some(column) = self.site.and_then(|site| self.first(site.title)) {
            return vec![column];
        }
        // `Name` or `Nom` may be half of an author's name.
        let credit = LazyCell::new(|| self.credit());
        let is_author = |column| credit.len() == 2 && credit.contains(&column);
        let plain = self.matching(|column| Role::Item.answers_to(&self.headers[column]));
        let plain = narrowed(narrowed(plain, |column| !self.holds_numbers(column)), |column| {
            !is_author(column)
        });
        if !plain.is_empty() {
            return plain;
        }
        let known = Vec::from_iter(ANY.title.split(' ').filter_map(|known| self.first(known)));
        let known = narrowed(known, |column| !is_author(column)).first().copied();
        if let Some(column) = known.or_else(|| self.playlist_texts().first().copied()) {
            return vec![column];
        }
        let compound = self.matching(|column| {
            ["title", "name"].iter().any(|end| self.headers[column].ends_with(end))
                && !self.is_aside(column)
        });
        if !compound.is_empty() {
            return compound;
        }
        // With no titles, a site's id is the best name that a work has.
        let ids = self.site.and_then(|_| self.ids().first().map(|id| id.1));
        Vec::from_iter(self.first(sites::ORIGINAL_TITLE).or(ids))
    }

    fn scores(&self) -> Vec<usize> {
        let rated = |&column: &usize| self.holds_numbers(column) || self.mostly(column, is_score);
        if let Some(site) = self.site {
            let known = [site.public_score, site.personal_score].map(|known| self.first(known));
            let known = Vec::from_iter(known.into_iter().flatten());
            if let Some(column) = known.iter().copied().find(rated).or(known.first().copied()) {
                return vec![column];
            }
        }
        let plain = self.matching(|column| {
            Role::Score.answers_to(&self.headers[column])
                && (rated(&column) || self.cells(column).all(is_missing))
        });
        let plain = narrowed(plain, |column| rated(&column));
        let public =
            Vec::from_iter(plain.iter().copied().filter(|&column| !self.is_personal(column)));
        match self.first(ANY.public_score).filter(rated) {
            Some(best) if public.is_empty() || public.contains(&best) => vec![best],
            _ if public.is_empty() => plain,
            _ => narrowed(public, |column| {
                let header = &self.headers[column];
                !among(sites::SECOND_SCORE, header)
                    && !["num", "total"].iter().any(|count| header.starts_with(count))
            }),
        }
    }

    /// A personal score that the table has beside the public one in `column`.
    pub fn passed_over(&self, column: usize) -> Option<usize> {
        self.matching(|other| self.is_personal(other))
            .into_iter()
            .find(|_| !self.is_personal(column))
    }

    pub fn is_personal(&self, column: usize) -> bool {
        let is = |site: &Site| among(site.personal_score, &self.headers[column]);
        is(&ANY) || self.site.is_some_and(is)
    }

    pub fn zero_is_unrated(&self, column: usize) -> bool {
        self.site.is_some_and(|site| {
            site.zero_is_unrated
                && (self.is_personal(column)
                    || among(site.public_score, &self.headers[column])
                    || self.says(column, sites::RANK_WORDS))
        })
    }

    /// A column as messages name it.
    pub fn name(&self, column: usize) -> String {
        match self.layout.headers[column].as_str() {
            "" => format!("column {}", column + 1),
            header => text::quoted(header),
        }
    }

    fn describe(&self, columns: &[usize]) -> String {
        let describe = |&column: &usize| match self.layout.headers[column].as_str() {
            "" => (column + 1).to_string(),
            header => format!("{} (column {})", text::quoted(header), column + 1),
        };
        columns.iter().take(40).map(describe).collect::<Vec<_>>().join(", ")
    }
}

/// Those of several columns that pass a test, unless none does.
pub(super) fn narrowed(columns: Vec<usize>, test: impl Fn(usize) -> bool) -> Vec<usize> {
    if columns.len() < 2 {
        return columns;
    }
    let passed: Vec<usize> = columns.iter().copied().filter(|&column| test(column)).collect();
    if passed.is_empty() { columns } else { passed }
}
