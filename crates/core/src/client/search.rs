//! The methods made of probes: each only chooses the next weights from the readings so far.

use super::probe::{Purpose, Reading};
use crate::{Catalog, Method, Terms};

/// A conclusion that the client draws between probes.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Decision {
    /// No class down to this rank holds a common item. If the method splits, the classes are the
    /// public ones.
    ClassEmpty { rank: usize },
    /// Every item just counted is common, so none needs finding.
    AllCommon { common: usize },
    /// `common` of the `among` items just counted are common: FindPSI follows.
    Find { common: usize, among: usize },
    /// FindPSI's last item follows from the count.
    Deduce { item: usize, common: bool },
    /// The items were read directly, and the best common ones are the result.
    Pick,
    /// The sets are certain to meet and only this item is left, so it is not probed.
    Skip { item: usize },
    /// Fewer items are common than the threshold asks for.
    BelowThreshold { common: usize },
    /// The result is known; this many empty probes follow.
    Pad { probes: usize },
}

pub(super) enum Move {
    Ask { purpose: Purpose, items: Vec<usize>, round: usize },
    Decide(Decision),
    Stop,
}

#[derive(Clone, Copy)]
enum Phase {
    Open,
    Counted,
    /// Reading the pool from place `next` on; after a count, its last item is left out.
    Reading {
        next: usize,
    },
    Settled,
    Padding,
}

pub(super) struct Search {
    method: Method,
    threshold: usize,
    padded: bool,
    overlap_certain: bool,
    items_per_read: usize,
    /// J₁ … J_L. For `threshold`, where scores play no part, the whole set as one class.
    classes: Vec<Vec<usize>>,
    set: Vec<usize>,
    phase: Phase,
    /// The place in `classes` of the class under study.
    class: usize,
    count: Option<usize>,
    common: Vec<usize>,
    asked: usize,
    round: usize,
}

impl Search {
    pub fn new(terms: &Terms, catalog: &Catalog, set: &[usize]) -> Self {
        let settings = terms.settings();
        let (method, set) = (settings.method, set.to_vec());
        Self {
            method,
            threshold: settings.threshold.unwrap_or(1),
            padded: settings.padded,
            overlap_certain: settings.assume_overlap,
            items_per_read: if method == Method::Packed { terms.field().packing() } else { 1 },
            classes: match method {
                Method::Threshold => vec![set.clone()],
                _ => catalog.classes(settings.goal, set.iter().copied()),
            },
            phase: if set.is_empty() { Phase::Settled } else { Phase::Open },
            set,
            class: 0,
            count: None,
            common: Vec::new(),
            asked: 0,
            round: 0,
        }
    }

    pub fn next_move(&mut self) -> Move {
        match self.phase {
            Phase::Open => self.open_class(),
            Phase::Counted => Move::Decide(self.weigh_count()),
            Phase::Reading { next } => self.read_from(next),
            Phase::Settled | Phase::Padding if !self.padded || self.asked == self.set.len() => {
                Move::Stop
            }
            Phase::Settled => {
                self.phase = Phase::Padding;
                Move::Decide(Decision::Pad { probes: self.set.len() - self.asked })
            }
            Phase::Padding => self.ask(Purpose::Pad, Vec::new(), true),
        }
    }

    /// Whether the next move is another probe of this round, which needs no answer first.
    pub fn round_goes_on(&self) -> bool {
        matches!(self.phase, Phase::Reading { next } if next < self.read_end()) && !self.padded
    }

    /// Returns false if no set of the server's could have given the readings so far.
    pub fn learn(&mut self, reading: &Reading) -> bool {
        let (items, value) = (&reading.probe.items, reading.value as usize);
        match reading.probe.purpose {
            Purpose::Count => {
                self.count = Some(value);
                value <= items.len()
            }
            Purpose::Read => {
                self.common.extend(reading.settled().filter(|fact| fact.1).map(|fact| fact.0));
                let pool = self.pool();
                let unread = pool.len() - pool.partition_point(|item| Some(item) <= items.last());
                let possible = self.common.len()..=self.common.len() + unread;
                value >> items.len() == 0 && self.count.is_none_or(|all| possible.contains(&all))
            }
            Purpose::Pad => value == 0,
        }
    }

