//! The methods, and what each one promises.
//!
//! A method states its [`Facts`] once, and other code reads them instead of naming the method.
//!
//! ```
//! use hushpick::{Method, method::CheatLearns};
//!
//! assert_eq!(Method::Sealed.facts().cheat_learns, CheatLearns::OneResult);
//! assert!(!Method::Sealed.facts().uses.padded);
//! ```
//!
//! A later release may add variants to the enums here. Hushpick's own crates turn on the feature
//! `unstable-exhaustive`, so that a new variant breaks every `match` that must handle it. Code that
//! turns that feature on gives up the promise that it will keep compiling.

mod facts;
mod probing;
mod sealed;
pub(crate) mod sweep;

use std::str::FromStr;

pub(crate) use facts::Counts;
pub use facts::{CheatLearns, ClientLearns, Collusion, DatabasesLearn, Facts, Uses};
pub(crate) use sealed::Seal;

use crate::ScenarioError;
use crate::scenario::Bounds;

/// Makes the enum, `ALL` and `facts` from one list, so that none of them can miss a method.
macro_rules! methods {
    ($($(#[$attribute:meta])* $method:ident => $facts:path,)*) => {
        /// How the client searches.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Method {
            $($(#[$attribute])* $method,)*
        }

        impl Method {
            /// Every method.
            pub const ALL: &'static [Self] = &[$(Self::$method),*];

            /// What it does, promises, costs and uses.
            pub fn facts(self) -> &'static Facts {
                match self {
                    $(Self::$method => &$facts,)*
                }
            }
        }
    };
}

// A method's place here is its number in the encoding, so a new one goes last.
methods! {
    /// The paper's Algorithm 1: count class by class, then find.
    #[default]
    Sequential => probing::SEQUENTIAL,
    /// Theorem 1: read the whole intersection, then pick the best.
    Naive => probing::NAIVE,
    /// Theorem 3: the whole intersection, if it has at least t items.
    Threshold => probing::THRESHOLD,
    /// Hushpick's extension of `Sequential`: one probe reads ⌊log₂ q⌋ items.
    Packed => probing::PACKED,
    /// Hushpick's extension: the public classes in turn, at N₂ bits each way per item. Read its
    /// [price](Facts::price) first.
    Sweep => sweep::FACTS,
    /// Hushpick's extension for real runs: all items in one round, and one result even for a
    /// client that cheats.
    Sealed => sealed::FACTS,
}

impl Method {
    /// Its name in scenario files.
    pub fn name(self) -> &'static str {
        self.facts().name
    }

    /// The kind of messages that it sends.
    pub fn family(self) -> Family {
        self.facts().family
    }

    /// Whether it goes through the client's classes from best to worst, so that α and R apply.
    pub fn ranks_classes(self) -> bool {
        self.facts().counts == Counts::Class
    }

    /// Every method's name, as "a, b or c".
    pub(crate) fn choices() -> String {
        let mut names: Vec<&str> = Self::ALL.iter().map(|method| method.name()).collect();
        let last = names.pop().unwrap_or_default();
        format!("{} or {last}", names.join(", "))
    }
}

impl FromStr for Method {
    type Err = ScenarioError;

    fn from_str(text: &str) -> Result<Self, ScenarioError> {
        let method = Self::ALL.iter().copied().find(|method| method.name() == text);
        method.ok_or_else(|| ScenarioError::UnknownMethod { found: text.into() })
    }
}

/// Methods of one family send the same kind of messages, and differ only in what they ask.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "unstable-exhaustive"), non_exhaustive)]
pub enum Family {
    /// A query has a symbol for every item, and its answer is one symbol.
    Probes,
    /// Each round covers one public class, with a bit for each of its items each way.
    Sweep,
    /// One round covers all items in rank order, and the answers are scrambled below a match.
    Sealed,
}

impl Family {
    /// Whether the client splits its list into a share for each database. Then a symbol is a bit,
    /// an answer is as long as its query, and each database has a mask of its own.
    pub fn splits(self) -> bool {
        match self {
            Self::Probes => false,
            Self::Sweep | Self::Sealed => true,
        }
    }

    /// How many secret bits the server deals to all databases alike, to seal their answers with.
    pub(crate) fn coins(self, items: usize) -> usize {
        if self.seals() { sealed::coin_count(items) } else { 0 }
    }

    /// Whether the databases scramble their answers below the first match.
    pub fn seals(self) -> bool {
        match self {
            Self::Probes | Self::Sweep => false,
            Self::Sealed => true,
        }
    }

    /// The rows of each round that is fixed in advance, given those of the public classes.
    pub(crate) fn rounds(self, classes: &Bounds) -> Bounds {
        match self {
            Self::Probes => Bounds::whole(0),
            Self::Sweep => classes.clone(),
            Self::Sealed => Bounds::whole(classes.rows()),
        }
    }
}
