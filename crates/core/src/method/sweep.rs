//! `sweep`: one round for each public class, until one holds a match.

use super::{CheatLearns, ClientLearns, Collusion, Counts, DatabasesLearn, Facts, Family, Uses};
use crate::{Goal, Scenario, theory};

pub(super) const FACTS: Facts = Facts {
    name: "sweep",
    tag: "our extension",
    is_extension: true,
    summary: "Sends one bit per item, score by score: a tiny upload, and only all databases \
        together could read the client's list.",
    price: "a cheating client can read the server's whole list, the download grows with the \
        number of items, and distinct scores mean many rounds",
    family: Family::Sweep,
    client_learns: ClientLearns::Best,
    cheat_learns: CheatLearns::WholeList,
    databases_learn: DatabasesLearn::WinningScore,
    collusion: Collusion::All,
    uses: Uses::GOAL_ALONE,
    counts: Counts::OneItem,
    encoding: 1,
};

/// The items that `sweep` covers: those that score at least as well as the best common item, or
/// all K if there is none. Each costs N₂ bits each way.
pub fn swept_items(scenario: &Scenario) -> usize {
    swept_scores(scenario).count()
}

/// The rounds of `sweep`: the public rank of the winning score, or of the worst if nothing wins.
pub fn sweep_rounds(scenario: &Scenario) -> usize {
    let mut scores: Vec<u64> = swept_scores(scenario).map(f64::to_bits).collect();
    scores.sort_unstable();
    scores.dedup();
    scores.len()
}

fn swept_scores(scenario: &Scenario) -> impl Iterator<Item = f64> {
    let best = theory::best_score(scenario, &theory::intersection(scenario));
    let reached = move |score: &f64| match scenario.settings().goal {
        Goal::Max => best.is_none_or(|best| *score >= best),
        Goal::Min => best.is_none_or(|best| *score <= best),
    };
    scenario.catalog().scores().iter().copied().filter(reached)
}
