//! Names for saved scenarios.

use std::rc::Rc;

use hushpick::Scenario;
use hushpick_files::text::count;

pub fn title_of(scenario: &Scenario) -> &str {
    scenario.settings().title.as_deref().unwrap_or("Untitled")
}

/// Each scenario's title, and for those that share one, the first things in which they differ.
pub fn distinct_names(scenarios: &[Rc<Scenario>]) -> Vec<String> {
    let mut names: Vec<String> = scenarios.iter().map(|one| title_of(one).into()).collect();
    let facets: [Facet; 7] = [
        |own, _| count(own.catalog().len(), "item"),
        own_item,
        |own, _| own.settings().method.name().into(),
        |own, _| count(own.settings().databases, "database"),
        |own, _| format!("lists of {} and {}", own.client().len(), own.server().len()),
        own_score,
        |own, _| format!("goal {}", own.settings().goal.name()),
    ];
    for facet in facets.into_iter().filter(|_| scenarios.len() > 1) {
        let before = names.clone();
        for (place, name) in names.iter_mut().enumerate() {
            let twins = (0..scenarios.len()).filter(|&other| before[other] == before[place]);
            let twins: Vec<&Scenario> = twins.map(|twin| &*scenarios[twin]).collect();
            let own = facet(&scenarios[place], &twins);
            if !own.is_empty() && twins.iter().any(|twin| facet(twin, &twins) != own) {
                name.extend([" · ", &own]);
            }
        }
    }
    let numbered = |(place, name): (usize, &String)| match names[..place]
        .iter()
        .filter(|&newer| newer == name)
        .count()
    {
        0 => name.clone(),
        newer => format!("{name} · older copy {newer}"),
    };
    names.iter().enumerate().map(numbered).collect()
}

/// Describes one scenario among its twins.
type Facet = fn(&Scenario, &[&Scenario]) -> String;

/// The first row in which the twins do not agree.
fn first_difference(twins: &[&Scenario], same: impl Fn(&Scenario, usize) -> bool) -> Option<usize> {
    let rows = twins.iter().map(|twin| twin.catalog().len()).min()?;
    (0..rows).find(|&row| !twins.iter().all(|twin| same(twin, row)))
}

fn own_item(own: &Scenario, twins: &[&Scenario]) -> String {
    let catalog = own.catalog();
    first_difference(twins, |twin, row| twin.catalog().label(row) == catalog.label(row))
        .map_or_else(String::new, |row| format!("with {}", catalog.label(row)))
}

fn own_score(own: &Scenario, twins: &[&Scenario]) -> String {
    let catalog = own.catalog();
    first_difference(twins, |twin, row| twin.catalog().score(row) == catalog.score(row))
        .map_or_else(String::new, |row| format!("{} at {}", catalog.label(row), catalog.score(row)))
}
