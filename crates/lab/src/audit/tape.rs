//! Randomness that goes through every choice in turn.

use hushpick::{Method, Randomness, Scenario, Secret, Slots};

/// One value for each of a party's random symbols.
pub struct Odometer {
    digits: Vec<u32>,
    order: u32,
}

impl Odometer {
    /// Moves to the next choice. After the last it wraps to zero, and gives `false`.
    pub fn advance(&mut self) -> bool {
        self.digits.iter_mut().any(|digit| {
            *digit = (*digit + 1) % self.order;
            *digit != 0
        })
    }

    fn choices(&self) -> Option<u64> {
        u64::from(self.order).checked_pow(self.digits.len() as u32)
    }
}

pub struct Tape {
    /// S₁ … S_m; under `sweep`, K bits for each database but the last.
    pub server: Odometer,
    /// h₁ … h_m; under `sweep`, K bits for each database but the last.
    pub client: Odometer,
    items: usize,
    /// Where each round of a sweep begins among those K bits.
    starts: Vec<usize>,
}

impl Tape {
    pub fn new(scenario: &Scenario) -> Self {
        let (items, settings) = (scenario.catalog().len(), scenario.settings());
        let lengths = match settings.method {
            Method::Sweep => [(settings.databases - 1) * items; 2],
            _ => [scenario.mask_count(), scenario.mask_count() * items],
        };
        let order = scenario.field().order();
        let [server, client] = lengths.map(|length| Odometer { digits: vec![0; length], order });
        let classes = crate::public_classes(scenario);
        let starts = (0..classes.len()).map(|at| classes[..at].iter().map(Vec::len).sum());
        Self { server, client, items, starts: starts.collect() }
    }

    pub fn choices(&self) -> Option<u64> {
        self.server.choices()?.checked_mul(self.client.choices()?)
    }
}

impl Randomness for Tape {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let (party, start) = match secret {
            Secret::Masks => (&self.server, 0),
            Secret::SweepMask(database) => (&self.server, (database - 1) * self.items),
            Secret::Blinding(group) => (&self.client, (group - 1) * self.items),
            Secret::Share { round, database } => {
                (&self.client, (database - 1) * self.items + self.starts[round - 1])
            }
            _ => unreachable!("the audit must enumerate every secret"),
        };
        let mut digits = party.digits[start..].iter();
        slots.fill_from_symbols(|| *digits.next().expect("the tape holds every symbol"));
    }
}
