//! The rounds of a method that splits, and what each party holds of them.

use std::sync::Arc;

use hushpick::{ClassReading, Query, Replica, Scenario};

use crate::moment::{Moment, Viewpoint};

/// One bit per item of a round, in the round's order.
pub type Row = Arc<[u32]>;

/// What a party holds of a run in which the client sends shares.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SharesView {
    /// C₁ … C_T. They are public, so they are here at every step.
    pub classes: Vec<Vec<usize>>,
    /// For databases 1 to N₂: its mask, one bit for each of the K items, in item order.
    pub masks: Vec<Option<Row>>,
    /// The coins that seal the answers, if the method has them. Never the client's to see.
    pub coins: Option<Row>,
    /// The rounds that the party has taken part in so far.
    pub rounds: Vec<ShareRound>,
}

/// One round, in which each database gets a share of w.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShareRound {
    /// Its number, from 1.
    pub round: usize,
    /// The items that it covers, in rank order.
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
    /// The XOR of the answers. Never a database's to see.
    pub sum: Option<Row>,
    /// How many leading bits of `sum` equal w ∧ X₂; a seal has made noise of the rest. It is known
    /// when `sum` is.
    pub clear: Option<usize>,
}

/// One database's part in a round.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Share {
    /// Which database.
    pub database: usize,
    /// Q_n, once drawn or built.
    pub query: Option<Row>,
    /// S_n on this round's items. Never the client's to see.
    pub mask: Option<Row>,
    /// Q_n ∧ X₂, once computed. Never the client's to see.
    pub product: Option<Row>,
    /// The product after sealing, if the method seals. It is known when the product is.
    pub sealed: Option<Row>,
    /// The product, sealed or not, ⊕ S_n, once this party has it.
    pub answer: Option<Row>,
}

impl SharesView {
    /// The round under way.
    pub fn current(&self) -> Option<&ShareRound> {
        self.rounds.last().filter(|round| round.current)
    }
}

/// Every party's part of a run, from which each view is cut.
pub(crate) struct RecordedShares {
    whole: SharesView,
    /// The items of every round, whether or not the run reaches it.
    planned: Vec<Vec<usize>>,
    scenario: Scenario,
    shares: Vec<Share>,
}

impl RecordedShares {
    pub fn new(scenario: &Scenario, replicas: &[&Replica]) -> Self {
        let (catalog, settings) = (scenario.catalog(), scenario.settings());
        let classes = catalog.classes(settings.goal, 0..catalog.len());
        let in_item_order = |replica: &&Replica| {
            let (mut mask, ranked) = (vec![0; catalog.len()], replica.masks());
            classes.iter().flatten().zip(ranked).for_each(|(&item, bit)| mask[item] = bit);
            Some(mask.into())
        };
        let masks = replicas.iter().map(in_item_order).collect();
        let coins = settings.method.family().seals().then(|| replicas[0].coins().into());
        Self {
            whole: SharesView { classes, masks, coins, rounds: Vec::new() },
            planned: settings.public_rounds(catalog),
            scenario: scenario.clone(),
            shares: Vec::new(),
        }
    }

    pub fn rounds(&self) -> usize {
        self.whole.rounds.len()
    }

    pub fn exchange(&mut self, database: usize, query: &Query, answer: Row) {
        let items = &self.planned[self.rounds()];
        let held = marks(items, self.scenario.server());
        let mask: Option<Row> = (self.whole.masks[database - 1].as_ref())
            .map(|mask| items.iter().map(|&item| mask[item]).collect());
        let unmasked = mask.as_ref().map(|mask| xor(&answer, mask));
        self.shares.push(Share {
            database,
            query: Some(query.symbols().collect()),
            product: Some(query.symbols().zip(&*held).map(|(bit, held)| bit & held).collect()),
            sealed: unmasked.filter(|_| self.whole.coins.is_some()),
            mask,
            answer: Some(answer),
        });
    }

    pub fn combine(&mut self, reading: &ClassReading) {
        let items = self.planned[reading.round - 1].clone();
        let answers = self.shares.iter().filter_map(|share| share.answer.clone());
        self.whole.rounds.push(ShareRound {
            round: reading.round,
            current: false,
            sent: true,
            returned: true,
            wanted: Some(marks(&items, self.scenario.client())),
            sum: answers.reduce(|sum, answer| xor(&sum, &answer)),
            clear: Some(reading.clear),
            shares: std::mem::take(&mut self.shares),
            items,
        });
    }

    /// The client's items that the first `rounds` rounds settle, as (item, the server has it).
    pub fn settled(&self, rounds: usize) -> impl Iterator<Item = (usize, bool)> + '_ {
        self.whole.rounds[..rounds].iter().flat_map(|round| {
            let is_set =
                |row: &Option<Row>, place: usize| row.as_ref().is_some_and(|row| row[place] == 1);
            (0..round.clear.unwrap_or(0))
                .filter(move |&place| is_set(&round.wanted, place))
                .map(move |place| (round.items[place], is_set(&round.sum, place)))
        })
    }

    pub fn view(&self, moment: Moment, combined: usize, viewpoint: Viewpoint) -> SharesView {
        let progress = progress(moment);
        let begun = combined + usize::from(progress.is_some_and(|progress| progress < SUBTRACT));
        let rounds = self.whole.rounds[..begun]
            .iter()
            .map(|round| seen_by(round, progress.filter(|_| round.round == begun), viewpoint));
        let masks = (1..)
            .zip(&self.whole.masks)
            .map(|(database, mask)| mask.clone().filter(|_| viewpoint.holds_database(database)));
        SharesView {
            classes: self.whole.classes.clone(),
            masks: masks.collect(),
            coins: self.whole.coins.clone().filter(|_| viewpoint != Viewpoint::Client),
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

fn seen_by(round: &ShareRound, progress: Option<usize>, viewpoint: Viewpoint) -> ShareRound {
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
            sealed: when(own && reached(COMPUTE), &share.sealed),
            answer: when(own && reached(COMPUTE) || client && reached(ANSWER), &share.answer),
        }
    };
    ShareRound {
        round: round.round,
        items: round.items.clone(),
        current: progress.is_some(),
        sent: reached(SEND),
        returned: reached(ANSWER),
        wanted: when(client, &round.wanted),
        shares: round.shares.iter().map(share).collect(),
        sum: when(client && reached(SUBTRACT), &round.sum),
        clear: round.clear.filter(|_| client && reached(SUBTRACT)),
    }
}

fn marks(items: &[usize], set: &[usize]) -> Row {
    items.iter().map(|item| set.binary_search(item).is_ok().into()).collect()
}

fn xor(first: &[u32], second: &[u32]) -> Row {
    first.iter().zip(second).map(|(first, second)| first ^ second).collect()
}
