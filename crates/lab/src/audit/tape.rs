//! Randomness that goes through every choice in turn.

use hushpick::{Database, Randomness, Scenario, Secret, Slots};

use crate::family;

/// One value for each of a party's random symbols.
pub struct Odometer {
    digits: Vec<u32>,
    order: u32,
    /// Where each of the party's secrets begins among the digits.
    starts: Vec<(Secret, usize)>,
}

impl Odometer {
    fn new(secrets: Vec<(Secret, usize)>, order: u32) -> Self {
        let (mut digits, mut starts) = (Vec::new(), Vec::new());
        for (secret, length) in secrets {
            starts.push((secret, digits.len()));
            digits.resize(digits.len() + length, 0);
        }
        Self { digits, order, starts }
    }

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

    fn digits_of(&self, secret: Secret) -> Option<&[u32]> {
        self.starts.iter().find(|start| start.0 == secret).map(|start| &self.digits[start.1..])
    }
}

/// Lists the secrets that are drawn from it, each with its length.
struct Census(Vec<(Secret, usize)>);

impl Randomness for Census {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let mut length = 0;
        slots.fill_from_symbols(|| {
            length += 1;
            0
        });
        self.0.push((secret, length));
    }
}

pub struct Tape {
    pub server: Odometer,
    pub client: Odometer,
}

impl Tape {
    pub fn new(scenario: &Scenario) -> Self {
        let (mut server, order) = (Census(Vec::new()), scenario.field().order());
        Database::replicate(scenario, &mut server);
        let client = family::of(scenario).client_secrets(scenario);
        Self { server: Odometer::new(server.0, order), client: Odometer::new(client, order) }
    }

    pub fn choices(&self) -> Option<u64> {
        self.server.choices()?.checked_mul(self.client.choices()?)
    }
}

impl Randomness for Tape {
    fn draw(&mut self, secret: Secret, slots: Slots<'_>) {
        let digits = self.server.digits_of(secret).or_else(|| self.client.digits_of(secret));
        let mut digits = digits.expect("the tape lists every secret").iter();
        slots.fill_from_symbols(|| *digits.next().expect("the tape holds every symbol"));
    }
}
