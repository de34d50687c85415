//! The question that the paper's methods are made of.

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
#[derive(Clone, PartialEq, Eq)]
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
#[derive(Clone, PartialEq, Eq)]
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
