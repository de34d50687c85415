//! The parties of an audit, built and driven as in a run apart.
//!
//! A `Run` would be shorter to write, but its databases give no receipts.

use hushpick::{Client, Database, Outcome, Randomness, Replica, Scenario, Step, Terms};

use super::views::Register;

const HONEST: &str = "the parties keep to the protocol, whatever their randomness";

pub struct Parties<'a> {
    scenario: &'a Scenario,
    terms: Terms,
}

impl<'a> Parties<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        // The audit takes both sizes to be public, as the paper does, so they can prove overlap.
        let mut settings = scenario.settings().clone();
        settings.assume_overlap = scenario.overlap_is_certain();
        let terms = Terms::new(scenario.catalog(), &settings, scenario.client().len());
        Self { scenario, terms: terms.expect("a valid scenario has valid terms") }
    }

    pub fn deal(&self, randomness: &mut dyn Randomness) -> Vec<Replica> {
        let Self { scenario, terms } = self;
        Replica::deal(terms, scenario.catalog(), scenario.server(), 0, randomness).expect(HONEST)
    }

    /// One run against unused databases. Each register notes the messages that its observer sees.
    pub fn run(
        &self,
        replicas: &[Replica],
        randomness: &mut dyn Randomness,
        registers: &mut [Register],
    ) -> Outcome {
        let Self { scenario, terms } = self;
        let mut databases = Vec::from_iter(replicas.iter().cloned().map(Database::new));
        let mut client =
            Client::new(terms, scenario.catalog(), scenario.client(), randomness).expect(HONEST);
        loop {
            match client.step().expect(HONEST) {
                Step::Send(sent) => {
                    let database = sent.database;
                    let (answer, _) = databases[database - 1].respond(sent.query).expect(HONEST);
                    registers.iter_mut().for_each(|register| register.note(&sent, &answer));
                    client.receive(database, &answer).expect(HONEST);
                }
                Step::Wait => unreachable!("every query is answered at once"),
                Step::Done(outcome) => return outcome,
                _ => {}
            }
        }
    }
}
