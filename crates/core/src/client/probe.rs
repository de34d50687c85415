//! The one place that blinds, schedules and decodes.

use crate::{Field, Query, Randomness, Secret, Slots, symbols::Symbols};

/// What a probe's weights are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// CarPSI: weight 1 on each item, to learn how many of them the server has.
    Count,
    /// Weights 1, 2, 4, …, to learn which of the items the server has.
    Read,
    /// No weights: sent only to hide how many probes were needed.
    Pad,
}

/// One private question to the server: what is w·X₂? Only the client knows it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Probe {
    /// What it is for.
    pub purpose: Purpose,
    /// The items with a weight, in item order.
    pub items: Vec<usize>,
    /// The round in which it is sent.
    pub round: usize,
    /// The database that gets h_k + w.
    pub database: usize,
    /// The k of h_k and S_k.
    pub mask: usize,
}

impl Probe {
    /// The entries of w that are not zero, as (item, weight).
    pub fn weights(&self) -> impl Iterator<Item = (usize, u32)> + '_ {
        self.items.iter().enumerate().map(|(place, &item)| match self.purpose {
            Purpose::Read => (item, 1 << place),
            Purpose::Count | Purpose::Pad => (item, 1),
        })
    }

    /// Whether it starts a group, and so draws h_k and sends it to database 1.
    pub fn opens_group(&self) -> bool {
        self.database == 2
    }
}

/// A probe and what it told the client.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The question.
    pub probe: Probe,
    /// A_n − A₁, which is w·X₂.
    pub value: u32,
}

impl Reading {
    /// The items that this reading alone settles, as (item, the server has it).
    pub fn settled(&self) -> impl Iterator<Item = (usize, bool)> + '_ {
        let (items, value) = (&self.probe.items, self.value);
        items.iter().enumerate().filter_map(move |(place, &item)| match self.probe.purpose {
            Purpose::Read => Some((item, value >> place & 1 == 1)),
            _ => (value == 0 || value as usize == items.len()).then_some((item, value > 0)),
        })
    }
}

pub(crate) struct Prober {
    field: Field,
    databases: usize,
    scheduled: usize,
    /// h_k, or h_k + w while a probe is under way. One buffer keeps memory at O(K).
    query: Query,
    reference_answer: u32,
}

impl Prober {
    pub fn new(field: Field, items: usize, databases: usize) -> Self {
        let query = Query { mask: 0, symbols: Symbols::zeros(field, items) };
        Self { field, databases, scheduled: 0, query, reference_answer: 0 }
    }

    pub fn schedule(&mut self, purpose: Purpose, items: Vec<usize>, round: usize) -> Probe {
        let (number, group_size) = (self.scheduled, self.databases - 1);
        self.scheduled += 1;
        Probe {
            purpose,
            items,
            round,
            database: number % group_size + 2,
            mask: number / group_size + 1,
        }
    }

    /// Draws h_k, the query for database 1.
    pub fn open_group(&mut self, probe: &Probe, randomness: &mut dyn Randomness) -> &Query {
        self.query.mask = probe.mask;
        let slots = Slots { field: self.field, symbols: &mut self.query.symbols };
        randomness.draw(Secret::Blinding(probe.mask), slots);
        &self.query
    }

    pub fn keep_reference(&mut self, answer: u32) {
        self.reference_answer = answer;
    }

    /// Forms h_k + w.
    pub fn blind(&mut self, probe: &Probe) -> &Query {
        self.shift(probe, Field::add);
        &self.query
    }

    /// Takes A_n − A₁, and restores h_k for the group's next probe.
    pub fn decode(&mut self, probe: Probe, answer: u32) -> Reading {
        self.shift(&probe, Field::subtract);
        Reading { probe, value: self.field.subtract(answer, self.reference_answer) }
    }

    pub fn query(&self) -> &Query {
        &self.query
    }

    fn shift(&mut self, probe: &Probe, operation: fn(Field, u32, u32) -> u32) {
        let symbols = &mut self.query.symbols;
        for (item, weight) in probe.weights() {
            symbols.set(item, operation(self.field, symbols.get(item), weight));
        }
    }
}
