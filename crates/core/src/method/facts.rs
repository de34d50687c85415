//! The form that every method fills in. Nothing here has a default, so a method that leaves a fact
//! out does not compile.

use super::Family;

/// What a [`Method`](super::Method) does, promises, costs and uses.
///
/// The texts are English for people to read, and any release may reword them.
#[derive(Debug)]
#[non_exhaustive]
pub struct Facts {
    /// Its name in scenario files and flags.
    pub(crate) name: &'static str,
    /// A few words that go beside its name.
    pub tag: &'static str,
    /// Whether it is Hushpick's own, and not the paper's.
    pub is_extension: bool,
    /// What it does, in whole sentences.
    pub summary: &'static str,
    /// What it gives up, as a clause that can follow "Its price:".
    pub price: &'static str,
    /// The kind of messages that it sends.
    pub(crate) family: Family,
    /// What a client that keeps to the protocol learns.
    pub client_learns: ClientLearns,
    /// What a client learns if it sends queries of its own making.
    pub cheat_learns: CheatLearns,
    /// What a database learns without padding.
    /// [`Settings::databases_learn`](crate::Settings::databases_learn) allows for padding.
    pub databases_learn: DatabasesLearn,
    /// Which databases must pool their queries to read the client's list.
    pub collusion: Collusion,
    /// The settings that make a difference to it.
    pub uses: Uses,
    pub(crate) counts: Counts,
    /// The first version of the encoding that knows this method.
    pub(crate) encoding: u8,
}

/// What an honest client learns of the server's list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "unstable-exhaustive"), non_exhaustive)]
pub enum ClientLearns {
    /// The best common items, and only what follows from them.
    Best,
    /// Every common item.
    Intersection,
    /// How many items are common, and which they are if there are enough. A count that equals the
    /// size of the client's list shows which they are in any case.
    CountThenIntersection,
}

/// What a cheating client can learn of the server's list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "unstable-exhaustive"), non_exhaustive)]
pub enum CheatLearns {
    /// Any N₂ − 1 weighted sums for each mask. That is a limit in bits, and may be enough for the
    /// whole list.
    Sums,
    /// All of it.
    WholeList,
    /// The result for one list of its choice, which need not be its own.
    OneResult,
}

/// What the traffic shows a database about the client's list, before the result is announced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "unstable-exhaustive"), non_exhaustive)]
pub enum DatabasesLearn {
    /// How many queries the search took. At worst, that and the result give the whole list.
    QueryCount,
    /// The size of the list.
    ListSize,
    /// The winning score, which the result implies.
    WinningScore,
    /// Nothing: the traffic is the same for every list.
    Nothing,
}

/// The fewest databases that can read the client's list together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "unstable-exhaustive"), non_exhaustive)]
pub enum Collusion {
    /// Two, however many there are.
    Two,
    /// All N₂.
    All,
}

/// Which of the [`Settings`](crate::Settings) a method uses. Each field is the setting of that name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct Uses {
    pub goal: bool,
    pub threshold: bool,
    pub field: bool,
    pub padded: bool,
    pub assume_overlap: bool,
    /// Whether it takes the sizes of the lists to be public.
    pub sizes: bool,
}

impl Uses {
    pub(super) const GOAL_ALONE: Self = Self {
        goal: true,
        threshold: false,
        field: false,
        padded: false,
        assume_overlap: false,
        sizes: false,
    };
}

/// The most that one answer adds up, which q must exceed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Counts {
    OneItem,
    /// One class of the client's items.
    Class,
    WholeList,
}
