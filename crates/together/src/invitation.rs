//! What every team is given: the public items and settings, and nobody's ticks.

use std::rc::Rc;

use hushpick::method::Collusion;
use hushpick::{Catalog, CatalogBuilder, Field, Scenario, Settings, Terms, wire};
use miniz_oxide::{deflate::compress_to_vec, inflate::decompress_to_vec_with_limit};
use serde::{Deserialize, Serialize};

use crate::family::{self, Rules};
use crate::{Problem, envelope};

/// The title, then the names, captions and scores. Values of one kind deflate best together.
type Columns = (Option<String>, Vec<String>, Vec<Option<String>>, Vec<f64>);

const MOST_BYTES: usize = 1 << 16;

/// Cheap to clone.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Invitation(Rc<Contents>);

#[derive(Debug)]
struct Contents {
    text: String,
    title: Option<String>,
    catalog: Catalog,
    terms: Terms,
    rules: Rules,
}

impl Invitation {
    const MOST_ITEMS: usize = 64;

    /// The public part of a scenario, with this many databases. Students tick their own lists, so
    /// the terms allow for a list of every item and assume no overlap. If the scenario's q is too
    /// small for such a list, the default takes its place.
    pub fn new(scenario: &Scenario, databases: usize) -> Result<Self, Problem> {
        let catalog = scenario.catalog();
        if !(1..=Self::MOST_ITEMS).contains(&catalog.len()) {
            return Err(Problem::ItemCount { found: catalog.len(), most: Self::MOST_ITEMS });
        }
        let mut settings = scenario.settings().clone();
        settings.databases = databases;
        let terms = open_terms(catalog, &settings).or_else(|_| {
            settings.field = None;
            open_terms(catalog, &settings)
        })?;
        let columns: Columns = (
            settings.title,
            catalog.items().map(|(name, _)| name.into()).collect(),
            (0..catalog.len()).map(|item| catalog.caption(item).map(Into::into)).collect(),
            catalog.items().map(|(_, score)| score).collect(),
        );
        let items = postcard::to_allocvec(&columns).ok().filter(|bytes| bytes.len() <= MOST_BYTES);
        let items = compress_to_vec(&items.ok_or(Problem::TitlesTooLong)?, 9);
        let version = family::rules(&terms, catalog).version;
        let body = [wire::Message::Terms(terms).to_bytes(), items].concat();
        Self::read(&envelope::wrap(version, &body, ""))
    }

    /// Reads what [`text`](Self::text) gave.
    pub fn read(text: &str) -> Result<Self, Problem> {
        let (_, body) = envelope::open(text, "")?;
        Contents::read(text, &body).map(Rc::new).map(Self).ok_or(Problem::DamagedLink)
    }

    /// Its part of a link.
    pub fn text(&self) -> &str {
        &self.0.text
    }

    /// How messages refer to it.
    pub fn id(&self) -> u32 {
        envelope::digest(&[self.text().as_bytes()])
    }

    /// Four digits by which people can see that they scanned the same one.
    pub fn number(&self) -> u32 {
        1000 + self.id() % 9000
    }

    pub fn title(&self) -> Option<&str> {
        self.0.title.as_deref()
    }

    pub fn catalog(&self) -> &Catalog {
        &self.0.catalog
    }

    pub fn terms(&self) -> &Terms {
        &self.0.terms
    }

    pub fn settings(&self) -> &Settings {
        self.terms().settings()
    }

    pub fn field(&self) -> Field {
        self.terms().field()
    }

    pub fn databases(&self) -> usize {
        self.settings().databases
    }

    /// How many databases must put their queries side by side to read the client's question.
    pub fn colluders(&self) -> usize {
        match self.settings().method.facts().collusion {
            Collusion::Two => 2,
            Collusion::All => self.databases(),
        }
    }

    /// For each mask in turn, the items that a query under it has a number for.
    pub fn rows(&self) -> &[Vec<usize>] {
        &self.rules().rows
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.0.rules
    }
}

fn open_terms(catalog: &Catalog, settings: &Settings) -> Result<Terms, Problem> {
    let mut settings = settings.clone();
    settings.assume_overlap = false;
    Terms::new(catalog, &settings, catalog.len()).map_err(|_| Problem::Unfit)
}

impl Contents {
    fn read(text: &str, body: &[u8]) -> Option<Self> {
        let (terms, items) = body.split_at_checked(wire::message_length(body).ok()??)?;
        let wire::Message::Terms(terms) = wire::Message::from_bytes(terms).ok()? else {
            return None;
        };
        let items = decompress_to_vec_with_limit(items, MOST_BYTES).ok()?;
        let (title, names, captions, scores): Columns = postcard::from_bytes(&items).ok()?;
        let mut builder = CatalogBuilder::default();
        for ((name, caption), score) in names.iter().zip(&captions).zip(scores) {
            builder.push_captioned(name, caption.as_deref(), score);
        }
        let catalog = builder.build().ok()?;
        let fits = (1..=Invitation::MOST_ITEMS).contains(&catalog.len())
            && open_terms(&catalog, terms.settings()).ok()? == terms;
        let rules = fits.then(|| family::rules(&terms, &catalog))?;
        Some(Self { text: text.into(), title, catalog, terms, rules })
    }
}

impl PartialEq for Invitation {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

impl TryFrom<String> for Invitation {
    type Error = Problem;

    fn try_from(text: String) -> Result<Self, Problem> {
        Self::read(&text)
    }
}

impl From<Invitation> for String {
    fn from(invitation: Invitation) -> Self {
        invitation.text().into()
    }
}
