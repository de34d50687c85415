//! `Debug` output ends up in logs, so it leaves out whatever the client asks or learns.

use std::fmt::{Debug, Formatter, Result};

use super::{ClassReading, Client, Decision, Outcome, Probe, Reading};

impl<R> Debug for Client<R> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.debug_struct("Client").finish_non_exhaustive()
    }
}

impl Debug for Probe {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        let mut shown = formatter.debug_struct("Probe");
        shown.field("round", &self.round).field("database", &self.database).finish_non_exhaustive()
    }
}

impl Debug for Reading {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.debug_struct("Reading").field("probe", &self.probe).finish_non_exhaustive()
    }
}

impl Debug for ClassReading {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.debug_struct("ClassReading").field("round", &self.round).finish_non_exhaustive()
    }
}

impl Debug for Decision {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.debug_struct("Decision").finish_non_exhaustive()
    }
}

impl Debug for Outcome {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.debug_struct("Outcome").field("cost", &self.cost).finish_non_exhaustive()
    }
}
