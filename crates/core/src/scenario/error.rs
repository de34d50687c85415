use super::Party;
use crate::Method;
use crate::text::quoted;

/// Why a scenario is not valid. Item positions count from 0 here, and from 1 in messages.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ScenarioError {
    #[error("this is not valid JSON: {reason}")]
    Syntax { reason: String },
    #[error("line {line}: {reason}")]
    Format { line: usize, reason: String },
    #[error(
        "this scenario has version {found}, but this Hushpick reads only up to version 1; open it with a newer Hushpick"
    )]
    NewerVersion { found: String },
    #[error("there are more than {limit} items, which is the limit")]
    TooManyItems { limit: usize },
    #[error("item {} has no name", item + 1)]
    BlankName { item: usize },
    #[error("the score of {} is not a finite number", quoted(name))]
    ScoreNotFinite { name: String },
    #[error("the name {} is repeated, as items {} and {}; names must be unique", quoted(name), first + 1, second + 1)]
    RepeatedName { name: String, first: usize, second: usize },
    #[error("the {party} list holds {} twice", quoted(name))]
    RepeatedMember { party: Party, name: String },
    #[error("the {party} list holds item {}, but there are only {items} items", item.saturating_add(1))]
    NoSuchItem { party: Party, item: usize, items: usize },
    #[error("unknown goal {}: choose max or min", quoted(found))]
    UnknownGoal { found: String },
    #[error("unknown method {}: choose {}", quoted(found), Method::choices())]
    UnknownMethod { found: String },
    #[error("databases (N₂) must be from 2 to 64, not {found}{}", if *found < 2 { ": one database alone would see what is asked" } else { "" })]
    Databases { found: usize },
    #[error("the threshold method needs a threshold t of at least 1")]
    ThresholdMissing,
    #[error("the threshold t must be at least 1")]
    ThresholdZero,
    #[error("the field size q must be a prime up to 2147483647, and {found} is not")]
    FieldNotPrime { found: u32 },
    #[error(
        "the field size q = {found} is too small: a count could wrap around, so q must be at least {least} here"
    )]
    FieldTooSmall { found: u32, least: u32 },
    #[error("assume_overlap is set, but the client and the server have no common item")]
    OverlapAssumed,
}
