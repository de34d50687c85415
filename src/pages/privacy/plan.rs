//! What the reader has chosen to ask as the cheating client, and the switches that change it.

use hushpick::{Method, Refusal, Scenario};
use hushpick_files::text::count;
use hushpick_lab::attacks::shares::{cheat, split};
use hushpick_lab::columns::Column;
use hushpick_lab::costs::under_method;
use yew::Callback;

use super::exposure::Outcome;
use crate::pages::wording::in_full;
use crate::state::toggle;
use crate::ui::vectors::{Entry, Group, Vector};

#[derive(Clone, Default, PartialEq)]
pub struct Plan {
    /// The cheat aims at every item but these.
    spared: Vec<usize>,
    /// (database, item) for each random bit of a query that the reader has turned over.
    flipped: Vec<(usize, usize)>,
    /// How often the plan has changed. A deal answers only once, so each plan meets a new one.
    tries: u32,
}

#[derive(Clone)]
pub enum Change {
    AimOnlyAt(Vec<usize>),
    Aim(usize),
    Flip { database: usize, item: usize },
}

impl Plan {
    pub fn after(&self, change: Change, scenario: &Scenario) -> Self {
        let mut plan = Self { tries: self.tries.wrapping_add(1), ..self.clone() };
        match change {
            Change::AimOnlyAt(items) => {
                let all = 0..scenario.catalog().len();
                plan.spared = all.filter(|item| !items.contains(item)).collect();
            }
            Change::Aim(item) => toggle(&mut plan.spared, item),
            // A flipped bit changes the claim. The last query is worked out from the claim and the
            // other queries, so only their flips are kept.
            Change::Flip { database, item } => {
                toggle(&mut plan.spared, item);
                if database < scenario.settings().databases {
                    toggle(&mut plan.flipped, (database, item));
                }
            }
        }
        plan
    }

    fn targets(&self, scenario: &Scenario) -> Vec<usize> {
        (0..scenario.catalog().len())
            .filter(|item| self.spared.binary_search(item).is_err())
            .collect()
    }

    /// One query of bits for each database. They add up to the targets.
    fn queries(&self, scenario: &Scenario) -> Vec<Column> {
        let seed = scenario.settings().seed.unwrap_or(0);
        let mut queries = split(scenario, seed, &self.targets(scenario));
        let last = queries.len();
        // An edit may since have removed the database or the item.
        for &(database, item) in self.flipped.iter().filter(|flip| flip.0 < last) {
            for place in [database - 1, last - 1] {
                if let Some(Some(bit)) = queries[place].get_mut(item) {
                    *bit ^= 1;
                }
            }
        }
        queries
    }
}

pub struct Steering {
    pub plan: Plan,
    pub onchange: Callback<Change>,
}

impl Steering {
    pub fn targets(&self, scenario: &Scenario) -> Vec<usize> {
        self.plan.targets(scenario)
    }

    pub fn queries(&self, scenario: &Scenario) -> Vec<Column> {
        self.plan.queries(scenario)
    }

    /// The seed of the server's deal.
    pub fn seed(&self, scenario: &Scenario) -> u32 {
        scenario.settings().seed.unwrap_or(0).wrapping_add(self.plan.tries)
    }

    pub fn switch(&self, label: String, on: bool, change: Change) -> Entry {
        Entry::Switch { label, on, onclick: self.onchange.reform(move |_| change.clone()) }
    }

    /// A switch for each item, which is on if the item is a target.
    pub fn switches(&self, scenario: &Scenario, heading: &str, verb: &str) -> Vector {
        let switch = |item: usize| {
            let label = format!("{verb} {}", scenario.catalog().label(item));
            self.switch(label, !self.plan.spared.contains(&item), Change::Aim(item))
        };
        Vector::new(heading, (0..scenario.catalog().len()).map(switch))
    }

    /// What was read under the scenario's method, and what the same targets give under each other
    /// method that takes a claim.
    pub fn hauls(&self, scenario: &Scenario, read: &[Option<bool>]) -> Result<Group, Refusal> {
        let own = scenario.settings().method;
        let mut vectors = vec![Vector::known(format!("[!{}]", own.name()), read)];
        for &method in Method::ALL.iter().filter(|&&other| other != own && other.family().splits())
        {
            let other = under_method(scenario, method);
            let haul = cheat(&other, self.seed(scenario), &self.queries(scenario))?;
            vectors.push(Vector::known(method.name(), &haul.read));
        }
        Ok(Group::new("You read, under", vectors))
    }
}

/// What an unhindered cheat has read. `effort` is what that took, such as "4 rounds".
pub fn haul_in_words(effort: &str, read: &[Option<bool>], targets: usize, noun: &str) -> Outcome {
    if targets == 0 {
        return Outcome::Nothing("You ask about nothing, so you read nothing.".into());
    }
    Outcome::Exposed(format!(
        "{effort} read {} of the {} that you chose, and no database objected. Of those read, the server has {}.",
        read.iter().flatten().count(),
        count(targets, noun),
        in_full(&found(read))
    ))
}

/// The items that were read as being on the server's list.
pub fn found(read: &[Option<bool>]) -> Vec<usize> {
    (0..read.len()).filter(|&item| read[item] == Some(true)).collect()
}

#[cfg(test)]
mod tests {
    use hushpick_lab::columns;

    use super::*;

    #[test]
    fn a_flip_changes_one_bit_of_one_query_and_the_claim_follows() {
        let scenario = Scenario::from_json(
            r#"{"items": [{"name": "a", "score": 1}, {"name": "b", "score": 2}],
                "client": [], "server": [], "databases": 3}"#,
        )
        .unwrap();
        let mut plan = Plan::default();
        for (database, item) in [(1, 0), (3, 0), (2, 1), (1, 0), (3, 1)] {
            let mut expected = plan.queries(&scenario);
            expected[database - 1][item] = expected[database - 1][item].map(|bit| bit ^ 1);
            plan = plan.after(Change::Flip { database, item }, &scenario);
            assert_eq!(plan.queries(&scenario), expected);
            assert_eq!(columns::ones(&columns::xor(&expected)), plan.targets(&scenario));
        }
    }
}
