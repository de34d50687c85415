//! Reads the scenario format. Values stay raw slices of the file until their key is known, so that
//! each error can name its key and line, and the version is judged before anything else.

use std::{borrow::Cow, collections::HashMap, fmt};

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::{Catalog, CatalogBuilder, Draft, Party, ScenarioError, Settings};
use crate::text::{clipped, quoted};

const KEYS: [&str; 13] = [
    "version",
    "title",
    "items",
    "client",
    "server",
    "goal",
    "databases",
    "method",
    "threshold",
    "field",
    "padded",
    "assume_overlap",
    "seed",
];

impl Draft {
    /// Reads a scenario file, leaving its settings unchecked so that they can be overridden.
    pub fn from_json(text: &str) -> Result<Self, ScenarioError> {
        Self::from_json_with(text, Catalog::MAX_ITEMS, |name| name.into())
    }

    /// As [`Draft::from_json`], but refuses more than `max_items`, and passes every name through
    /// `normalize` before names are compared.
    pub fn from_json_with(
        text: &str,
        max_items: usize,
        normalize: fn(&str) -> Cow<'_, str>,
    ) -> Result<Self, ScenarioError> {
        File { text, normalize }.draft(max_items)
    }
}

/// An object's keys and values, in order and with any repeats.
struct Entries<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'de> Deserialize<'de> for Entries<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries<'de> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

struct File<'a> {
    text: &'a str,
    normalize: fn(&str) -> Cow<'_, str>,
}

type Read<T> = Result<T, ScenarioError>;

impl<'a> File<'a> {
    fn draft(&self, max_items: usize) -> Read<Draft> {
        let root: &RawValue = serde_json::from_str(self.text)
            .map_err(|error| ScenarioError::Syntax { reason: error.to_string() })?;
        let entries = self.entries(root, "a scenario")?;
        if let Some((_, version)) = entries.0.iter().find(|(key, _)| key.get() == "\"version\"") {
            self.check_version(version)?;
        }
        let values = self.by_key(entries, KEYS)?;
        let [
            _,
            title,
            items,
            client,
            server,
            goal,
            databases,
            method,
            threshold,
            field,
            padded,
            assume_overlap,
            seed,
        ] = values.map(|value| value.filter(|value| value.get() != "null"));
        let required = |value: Option<&'a RawValue>, key: &str| {
            value.ok_or_else(|| self.error(root, format!("the key \"{key}\" is missing")))
        };

        let catalog = self.catalog(required(items, "items")?, max_items)?;
        let positions = catalog.items().map(|item| item.0).zip(0..).collect();
        let client = self.set(required(client, "client")?, Party::Client, &positions)?;
        let server = self.set(required(server, "server")?, Party::Server, &positions)?;
        drop(positions);

