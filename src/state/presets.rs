//! The built-in examples.

use std::sync::LazyLock;

use hushpick::{Catalog, CatalogBuilder, Draft, Scenario, Settings};
use hushpick_lab::variant;

/// What to call an item, and its score.
#[derive(Clone, Copy)]
pub struct Words {
    pub noun: &'static str,
    pub score: &'static str,
}

const FILMS: Words = Words { noun: "film", score: "score" };

pub struct Preset {
    pub label: &'static str,
    words: Words,
    /// Who hides what, and why. It must stay true whatever the lists are changed to.
    story: &'static str,
    json: &'static str,
}

/// The first is what a newcomer sees.
pub const PRESETS: [Preset; 7] = [
    Preset {
        label: "Movie night (the paper's example)",
        words: FILMS,
        story: "Two friends want the best film that both would watch. Each is too shy to show their list.",
        json: include_str!("../../scenarios/movie.json"),
    },
    Preset {
        label: "Movie night, second scoring",
        words: FILMS,
        story: "The two shy friends still hide their lists of films, but now they trust another critic's scores.",
        json: include_str!("../../scenarios/movie-second-class.json"),
    },
    Preset {
        label: "Movie night, third scoring",
        words: FILMS,
        story: "The two shy friends still hide their lists of films. A third critic's scores may shorten the search.",
        json: include_str!("../../scenarios/movie-first-try.json"),
    },
    Preset {
        label: "Worst case: no cheaper than naive",
        words: FILMS,
        story: "Two shy friends hide their lists of films. Asking best first usually saves work, but unlucky lists can use it all up.",
        json: include_str!("../../scenarios/worst-case.json"),
    },
    Preset {
        label: "Sets that do not meet",
        words: FILMS,
        story: "Two friends hide their lists, for fear of each other's taste. If no film suits both, that is all they should find out.",
        json: include_str!("../../scenarios/no-overlap.json"),
    },
    Preset {
        label: "Charging two electric cars (lowest price)",
        words: Words { noun: "slot", score: "price" },
        story: "Two neighbours want to charge their electric cars together, at the lowest price. Each hides the hours that suit them, which would show when their home is empty.",
        json: include_str!("../../scenarios/charging.json"),
    },
    Preset {
        label: "Ride sharing (threshold)",
        words: Words { noun: "stop", score: "score" },
        story: "Two commuters will share a car if enough of their stops match. Each hides their route, which would show where they live and work.",
        json: include_str!("../../scenarios/ride-share.json"),
    },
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

/// Whether most of these items are an example's.
fn mostly_from(example: &Scenario, catalog: &Catalog) -> bool {
    let preset = example.catalog();
    let known = |item| (0..preset.len()).any(|own| preset.label(own) == catalog.label(item));
    catalog.len() < 2 * preset.len()
        && 2 * (0..catalog.len()).filter(|&item| known(item)).count() > catalog.len()
}

/// An example's own words while most of the items are that example's.
pub fn words_for(catalog: &Catalog) -> Words {
    let number = SCENARIOS.iter().position(|preset| mostly_from(preset, catalog));
    number.map_or(Words { noun: "item", score: "score" }, |number| PRESETS[number].words)
}

pub fn noun_for(catalog: &Catalog) -> &'static str {
    words_for(catalog).noun
}

/// An example's story, for as long as the scenario has its title and most of its items.
pub fn story_of(scenario: &Scenario) -> Option<&'static str> {
    let number = SCENARIOS.iter().position(|preset| {
        preset.settings().title == scenario.settings().title
            && mostly_from(preset, scenario.catalog())
    });
    number.map(|number| PRESETS[number].story)
}
