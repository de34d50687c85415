//! The paper's claim on this scenario: less leaked, for no more download.

use hushpick::{Method, Scenario};
use hushpick_files::text::{count, grouped};
use hushpick_lab::costs::{Approach, under_method};
use yew::prelude::*;

use super::download::{MOST_MARKS, download};
use crate::pages::wording::{paragraph, paragraph_naming, winners};
use crate::state::MAX_STAGE_ITEMS;
use crate::state::presets::noun_for;
use crate::ui::chart::number;
use crate::ui::vectors::Entry;
use crate::ui::{Card, Legend, item_list, whole_title};

const SECRETS_NAMED: usize = 4;

pub fn claim_card(scenario: &Scenario) -> Html {
    let (best, all) = (Approach::best_first(scenario), Approach::asking_about_all(scenario));
    let (catalog, noun) = (scenario.catalog(), noun_for(scenario.catalog()));
    let [paper, naive] =
        [Method::Sequential, Method::Naive].map(|method| under_method(scenario, method));
    let is_small = catalog.len() <= MAX_STAGE_ITEMS;
    let lead = format!(
        "The paper claims [!less leaked, for no more download]. The [@client] could ask privately about all of its {noun}s. Instead it goes best first, and stops at the first match."
    );
    let side = |id: &'static str, heading: &'static str, run: &Scenario, own: &Approach| {
        let chip = |&item: &usize| {
            let look = match (fact(own, item), fact(&best, item)) {
                (None, _) => "kept",
                (Some(_), None) => "leaked",
                (Some(_), Some(_)) => "settled",
            };
            html! {
                <li class={look}>
                    { Entry::Known(fact(own, item)).view() }
                    { whole_title(catalog.label(item)) }
                </li>
            }
        };
        html! {
            <div class="approach" data-testid={id}>
                <h3>
                    { heading }
                    <span class="muted">{ format!(" {}", run.settings().method.name()) }</span>
                </h3>
                { download(run) }
                <p class="settles">
                    <strong translate="no">{ grouped(own.learned.len() as u64) }</strong>
                    { format!(" of {} revealed as shared (✓) or not (✗)", count(all.learned.len(), noun)) }
                </p>
                if is_small {
                    <ul class="chips">{ for scenario.classes().concat().iter().map(chip) }</ul>
                }
            </div>
        }
    };
    html! {
        <Card id="claim" question="What does going best first save?">
            { paragraph("lead", lead) }
            <div class="columns">
                { side("best-first", "Best first", &paper, &best) }
                { side("asking-all", "Asking about all", &naive, &all) }
            </div>
            if (1..=MOST_MARKS).contains(&best.download) { <Legend /> }
            { paragraph_naming(catalog, "lead", saving(&best, &all)) }
            if is_small { { winners(&paper) } }
            { paragraph("muted", in_bits(&paper, &naive, &best, &all)) }
        </Card>
    }
}

fn fact(approach: &Approach, item: usize) -> Option<bool> {
    let place = approach.learned.binary_search_by_key(&item, |fact| fact.0).ok()?;
    Some(approach.learned[place].1)
}

fn saving(best: &Approach, all: &Approach) -> String {
    let fewer = match all.download - best.download {
        0 => "just as many numbers".into(),
        saved => count(saved, "fewer number"),
    };
    let items = all.learned.iter().map(|fact| fact.0);
    let leak = match &Vec::from_iter(items.filter(|&item| fact(best, item).is_none()))[..] {
        [] => "It has to go through the client's whole list, so it keeps nothing back.".into(),
        kept => format!("It never asks whether the server has {}.", item_list(kept, SECRETS_NAMED)),
    };
    format!("Here, going best first downloads [!{fewer}]. {leak}")
}

fn in_bits(paper: &Scenario, naive: &Scenario, best: &Approach, all: &Approach) -> String {
    let winner = match (all.bits_down < best.bits_down, naive.field().order()) {
        (false, _) => "",
        (true, 2) => ", so [!in bits, naive wins]: each of its numbers is a single bit",
        (true, _) => ", so [!in bits, naive wins]: its numbers are smaller",
    };
    let padding = if paper.settings().pads() {
        " Padding is on, and it fills the download up to naive's."
    } else {
        ""
    };
    format!(
        "Counted in bits, the two downloads are {} and {}{winner}.{padding}",
        number(best.bits_down),
        number(all.bits_down)
    )
}

#[cfg(test)]
mod tests {
    use hushpick_lab::variant;

    use super::*;
    use crate::pages::costs::trade::gain_and_price;
    use crate::pages::tiny;
    use crate::state::presets;

    #[test]
    fn the_claim_holds_and_is_drawn_for_every_tiny_scenario() {
        for scenario in tiny::scenarios() {
            let (best, all) =
                (Approach::best_first(&scenario), Approach::asking_about_all(&scenario));
            assert!(best.download <= all.download, "{}", scenario.to_json());
            assert!(best.learned.iter().all(|fact| all.learned.contains(fact)));
            assert_ne!(claim_card(&scenario), Html::default());
            let method = scenario.settings().method;
            assert_eq!(
                gain_and_price(&scenario, method) != Html::default(),
                method.family().splits()
            );
        }
    }

    #[test]
    fn naive_is_said_to_send_single_bits_only_where_it_does() {
        for (order, reason) in [(2, "a single bit"), (3, "are smaller")] {
            let naive = variant(&presets::movie(), |settings| {
                (settings.method, settings.field) = (Method::Naive, Some(order));
                settings.databases = 2;
            });
            let naive = naive.unwrap();
            let (best, all) = (Approach::best_first(&naive), Approach::asking_about_all(&naive));
            let text = in_bits(&under_method(&naive, Method::Sequential), &naive, &best, &all);
            assert!(text.contains(reason), "{text}");
        }
    }
}
