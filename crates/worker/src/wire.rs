//! A scenario on its way to or from a worker. JSON would take far longer for a million items.

use std::rc::Rc;

use hushpick::{CatalogBuilder, Draft, Scenario, ScenarioError};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

#[derive(Clone, PartialEq)]
pub struct Wire(pub Rc<Scenario>);

#[derive(Serialize, Deserialize)]
struct Parts<'a> {
    names: String,
    /// (length of the name, score)
    items: Vec<(usize, f64)>,
    /// (item, caption), in item order.
    #[serde(borrow)]
    captions: Vec<(usize, &'a str)>,
    sets: [Vec<usize>; 2],
    title: Option<&'a str>,
    goal: &'a str,
    databases: usize,
    method: &'a str,
    threshold: Option<usize>,
    field: Option<u32>,
    padded: bool,
    assume_overlap: bool,
    seed: Option<u32>,
}

impl Serialize for Wire {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (scenario, settings) = (&self.0, self.0.settings());
        let parts = Parts {
            names: scenario.catalog().items().map(|item| item.0).collect(),
            items: scenario.catalog().items().map(|(name, score)| (name.len(), score)).collect(),
            captions: (0..scenario.catalog().len())
                .filter_map(|item| Some((item, scenario.catalog().caption(item)?)))
                .collect(),
            sets: [scenario.client().to_vec(), scenario.server().to_vec()],
            title: settings.title.as_deref(),
            goal: settings.goal.name(),
            databases: settings.databases,
            method: settings.method.name(),
            threshold: settings.threshold,
            field: settings.field,
            padded: settings.padded,
            assume_overlap: settings.assume_overlap,
            seed: settings.seed,
        };
        parts.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Wire {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Self(Rc::new(Parts::deserialize(deserializer)?.assemble().map_err(de::Error::custom)?)))
    }
}

impl Parts<'_> {
    fn assemble(self) -> Result<Scenario, ScenarioError> {
        let (mut catalog, mut names) = (CatalogBuilder::default(), self.names.as_str());
        let mut captions = self.captions.into_iter().peekable();
        for (item, (length, score)) in self.items.into_iter().enumerate() {
            let (name, rest) = names.split_at(length);
            let caption = captions.next_if(|caption| caption.0 == item);
            catalog.push_captioned(name, caption.map(|caption| caption.1), score);
            names = rest;
        }
        let [client, server] = self.sets;
        let mut draft = Draft::new(catalog.build()?, client, server);
        let settings = &mut draft.settings;
        (settings.title, settings.goal, settings.method) =
            (self.title.map(String::from), self.goal.parse()?, self.method.parse()?);
        (settings.databases, settings.threshold, settings.field) =
            (self.databases, self.threshold, self.field);
        (settings.padded, settings.assume_overlap, settings.seed) =
            (self.padded, self.assume_overlap, self.seed);
        draft.validate()
    }
}
