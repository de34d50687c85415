//! What the user has settled about how files are read.

use serde::{Deserialize, Serialize};

use crate::table::{Decimal, Role};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// By [`Role`]: a header, or a number from 1. Where a party's set is a file of its own, this is
    /// that file's column of names.
    pub columns: [Option<String>; 4],
    /// The sheets of the catalogue, the client's list and the server's. A list for which none is
    /// chosen takes the catalogue's, if it has a sheet of that name.
    pub sheets: [Option<String>; 3],
    pub decimal: Option<Decimal>,
    /// Score the rows by their place.
    pub by_order: Option<Order>,
    /// Whether the user chose the goal. If not, a ranking makes the lowest score the best.
    pub goal_is_given: bool,
    /// Leave out listed names that the catalogue lacks or does not score.
    pub skip_unknown: bool,
    /// Whether a listed row counts if it has an item's title but differs in another column.
    pub keep_mismatches: Option<bool>,
    /// The client's, then the server's.
    pub sets: [Need; 2],
}

impl Choices {
    pub(crate) fn column(&self, role: Role) -> Option<&str> {
        self.columns[role as usize].as_deref()
    }
}

/// How scores run down the rows, so that an earlier row is better under either goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    Falling,
    Rising,
}

impl From<hushpick::Goal> for Order {
    fn from(goal: hushpick::Goal) -> Self {
        if goal == hushpick::Goal::Max { Self::Falling } else { Self::Rising }
    }
}

/// Whether a party's set has to be found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Need {
    #[default]
    Required,
    /// Empty if nothing gives it.
    Optional,
    /// Empty whatever the files say.
    Ignored,
}

/// Something that the user could settle to get past an error or a doubt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Choice {
    Column(Role),
    Decimal,
    Goal,
    /// The sheet of the file at this place in [`Choices::sheets`].
    Sheet(usize),
    SkipUnknown,
    Mismatches,
}
