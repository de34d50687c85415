//! What all parties agree on before any secret exists.

use sha2::{Digest, Sha256};

use crate::method::Family;
use crate::scenario::{choose_field, sort_set};
use crate::{Catalog, Field, Party, Scenario, ScenarioError, Settings};

/// The public terms of one run: which catalogue, which settings, and a bound on P₁. They name the
/// catalogue by a digest of its names and scores, so they are a few dozen bytes at any size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub(crate) digest: [u8; 16],
    pub(crate) items: usize,
    pub(crate) client_size: usize,
    pub(crate) field: Field,
    pub(crate) settings: Settings,
}

/// Why a party cannot take part on some [`Terms`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum SetupError {
    #[error("it is for another catalogue, of {agreed} items; this one has {found}")]
    CatalogSize { agreed: usize, found: usize },
    #[error("it is for another catalogue: the names, their order or the scores differ")]
    CatalogContent,
    #[error("it has {name} = {agreed}, but {name} = {asked} was asked for")]
    Setting { name: &'static str, agreed: String, asked: String },
    #[error("it allows a client size of at most {bound}, and the client's list is longer")]
    ClientSize { bound: usize },
    #[error("there is no database {database}: the server has {databases}")]
    #[non_exhaustive]
    NoSuchDatabase { database: usize, databases: usize },
    #[error("a replica needs {count} secret symbols, each below q = {order}")]
    #[non_exhaustive]
    Masks { count: usize, order: u32 },
    #[error(transparent)]
    Invalid(#[from] ScenarioError),
}

impl Terms {
    /// Terms for a client with at most `client_size` items, which sets the default q and the
    /// number of masks. Settings that the method ignores are dropped, as are the title and seed.
    /// Neither party knows the other's size, so only `assume_overlap` makes overlap certain.
    pub fn new(
        catalog: &Catalog,
        settings: &Settings,
        client_size: usize,
    ) -> Result<Self, ScenarioError> {
        settings.check()?;
        let field = choose_field(settings, catalog, client_size.min(catalog.len()))?;
        Ok(Self::assemble(digest(catalog), catalog.len(), client_size, field, settings))
    }

    /// For parties in one process, which know both sizes and have no digests to compare.
    pub(crate) fn simulated(scenario: &Scenario) -> Self {
        let (items, size) = (scenario.catalog().len(), scenario.client().len());
        let mut terms = Self::assemble([0; 16], items, size, scenario.field(), scenario.settings());
        terms.settings.assume_overlap = scenario.overlap_is_certain();
        terms
    }

    pub(crate) fn assemble(
        digest: [u8; 16],
        items: usize,
        client_size: usize,
        field: Field,
        settings: &Settings,
    ) -> Self {
        let uses_sizes = settings.method.facts().uses.sizes;
        let client_size = if uses_sizes { client_size.min(items) } else { items };
        let settings = Settings { field: Some(field.order()), ..in_effect(settings) };
        Self { digest, items, client_size, field, settings }
    }

    /// K.
    pub fn items(&self) -> usize {
        self.items
    }

    /// The field in use.
    pub fn field(&self) -> Field {
        self.field
    }

    /// The settings in effect.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// How many [secret symbols](crate::Replica::secrets) each database is dealt.
    pub fn secret_symbols(&self) -> usize {
        self.mask_symbols() + self.family().coins(self.items)
    }

    /// Checks that these terms are for this catalogue. Captions do not count.
    pub fn check_catalog(&self, catalog: &Catalog) -> Result<(), SetupError> {
        if catalog.len() != self.items {
            return Err(SetupError::CatalogSize { agreed: self.items, found: catalog.len() });
        }
        if digest(catalog) != self.digest {
            return Err(SetupError::CatalogContent);
        }
        // Terms may come from a stranger, whose q could let a count wrap around.
        choose_field(&self.settings, catalog, self.client_size)?;
        Ok(())
    }

    /// Checks that these terms have the settings asked for. Where no q is asked for, any will do.
    pub fn check_settings(&self, asked: &Settings) -> Result<(), SetupError> {
        let mut asked = in_effect(asked);
        asked.field = asked.field.or(self.settings.field);
        let mut pairs = named(&self.settings).into_iter().zip(named(&asked));
        match pairs.find(|(agreed, asked)| agreed != asked) {
            Some(((name, agreed), (_, asked))) => Err(SetupError::Setting { name, agreed, asked }),
            None => Ok(()),
        }
    }

    /// A party's set in item order, once it and the catalogue are known to fit.
    pub(crate) fn admit(
        &self,
        catalog: &Catalog,
        set: &[usize],
        party: Party,
    ) -> Result<Vec<usize>, SetupError> {
        self.check_catalog(catalog)?;
        let mut set = set.to_vec();
        sort_set(&mut set, party, catalog)?;
        if party == Party::Client && set.len() > self.client_size {
            return Err(SetupError::ClientSize { bound: self.client_size });
        }
        Ok(set)
    }

    /// The symbols that a database holds as masks.
    pub(crate) fn mask_symbols(&self) -> usize {
        let probes_per_mask = self.settings.databases - 1;
        if self.family().splits() { self.items } else { self.client_size.div_ceil(probes_per_mask) }
    }

    pub(crate) fn family(&self) -> Family {
        self.settings.method.family()
    }
}

fn in_effect(settings: &Settings) -> Settings {
    let uses = settings.method.facts().uses;
    Settings {
        title: None,
        seed: None,
        goal: if uses.goal { settings.goal } else { Default::default() },
        threshold: settings.threshold.filter(|_| uses.threshold),
        field: settings.field.filter(|_| uses.field),
        padded: settings.pads(),
        assume_overlap: settings.assume_overlap && uses.assume_overlap,
        ..*settings
    }
}

fn named(settings: &Settings) -> [(&'static str, String); 7] {
    [
        ("method", settings.method.name().into()),
        ("databases", settings.databases.to_string()),
        ("goal", settings.goal.name().into()),
        ("threshold", settings.threshold.unwrap_or(0).to_string()),
        ("field", settings.field.unwrap_or(0).to_string()),
        ("padded", settings.padded.to_string()),
        ("assume_overlap", settings.assume_overlap.to_string()),
    ]
}

/// Captions stay out, since they can come from a private list.
fn digest(catalog: &Catalog) -> [u8; 16] {
    *catalog.digest().get_or_init(|| {
        let (mut hasher, mut batch) = (Sha256::new(), Vec::new());
        for (name, score) in catalog.items() {
            // 0xff ends a name, as it never occurs in UTF-8.
            batch.extend_from_slice(name.as_bytes());
            batch.push(0xff);
            batch.extend_from_slice(&score.to_le_bytes());
            if batch.len() >= 1 << 14 {
                hasher.update(&batch);
                batch.clear();
            }
        }
        let whole = hasher.chain_update(&batch).finalize();
        std::array::from_fn(|place| whole[place])
    })
}