    /// Bounds on what any set of the server's could call for.
    pub fn most_probes_and_rounds(&self) -> (usize, usize) {
        let reads = |size: usize| {
            if size <= self.items_per_read { 0 } else { (size - 1).div_ceil(self.items_per_read) }
        };
        let at_each_rank = (1..).zip(&self.classes).map(|(rank, class)| rank + reads(class.len()));
        let size = self.set.len();
        let (probes, rounds) = match self.method {
            _ if self.padded => (size, size),
            Method::Naive => (size, 1),
            Method::Threshold => (size, 2),
            _ => (at_each_rank.max().unwrap_or(0), self.classes.len() + 1),
        };
        (probes, rounds.min(probes))
    }

    /// The result, once the client has it.
    pub fn solution(&self) -> Option<&[usize]> {
        matches!(self.phase, Phase::Settled | Phase::Padding).then_some(&self.common)
    }

    /// R, once the client has it.
    pub fn rank(&self) -> Option<usize> {
        let hit = self.count.is_some_and(|count| count > 0) || !self.common.is_empty();
        (self.method.ranks_classes() && hit).then_some(self.class + 1)
    }

    /// M, once `threshold` has it.
    pub fn overlap(&self) -> Option<usize> {
        let count = if self.set.is_empty() { Some(0) } else { self.count };
        count.filter(|_| self.method == Method::Threshold)
    }

    /// The items that the next reads draw on.
    fn pool(&self) -> &[usize] {
        if self.method == Method::Naive { &self.set } else { &self.classes[self.class] }
    }

    fn open_class(&mut self) -> Move {
        let pool = self.pool().to_vec();
        let last_item = self.class + 1 == self.classes.len() && pool.len() == 1;
        if self.method.ranks_classes() && last_item && self.overlap_certain {
            let item = pool[0];
            return Move::Decide(self.settle(pool, Decision::Skip { item }));
        }
        let fits_one_read = self.method == Method::Packed && pool.len() <= self.items_per_read;
        if self.method == Method::Naive || fits_one_read {
            return self.read_from(0);
        }
        self.phase = Phase::Counted;
        self.ask(Purpose::Count, pool, true)
    }

    fn weigh_count(&mut self) -> Decision {
        let (common, among) = (self.count.unwrap_or(0), self.pool().len());
        if self.method == Method::Threshold && common < self.threshold {
            self.settle(Vec::new(), Decision::BelowThreshold { common })
        } else if common == 0 {
            self.leave_class()
        } else if common == among {
            self.settle(self.pool().to_vec(), Decision::AllCommon { common })
        } else {
            self.phase = Phase::Reading { next: 0 };
            Decision::Find { common, among }
        }
    }

    fn read_end(&self) -> usize {
        self.pool().len() - usize::from(self.count.is_some())
    }

    fn read_from(&mut self, next: usize) -> Move {
        let end = self.read_end();
        if next == end {
            return Move::Decide(self.conclude_reading());
        }
        let after = end.min(next + self.items_per_read);
        self.phase = Phase::Reading { next: after };
        self.ask(Purpose::Read, self.pool()[next..after].to_vec(), next == 0)
    }

    fn conclude_reading(&mut self) -> Decision {
        let mut found = std::mem::take(&mut self.common);
        if let Some(count) = self.count {
            let item = self.pool()[self.pool().len() - 1];
            let common = found.len() < count;
            found.extend(common.then_some(item));
            self.settle(found, Decision::Deduce { item, common })
        } else if self.method == Method::Naive {
            let common_in = |class: &Vec<usize>| -> Vec<usize> {
                class.iter().copied().filter(|item| found.binary_search(item).is_ok()).collect()
            };
            let best = self.classes.iter().map(common_in).find(|best| !best.is_empty());
            self.settle(best.unwrap_or_default(), Decision::Pick)
        } else if found.is_empty() {
            self.leave_class()
        } else {
            self.settle(found, Decision::Pick)
        }
    }

    fn leave_class(&mut self) -> Decision {
        self.count = None;
        self.class += 1;
        self.phase = if self.class == self.classes.len() { Phase::Settled } else { Phase::Open };
        Decision::ClassEmpty { rank: self.class }
    }

    fn settle(&mut self, solution: Vec<usize>, decision: Decision) -> Decision {
        self.common = solution;
        self.phase = Phase::Settled;
        decision
    }

    fn ask(&mut self, purpose: Purpose, items: Vec<usize>, waits_for_answers: bool) -> Move {
        self.asked += 1;
        // Under padding a burst of probes would show the databases where FindPSI began.
        self.round += usize::from(waits_for_answers || self.padded);
        Move::Ask { purpose, items, round: self.round }
    }
}
