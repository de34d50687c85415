//! A large scenario cut down to the items that decided its result, to be watched on the stage.

use std::collections::BTreeSet;

use hushpick::{CatalogBuilder, Draft, Scenario, ScenarioError, theory};
use hushpick_files::text::{count, grouped};

/// Items that only the server has settled nothing, so they are added only while all fit one screen.
const COMFORTABLE: usize = 20;

/// At most `most` items: the winners, then the client's that scored as well, then the server's.
pub fn excerpt(scenario: &Scenario, most: usize) -> Result<Scenario, ScenarioError> {
    let (catalog, settings) = (scenario.catalog(), scenario.settings());
    let is_threshold = settings.method.facts().uses.threshold;
    let winners =
        if is_threshold { theory::intersection(scenario) } else { theory::solution(scenario) };
    let winning_score = winners.first().filter(|_| !is_threshold).map(|&item| catalog.score(item));
    // A set's items best first, as those that score at least as well as a winner, and the rest.
    let split = |set: &[usize]| {
        let mut ranked = catalog.classes(settings.goal, set.iter().copied()).concat();
        let last = ranked.iter().rposition(|&item| Some(catalog.score(item)) == winning_score);
        let rest = ranked.split_off(last.map_or(ranked.len(), |last| last + 1));
        (ranked, rest)
    };
    let ((asked, unasked), (missed, _)) = (split(scenario.client()), split(scenario.server()));

    let mut items = BTreeSet::new();
    let mut take = |candidates: &[usize], room: usize| {
        for &item in candidates {
            if items.len() < room {
                items.insert(item);
            }
        }
    };
    take(&winners, most);
    // With nothing below them, the stage would deduce the winners that the real run had to ask for.
    take(&unasked[..unasked.len().min(1)], most);
    take(&asked, most);
    take(&missed, most.min(COMFORTABLE));

    let mut builder = CatalogBuilder::default();
    for &item in &items {
        builder.push_captioned(catalog.name(item), catalog.caption(item), catalog.score(item));
    }
    let within = |set: &[usize]| {
        let held = items.iter().enumerate().filter(|(_, item)| set.binary_search(item).is_ok());
        held.map(|(place, _)| place).collect()
    };
    let mut draft =
        Draft::new(builder.build()?, within(scenario.client()), within(scenario.server()));
    draft.settings = settings.clone();
    let source = settings.title.as_ref().map(|title| format!(" in {title}")).unwrap_or_default();
    let (kept, all) = (grouped(items.len() as u64), count(catalog.len(), "item"));
    draft.settings.title = Some(format!("Excerpt: {kept} of {all}{source}"));
    // A threshold that was met stays met.
    draft.settings.threshold = settings
        .threshold
        .map(|least| if least <= winners.len() { least.min(most) } else { least });
    draft.validate()
}

#[cfg(test)]
mod tests {
    use hushpick::Method;

    use super::*;

    /// 1,000 items, whose scores fall by one every `class` items.
    fn large(class: usize, server: impl Fn(&usize) -> bool, method: Method) -> Scenario {
        let mut catalog = CatalogBuilder::default();
        for item in 0..1000 {
            catalog.push_captioned(
                &item.to_string(),
                Some(&format!("Film {item}")),
                -((item / class) as f64),
            );
        }
        let (client, server) = ((0..1000).step_by(2).collect(), (0..1000).filter(server).collect());
        let mut draft = Draft::new(catalog.build().unwrap(), client, server);
        (draft.settings.method, draft.settings.threshold) = (method, Some(100));
        draft.validate().unwrap()
    }

    fn labels(scenario: &Scenario, items: &[usize]) -> Vec<String> {
        items.iter().map(|&item| scenario.catalog().label(item).into()).collect()
    }

    #[test]
    fn it_keeps_the_result_and_what_came_before_it() {
        let whole = large(4, |item| [1, 10, 500].contains(item), Method::Sequential);
        let cut = excerpt(&whole, 64).unwrap();
        let names = Vec::from_iter(cut.catalog().items().map(|item| item.0));
        assert_eq!(names, ["0", "1", "2", "4", "6", "8", "10", "12"]);
        assert_eq!(labels(&cut, &theory::solution(&cut)), ["Film 10"]);
        assert_eq!(theory::download(&cut), theory::download(&whole));
        assert_eq!(cut.settings().title.as_deref(), Some("Excerpt: 8 of 1,000 items"));
    }

    #[test]
    fn the_winners_come_first_when_room_is_short() {
        for method in Method::ALL.iter().copied() {
            for (class, first_common) in [(1, 700), (500, 0), (10, 1000)] {
                let whole = large(class, |&item| item >= first_common || item == 1, method);
                let cut = excerpt(&whole, 64).unwrap();
                let winners = theory::solution(&whole);
                assert_eq!(cut.catalog().len(), 64);
                assert_eq!(
                    labels(&cut, &theory::solution(&cut)),
                    labels(&whole, &winners[..winners.len().min(64)])
                );
            }
        }
    }
}
