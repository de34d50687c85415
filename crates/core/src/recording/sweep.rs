//! The rounds of `sweep`, and what each party holds of them.

use std::sync::Arc;

use super::moment::{Moment, Viewpoint};
use crate::{ClassReading, Replica, Scenario, SweepExchange};

/// One bit per item of a round's class, in item order.
pub type Row = Arc<[u32]>;

/// What a party holds of a `sweep`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SweepView {
    /// C₁ … C_T. They are public, so they are here at every step.
    pub classes: Vec<Vec<usize>>,
    /// For databases 1 to N₂: its mask, one bit for each of the K items, in item order.
    pub masks: Vec<Option<Row>>,
    /// The rounds that the party has taken part in so far.
    pub rounds: Vec<SweepRound>,
}

/// One round of a `sweep`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SweepRound {
    /// Its number, which is the rank of its class.
    pub round: usize,
    /// The items of the class.
    pub items: Vec<usize>,
    /// Whether it is under way, from its `Draw` to its `Decide`.
    pub current: bool,
    /// Whether its queries have gone out.
    pub sent: bool,
    /// Whether its answers have reached the client.
    pub returned: bool,
    /// w. Never a database's to see.
    pub wanted: Option<Row>,
    /// The parts of databases 1 to N₂.
    pub shares: Vec<Share>,
    /// The XOR of the answers, w ∧ X₂. Never a database's to see.
    pub sum: Option<Row>,
}

/// One database's part in a round.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Share {
    /// Which database.
    pub database: usize,
    /// Q_n, once drawn or built.
    pub query: Option<Row>,
    /// S_n on this class. Never the client's to see.
    pub mask: Option<Row>,
    /// Q_n ∧ X₂, once computed. Never the client's to see.
    pub product: Option<Row>,
    /// (Q_n ∧ X₂) ⊕ S_n, once this party has it.
    pub answer: Option<Row>,
}

impl SweepView {
    /// The round under way.
    pub fn current(&self) -> Option<&SweepRound> {
        self.rounds.last().filter(|round| round.current)
    }
}

/// The whole of a sweep, as nobody holds it.
pub(super) struct RecordedSweep {
    whole: SweepView,
    server: Vec<usize>,
    shares: Vec<Share>,
}

impl RecordedSweep {
    pub fn new<'a>(scenario: &Scenario, replicas: impl Iterator<Item = &'a Replica>) -> Self {
        let catalog = scenario.catalog();
        let classes = catalog.classes(scenario.settings().goal, 0..catalog.len());
        let in_item_order = |replica: &Replica| {
            let mut mask = vec![0; catalog.len()];
            classes.iter().flatten().zip(replica.masks()).for_each(|(&item, bit)| mask[item] = bit);
            Some(mask.into())
        };
        let masks = replicas.map(in_item_order).collect();
        let whole = SweepView { classes, masks, rounds: Vec::new() };
        Self { whole, server: scenario.server().to_vec(), shares: Vec::new() }
    }

    pub fn rounds(&self) -> usize {
        self.whole.rounds.len()
    }

    pub fn exchange(&mut self, sent: &SweepExchange<'_>) {
        let items = &self.whole.classes[sent.round - 1];
        let held = marks(items, &self.server);
        let mask = self.whole.masks[sent.database - 1].as_ref();
        self.shares.push(Share {
            database: sent.database,
            query: Some(sent.query.symbols().collect()),
            mask: mask.map(|mask| items.iter().map(|&item| mask[item]).collect()),
            product: Some(sent.query.symbols().zip(&*held).map(|(bit, held)| bit & held).collect()),
            answer: Some(sent.answer.symbols().collect()),
        });
    }

    pub fn combine(&mut self, reading: &ClassReading) {
        let items = self.whole.classes[reading.round - 1].clone();
        self.whole.rounds.push(SweepRound {
            round: reading.round,
            current: false,
            sent: true,
            returned: true,
            wanted: Some(marks(&items, &reading.asked)),
            sum: Some(marks(&items, &reading.common)),
            shares: std::mem::take(&mut self.shares),
            items,
        });
    }

    /// The client's items in the first `rounds` rounds, as (item, the server has it).
    pub fn settled(&self, rounds: usize) -> impl Iterator<Item = (usize, bool)> + '_ {
        self.whole.rounds[..rounds].iter().flat_map(|round| {
            let is_set =
                |row: &Option<Row>, place: usize| row.as_ref().is_some_and(|row| row[place] == 1);
            (0..round.items.len())
                .filter(move |&place| is_set(&round.wanted, place))
                .map(move |place| (round.items[place], is_set(&round.sum, place)))
        })
    }

    pub fn view(&self, moment: Moment, combined: usize, viewpoint: Viewpoint) -> SweepView {
        let progress = progress(moment);
        let begun = combined + usize::from(progress.is_some_and(|progress| progress < SUBTRACT));
        let rounds = self.whole.rounds[..begun]
            .iter()
            .map(|round| seen_by(round, progress.filter(|_| round.round == begun), viewpoint));
        let masks = (1..)
            .zip(&self.whole.masks)
            .map(|(database, mask)| mask.clone().filter(|_| viewpoint.holds_database(database)));
        SweepView {
            classes: self.whole.classes.clone(),
            masks: masks.collect(),
            rounds: rounds.collect(),
        }
    }
}

const BUILD: usize = 1;
const SEND: usize = 2;
const COMPUTE: usize = 3;
const ANSWER: usize = 4;
const SUBTRACT: usize = 5;

/// How far a round has got at this moment, if one is under way.
fn progress(moment: Moment) -> Option<usize> {
    match moment {
        Moment::Draw => Some(0),
        Moment::Build => Some(BUILD),
        Moment::Send => Some(SEND),
        Moment::Compute => Some(COMPUTE),
        Moment::Answer => Some(ANSWER),
        Moment::Subtract | Moment::Decide(_) => Some(SUBTRACT),
        Moment::Start | Moment::Rank | Moment::Announce => None,
    }
}

fn seen_by(round: &SweepRound, progress: Option<usize>, viewpoint: Viewpoint) -> SweepRound {
    let reached = |stage| progress.is_none_or(|progress| progress >= stage);
    let when = |held: bool, row: &Option<Row>| row.clone().filter(|_| held);
    let client = viewpoint.holds_client();
    let share = |share: &Share| {
        let own = viewpoint.holds_database(share.database);
        let formed = share.database < round.shares.len() || reached(BUILD);
        Share {
            database: share.database,
            query: when(client && formed || own && reached(SEND), &share.query),
            mask: when(own, &share.mask),
            product: when(own && reached(COMPUTE), &share.product),
            answer: when(own && reached(COMPUTE) || client && reached(ANSWER), &share.answer),
        }
    };
    SweepRound {
        round: round.round,
        items: round.items.clone(),
        current: progress.is_some(),
        sent: reached(SEND),
        returned: reached(ANSWER),
        wanted: when(client, &round.wanted),
        shares: round.shares.iter().map(share).collect(),
        sum: when(client && reached(SUBTRACT), &round.sum),
    }
}

fn marks(items: &[usize], set: &[usize]) -> Row {
    items.iter().map(|item| set.binary_search(item).is_ok().into()).collect()
}
