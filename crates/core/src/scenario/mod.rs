mod catalog;
mod error;
mod ranking;
mod read_json;
mod repeats;
mod settings;
mod write_json;

use std::fmt;

pub use catalog::{Catalog, CatalogBuilder};
pub use error::ScenarioError;
pub(crate) use ranking::{Bounds, Ranking};
pub use settings::{Goal, Party, Settings};

use crate::Field;
use crate::method::Counts;

/// A scenario that may still be changed, and is not yet known to be valid.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Draft {
    /// The public items.
    pub catalog: Catalog,
    /// The client's items, in any order.
    pub client: Vec<usize>,
    /// The server's items, in any order.
    pub server: Vec<usize>,
    /// Everything else.
    pub settings: Settings,
}

impl Draft {
    /// A draft with the default settings.
    pub fn new(catalog: Catalog, client: Vec<usize>, server: Vec<usize>) -> Self {
        Self { catalog, client, server, settings: Settings::default() }
    }

    /// Checks everything that a run relies on.
    pub fn validate(mut self) -> Result<Scenario, ScenarioError> {
        sort_set(&mut self.client, Party::Client, &self.catalog)?;
        sort_set(&mut self.server, Party::Server, &self.catalog)?;
        let settings = &self.settings;
        settings.check()?;
        let meet = || self.client.iter().any(|item| self.server.binary_search(item).is_ok());
        if settings.assume_overlap && !meet() {
            return Err(ScenarioError::OverlapAssumed);
        }
        let field = choose_field(settings, &self.catalog, self.client.len())?;
        Ok(Scenario { field, draft: self })
    }
}

impl fmt::Debug for Draft {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = formatter.debug_struct("Draft");
        shown.field("catalog", &self.catalog).field("settings", &self.settings);
        shown.finish_non_exhaustive()
    }
}

/// The server must know q, so the default rests on public data alone.
pub(crate) fn choose_field(
    settings: &Settings,
    catalog: &Catalog,
    client_size: usize,
) -> Result<Field, ScenarioError> {
    let least = Field::above(match settings.method.facts().counts {
        Counts::Class => client_size.min(catalog.largest_class()),
        Counts::WholeList => client_size,
        Counts::OneItem => 1,
    });
    let Some(found) = settings.field else { return Ok(least) };
    let field = Field::new(found).ok_or(ScenarioError::FieldNotPrime { found })?;
    if found < least.order() {
        return Err(ScenarioError::FieldTooSmall { found, least: least.order() });
    }
    Ok(if settings.method.facts().uses.field { field } else { least })
}

pub(crate) fn sort_set(
    set: &mut [usize],
    party: Party,
    catalog: &Catalog,
) -> Result<(), ScenarioError> {
    set.sort_unstable();
    if let Some(&item) = set.last().filter(|&&item| item >= catalog.len()) {
        return Err(ScenarioError::NoSuchItem { party, item, items: catalog.len() });
    }
    match set.windows(2).find(|pair| pair[0] == pair[1]) {
        Some(pair) => {
            Err(ScenarioError::RepeatedMember { party, name: catalog.name(pair[0]).into() })
        }
        None => Ok(()),
    }
}

/// A valid scenario: public items, both private sets, and settings.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    draft: Draft,
    field: Field,
}

impl Scenario {
    /// Reads and validates a scenario file. Names are compared as they are, with no Unicode
    /// normalisation.
    pub fn from_json(text: &str) -> Result<Self, ScenarioError> {
        Draft::from_json(text)?.validate()
    }

    /// The scenario as a version 1 file.
    pub fn to_json(&self) -> String {
        write_json::write(self)
    }

    /// A copy to change and validate again.
    pub fn to_draft(&self) -> Draft {
        self.draft.clone()
    }

    /// The public items.
    pub fn catalog(&self) -> &Catalog {
        &self.draft.catalog
    }

    /// The client's items, in item order.
    pub fn client(&self) -> &[usize] {
        &self.draft.client
    }

    /// The server's items, in item order.
    pub fn server(&self) -> &[usize] {
        &self.draft.server
    }

    /// The settings as given.
    pub fn settings(&self) -> &Settings {
        &self.draft.settings
    }

    /// The field in use, whether given or default.
    pub fn field(&self) -> Field {
        self.field
    }

    /// Whether public data shows that the sets meet: K < P₁ + P₂, or `assume_overlap`.
    pub fn overlap_is_certain(&self) -> bool {
        self.settings().assume_overlap
            || self.catalog().len() < self.client().len() + self.server().len()
    }

    /// m = ⌈P₁/(N₂−1)⌉, the number of masks that the databases share for probes.
    pub fn mask_count(&self) -> usize {
        self.client().len().div_ceil(self.settings().databases - 1)
    }

    /// J₁ … J_L: the client's items grouped by score, best first, each in item order.
    pub fn classes(&self) -> Vec<Vec<usize>> {
        self.catalog().classes(self.settings().goal, self.client().iter().copied())
    }
}