        let text = |value: Option<&'a RawValue>, key| {
            value.map(|value| self.string(value, key)).transpose()
        };
        let whole = |value: Option<&RawValue>, key, range| {
            value.map(|value| self.whole(value, key, range)).transpose()
        };
        let defaults = Settings::default();
        let settings = Settings {
            title: text(title, "title")?.map(Cow::into_owned),
            goal: text(goal, "goal")?.map_or(Ok(defaults.goal), |name| name.parse())?,
            databases: whole(databases, "databases", "2 to 64")?
                .map_or(defaults.databases, |count| count as usize),
            method: text(method, "method")?.map_or(Ok(defaults.method), |name| name.parse())?,
            threshold: whole(threshold, "threshold", "1 to 4294967295")?
                .map(|count| count as usize),
            field: whole(field, "field", "2 to 2147483647")?,
            padded: self.flag(padded, "padded")?,
            assume_overlap: self.flag(assume_overlap, "assume_overlap")?,
            seed: whole(seed, "seed", "0 to 4294967295")?,
        };
        Ok(Draft { catalog, client, server, settings })
    }

    fn check_version(&self, version: &RawValue) -> Read<()> {
        match version.get().parse::<f64>() {
            Ok(1.0) => Ok(()),
            Ok(later) if later > 1.0 => {
                Err(ScenarioError::NewerVersion { found: clipped(version.get()) })
            }
            _ => Err(self.mismatch(version, "version", "1")),
        }
    }

    fn catalog(&self, list: &'a RawValue, limit: usize) -> Read<Catalog> {
        let items = self.list(list, "items")?;
        if items.len() > limit {
            return Err(ScenarioError::TooManyItems { limit });
        }
        let mut builder = CatalogBuilder::default();
        for item in items {
            let [name, score, caption] =
                self.by_key(self.entries(item, "an item")?, ["name", "score", "caption"])?;
            let name = name.ok_or_else(|| self.error(item, "an item has no \"name\"".into()))?;
            let name = self.string(name, "an item's name")?;
            let score = score
                .ok_or_else(|| self.error(item, format!("{} has no \"score\"", quoted(&name))))?;
            let number = score.get().parse().map_err(|_| {
                self.mismatch(score, &format!("the score of {}", quoted(&name)), "a number")
            })?;
            let caption = caption.filter(|caption| caption.get() != "null");
            let caption = caption.map(|text| self.string(text, "an item's caption")).transpose()?;
            builder.push_captioned(&(self.normalize)(&name), caption.as_deref(), number);
        }
        builder.build()
    }

    fn set(
        &self,
        list: &'a RawValue,
        party: Party,
        positions: &HashMap<&str, usize, foldhash::fast::FixedState>,
    ) -> Read<Vec<usize>> {
        let what = format!("a name in the {party} list");
        let find = |member| {
            let name = self.string(member, &what)?;
            positions.get(&*(self.normalize)(&name)).copied().ok_or_else(|| {
                let reason = format!(
                    "unknown name {} in the {party} list: it is not among the items",
                    quoted(&name)
                );
                self.error(member, reason)
            })
        };
        self.list(list, &party.to_string())?.into_iter().map(find).collect()
    }

    fn by_key<const N: usize>(
        &self,
        entries: Entries<'a>,
        keys: [&str; N],
    ) -> Read<[Option<&'a RawValue>; N]> {
        let mut values = [None; N];
        for (raw_key, value) in entries.0 {
            let key = self.string(raw_key, "a key")?;
            let Some(place) = keys.iter().position(|known| *known == key) else {
                let reason =
                    format!("unknown key {}; the keys here are {}", quoted(&key), keys.join(", "));
                return Err(self.error(raw_key, reason));
            };
            if values[place].replace(value).is_some() {
                return Err(self.error(raw_key, format!("the key {} is repeated", quoted(&key))));
            }
        }
        Ok(values)
    }

    fn entries(&self, value: &'a RawValue, what: &str) -> Read<Entries<'a>> {
        serde_json::from_str(value.get())
            .map_err(|_| self.mismatch(value, what, "an object in { }"))
    }

    fn list(&self, value: &'a RawValue, what: &str) -> Read<Vec<&'a RawValue>> {
        serde_json::from_str(value.get()).map_err(|_| self.mismatch(value, what, "a list in [ ]"))
    }

    fn string(&self, value: &'a RawValue, what: &str) -> Read<Cow<'a, str>> {
        let unescaped = value.get().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        match unescaped.filter(|text| !text.contains('\\')) {
            Some(text) => Ok(text.into()),
            None => serde_json::from_str(value.get())
                .map(Cow::Owned)
                .map_err(|_| self.mismatch(value, what, "text in quotes")),
        }
    }

    fn whole(&self, value: &RawValue, what: &str, range: &str) -> Read<u32> {
        match value.get().parse::<f64>() {
            Ok(number) if f64::from(number as u32) == number => Ok(number as u32),
            _ => Err(self.mismatch(value, what, &format!("a whole number from {range}"))),
        }
    }

    fn flag(&self, value: Option<&RawValue>, what: &str) -> Read<bool> {
        value.map_or(Ok(false), |value| {
            value.get().parse().map_err(|_| self.mismatch(value, what, "true or false"))
        })
    }

    fn mismatch(&self, value: &RawValue, what: &str, expected: &str) -> ScenarioError {
        self.error(value, format!("{what} must be {expected}, not {}", clipped(value.get())))
    }

    fn error(&self, at: &RawValue, reason: String) -> ScenarioError {
        let offset = at.get().as_ptr().addr() - self.text.as_ptr().addr();
        let line = 1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        ScenarioError::Format { line, reason }
    }
}
