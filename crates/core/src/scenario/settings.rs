use std::{fmt, ops::RangeInclusive, str::FromStr};

use super::ScenarioError;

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

/// How the client searches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The paper's Algorithm 1: count class by class, then find.
    #[default]
    Sequential,
    /// Theorem 1: read the whole intersection, then pick the best.
    Naive,
    /// Theorem 3: the whole intersection, if it has at least t items.
    Threshold,
    /// Hushpick's extension of `Sequential`: one probe reads ⌊log₂ q⌋ items.
    Packed,
    /// Hushpick's extension for networks: the public classes in turn, at N₂ bits each way per
    /// item. Its download grows with K, nearly distinct scores mean many rounds, and a cheating
    /// client can read the server's whole set.
    Sweep,
}

impl Method {
    /// Every method.
    pub const ALL: &'static [Self] =
        &[Self::Sequential, Self::Naive, Self::Threshold, Self::Packed, Self::Sweep];

    /// Its name in scenario files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Sequential => "sequential",
            Self::Naive => "naive",
            Self::Threshold => "threshold",
            Self::Packed => "packed",
            Self::Sweep => "sweep",
        }
    }

    /// Whether it goes through the client's classes from best to worst, so that α and R apply.
    pub fn ranks_classes(self) -> bool {
        matches!(self, Self::Sequential | Self::Packed)
    }
}

impl FromStr for Method {
    type Err = ScenarioError;

    fn from_str(text: &str) -> Result<Self, ScenarioError> {
        let method = Self::ALL.iter().copied().find(|method| method.name() == text);
        method.ok_or_else(|| ScenarioError::UnknownMethod { found: text.into() })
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

    /// The checks that need no catalogue.
    pub(crate) fn check(&self) -> Result<(), ScenarioError> {
        if !Self::DATABASES.contains(&self.databases) {
            return Err(ScenarioError::Databases { found: self.databases });
        }
        match self.threshold {
            Some(0) => Err(ScenarioError::ThresholdZero),
            None if self.method == Method::Threshold => Err(ScenarioError::ThresholdMissing),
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
