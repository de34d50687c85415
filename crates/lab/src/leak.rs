//! What an honest client learns. The prior is uniform over server sets of size P₂; under
//! `assume_overlap`, over those that meet the client's. Counts are exact up to 64 items.

use hushpick::method::ClientLearns;
use hushpick::{Purpose, Scenario, theory};
use hushpick_recorder::ClientView;

use crate::sets::{choose, entropy};

/// What the client can say about the server's set.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub(crate) size: usize,
    pub(crate) known: Vec<Option<bool>>,
    /// The latest count: these items, and how many of them the server has. Earlier ones were 0.
    counted: (Vec<usize>, usize),
    must_meet: Option<Vec<usize>>,
}

impl Evidence {
    /// Before any message. Of the server's set this reads only the public size.
    pub fn prior(scenario: &Scenario) -> Self {
        Self {
            size: scenario.server().len(),
            known: vec![None; scenario.catalog().len()],
            counted: (Vec::new(), 0),
            must_meet: scenario.settings().assume_overlap.then(|| scenario.client().to_vec()),
        }
    }

    pub fn after(&self, client: &ClientView) -> Self {
        let count = client.readings.iter().rfind(|reading| reading.probe.purpose == Purpose::Count);
        Self {
            known: client.known.clone(),
            counted: count
                .map_or((Vec::new(), 0), |count| (count.probe.items.clone(), count.value as usize)),
            ..self.clone()
        }
    }

    /// How many server sets fit.
    pub fn possible(&self) -> u64 {
        let apart = self.must_meet.as_ref().and_then(|client| self.supposing(client, false));
        self.fitting() - apart.map_or(0, |apart| apart.fitting())
    }

    /// log₂ of the factor by which the possible sets have shrunk since `prior`.
    pub fn bits_since(&self, prior: &Self) -> f64 {
        (prior.possible() as f64 / self.possible() as f64).log2()
    }

    /// Per item: present in every set that fits, absent from every one, or neither.
    pub fn statuses(&self) -> Vec<Option<bool>> {
        let can_be = |item, present| {
            self.supposing(&[item], present).is_some_and(|then| then.possible() > 0)
        };
        let status = |item| (can_be(item, true) != can_be(item, false)).then(|| can_be(item, true));
        (0..self.known.len()).map(status).collect()
    }

    /// The items that the answers leave open, but that are settled all the same by what is public:
    /// the size of the server's set, and any promise that the sets meet.
    pub fn settled_by_size(&self) -> Vec<usize> {
        let (pool, count) = &self.counted;
        let in_pool = |status| pool.iter().filter(|&&item| self.known[item] == status).count();
        let count_settles = [0, in_pool(None)].contains(&count.saturating_sub(in_pool(Some(true))));
        let answered =
            |item: usize| self.known[item].is_some() || count_settles && pool.contains(&item);
        let statuses = self.statuses();
        (0..statuses.len()).filter(|&item| statuses[item].is_some() && !answered(item)).collect()
    }

    pub fn allows(&self, set: &[usize]) -> bool {
        let among = |items: &[usize]| items.iter().filter(|item| set.contains(item)).count();
        self.known
            .iter()
            .enumerate()
            .all(|(item, known)| known.is_none_or(|known| known == set.contains(&item)))
            && among(&self.counted.0) == self.counted.1
            && self.must_meet.as_ref().is_none_or(|client| among(client) > 0)
    }

    fn supposing(&self, items: &[usize], present: bool) -> Option<Self> {
        let mut then = self.clone();
        for &item in items {
            if then.known[item].replace(present) == Some(!present) {
                return None;
            }
        }
        Some(then)
    }

    /// The sets that fit the known items, the count and the size.
    fn fitting(&self) -> u64 {
        let (pool, count) = &self.counted;
        let in_pool = |status| pool.iter().filter(|&&item| self.known[item] == status).count();
        let in_all = |status| self.known.iter().filter(|&&known| known == status).count();
        let Some(hidden) = count.checked_sub(in_pool(Some(true))) else { return 0 };
        let Some(elsewhere) = self.size.checked_sub(in_all(Some(true)) + hidden) else { return 0 };
        choose(in_pool(None), hidden) * choose(in_all(None) - in_pool(None), elsewhere)
    }
}

/// (item, the server has it) for each item of the client's that the result itself settles: the
/// winners, and the others that score at least as well. They are in item order.
pub(crate) fn settled_by_result(scenario: &Scenario) -> Vec<(usize, bool)> {
    let (winners, mut settled) = (theory::solution(scenario), Vec::new());
    for class in scenario.classes() {
        settled.extend(class.iter().map(|item| (*item, winners.binary_search(item).is_ok())));
        if winners.first().is_some_and(|winner| class.contains(winner)) {
            break;
        }
    }
    settled.sort_unstable();
    settled
}

/// Leaks in bits, averaged over the prior.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MeanLeak {
    /// The entropy of all that the method tells the client.
    pub actual: f64,
    /// The entropy of the result alone, which any correct protocol must leak.
    pub nominal: f64,
}

pub fn mean_leak(scenario: &Scenario) -> MeanLeak {
    let (items, server, settings) =
        (scenario.catalog().len(), scenario.server().len(), scenario.settings());
    let client = scenario.client().len();
    // The ways for `common` of `pool` items to be shared, and the sets behind each way, when
    // `read` items in all have been settled.
    let patterns = |pool, read: usize, common| {
        let allowed = common <= server && (common > 0 || !settings.assume_overlap);
        (choose(pool, common), if allowed { choose(items - read, server - common) } else { 0 })
    };
    let intersections: Vec<(u64, u64)> =
        (0..=client).map(|common| patterns(client, client, common)).collect();

    let (mut best_items, mut read) = (vec![intersections[0]], 0);
    for class in scenario.classes() {
        read += class.len();
        best_items.extend((1..=class.len()).map(|common| patterns(class.len(), read, common)));
    }
    let (actual, nominal) = match settings.method.facts().client_learns {
        ClientLearns::Intersection => (intersections, best_items),
        ClientLearns::CountThenIntersection => {
            let (below, revealed) =
                intersections.split_at(settings.threshold.unwrap_or(1).min(client + 1));
            let by_count: Vec<(u64, u64)> =
                below.iter().map(|(ways, each)| (1, ways * each)).collect();
            let merged = (1, by_count.iter().map(|outcome| outcome.1).sum());
            ([&by_count, revealed].concat(), [&[merged], revealed].concat())
        }
        ClientLearns::Best => (best_items.clone(), best_items),
    };
    MeanLeak { actual: entropy(&actual), nominal: entropy(&nominal) }
}
