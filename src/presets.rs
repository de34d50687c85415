use std::sync::LazyLock;

use hushpick::Scenario;
use hushpick_lab::variant;

/// (label, scenario file). The first is what a newcomer sees.
pub const PRESETS: [(&str, &str); 7] = [
    ("Movie night (the paper's example)", include_str!("../scenarios/movie.json")),
    ("Movie night, second scoring", include_str!("../scenarios/movie-second-class.json")),
    ("Movie night, third scoring", include_str!("../scenarios/movie-first-try.json")),
    ("Worst case: no cheaper than naive", include_str!("../scenarios/worst-case.json")),
    ("Sets that do not meet", include_str!("../scenarios/no-overlap.json")),
    ("Charging two electric cars (lowest price)", include_str!("../scenarios/charging.json")),
    ("Ride sharing (threshold)", include_str!("../scenarios/ride-share.json")),
];

static SCENARIOS: LazyLock<Vec<Scenario>> = LazyLock::new(|| {
    PRESETS
        .iter()
        .map(|preset| Scenario::from_json(preset.1).expect("the presets are tested"))
        .collect()
});

pub fn preset(number: usize) -> Scenario {
    SCENARIOS[number].clone()
}

/// Which preset this is, whatever its seed.
pub fn number_of(scenario: &Scenario) -> Option<usize> {
    let seed = scenario.settings().seed;
    SCENARIOS.iter().position(|preset| {
        variant(preset, |settings| settings.seed = seed).as_ref() == Some(scenario)
    })
}

pub fn movie() -> Scenario {
    preset(0)
}
