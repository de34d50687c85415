use std::{fmt, ops::RangeInclusive, str::FromStr};

use super::{Catalog, ScenarioError};
use crate::method::{DatabasesLearn, Method};

/// Which end of the scores is best.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// The highest score.
    #[default]
    Max,
    /// The lowest score.
    Min,
}

impl Goal {
    /// Its name in scenario files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Max => "max",
            Self::Min => "min",
        }
    }
}

impl FromStr for Goal {
    type Err = ScenarioError;

    fn from_str(text: &str) -> Result<Self, ScenarioError> {
        let goal = [Self::Max, Self::Min].into_iter().find(|goal| goal.name() == text);
        goal.ok_or_else(|| ScenarioError::UnknownGoal { found: text.into() })
    }
}

/// One of the two agents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Party {
    /// E₁, who asks.
    Client,
    /// E₂, whose databases answer.
    Server,
}

impl fmt::Display for Party {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Client => "client",
            Self::Server => "server",
        })
    }
}

/// Everything in a scenario but its items and sets. Each field is the file key of that name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// A name for the scenario.
    pub title: Option<String>,
    /// Which scores are best.
    pub goal: Goal,
    /// N₂, within [`Settings::DATABASES`].
    pub databases: usize,
    /// The method.
    pub method: Method,
    /// t ≥ 1, needed by [`Method::Threshold`].
    pub threshold: Option<usize>,
    /// The prime q; by default the smallest that public data allows.
    pub field: Option<u32>,
    /// Send P₁ probes whatever happens, so that their number shows only P₁.
    pub padded: bool,
    /// The parties know beforehand that their sets meet.
    pub assume_overlap: bool,
    /// Asks for [`ChaCha::from_seed`](crate::ChaCha::from_seed) in place of fresh randomness.
    pub seed: Option<u32>,
}

impl Settings {
    /// The numbers of databases allowed.
    pub const DATABASES: RangeInclusive<usize> = 2..=64;

    /// Whether the run is padded: padding is asked for, and the method uses it.
    pub fn pads(&self) -> bool {
        self.padded && self.method.facts().uses.padded
    }

    /// What the traffic shows a database under these settings.
    pub fn databases_learn(&self) -> DatabasesLearn {
        if self.pads() { DatabasesLearn::ListSize } else { self.method.facts().databases_learn }
    }

    /// The items that each round covers if the method [splits](crate::method::Family::splits), in
    /// the order of a query's bits. A run may stop before the last. Probes have no such rounds.
    pub fn public_rounds(&self, catalog: &Catalog) -> Vec<Vec<usize>> {
        if !self.method.family().splits() {
            return Vec::new();
        }
        let ranking = catalog.ranking(self.goal);
        let items = |rows| Vec::from_iter(ranking.items(rows));
        self.method.family().rounds(&ranking.classes).spans().map(items).collect()
    }

    /// The checks that need no catalogue.
    pub(crate) fn check(&self) -> Result<(), ScenarioError> {
        if !Self::DATABASES.contains(&self.databases) {
            return Err(ScenarioError::Databases { found: self.databases });
        }
        match self.threshold {
            Some(0) => Err(ScenarioError::ThresholdZero),
            None if self.method.facts().uses.threshold => Err(ScenarioError::ThresholdMissing),
            _ => Ok(()),
        }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            title: None,
            goal: Goal::Max,
            databases: 2,
            method: Method::Sequential,
            threshold: None,
            field: None,
            padded: false,
            assume_overlap: false,
            seed: None,
        }
    }
}
