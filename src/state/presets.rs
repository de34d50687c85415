//! The built-in examples.

use std::sync::LazyLock;

use hushpick::{Catalog, CatalogBuilder, Draft, Scenario, Settings};
use hushpick_lab::variant;

pub struct Preset {
    pub label: &'static str,
    noun: &'static str,
    json: &'static str,
}

macro_rules! preset {
    ($label:literal, $noun:literal, $file:literal) => {
        Preset {
            label: $label,
            noun: $noun,
            json: include_str!(concat!("../../scenarios/", $file)),
        }
    };
}

/// The first is what a newcomer sees.
pub const PRESETS: [Preset; 7] = [
    preset!("Movie night (the paper's example)", "film", "movie.json"),
    preset!("Movie night, second scoring", "film", "movie-second-class.json"),
    preset!("Movie night, third scoring", "film", "movie-first-try.json"),
    preset!("Worst case: no cheaper than naive", "film", "worst-case.json"),
    preset!("Sets that do not meet", "film", "no-overlap.json"),
    preset!("Charging two electric cars (lowest price)", "slot", "charging.json"),
    preset!("Ride sharing (threshold)", "stop", "ride-share.json"),
];

static SCENARIOS: LazyLock<Vec<Scenario>> = LazyLock::new(|| {
    let read = |preset: &Preset| Scenario::from_json(preset.json).expect("the presets are tested");
    PRESETS.iter().map(read).collect()
});

pub fn preset(number: usize) -> Scenario {
    SCENARIOS[number].clone()
}

pub fn movie() -> Scenario {
    preset(0)
}

/// No items yet, and the same number of databases as in `like`.
pub fn empty(like: &Settings) -> Scenario {
    let catalog = CatalogBuilder::default().build().expect("no item can be wrong");
    let mut draft = Draft::new(catalog, Vec::new(), Vec::new());
    (draft.settings.title, draft.settings.databases) = (Some("My list".into()), like.databases);
    draft.validate().expect("empty sets suit any number of databases")
}

/// Which preset this is, whatever its seed.
pub fn number_of(scenario: &Scenario) -> Option<usize> {
    let seed = scenario.settings().seed;
    SCENARIOS.iter().position(|preset| {
        preset.catalog() == scenario.catalog()
            && variant(preset, |settings| settings.seed = seed).as_ref() == Some(scenario)
    })
}

/// What to call one of these items: an example's own word while most of them are that example's.
pub fn noun_for(catalog: &Catalog) -> &'static str {
    let mostly_from = |preset: &Catalog| {
        let known = |item| (0..preset.len()).any(|own| preset.label(own) == catalog.label(item));
        catalog.len() < 2 * preset.len()
            && 2 * (0..catalog.len()).filter(|&item| known(item)).count() > catalog.len()
    };
    let number = SCENARIOS.iter().position(|preset| mostly_from(preset.catalog()));
    number.map_or("item", |number| PRESETS[number].noun)
}
