//! A whole run kept step by step, and what each party holds at each step.

mod moment;
mod shares;
mod view;

use std::sync::Arc;

use hushpick::{Event, Outcome, Randomness, Reading, Run, Scenario};
pub use moment::{Moment, Viewpoint};
pub use shares::{Row, Share, ShareRound, SharesView};
pub use view::{ActiveProbe, ClientView, Delivery, ServerView, View};

use shares::RecordedShares;

const AFTER_DRAW: [Moment; 4] = [Moment::Build, Moment::Send, Moment::Compute, Moment::Answer];

struct Sent {
    query: Arc<[u32]>,
    answer: u32,
}

struct RecordedProbe {
    reading: Reading,
    /// h_k and A₁, shared by the probes of a group.
    reference: Arc<Sent>,
    blinded: Sent,
}

#[derive(Clone, Copy)]
struct Step {
    moment: Moment,
    /// Probes decoded, or rounds of shares combined, by the end of this step.
    decoded: usize,
    rank: Option<usize>,
    overlap: Option<usize>,
    solved: bool,
}

impl Step {
    /// The place in the run of the probe that this step belongs to.
    fn probe(self) -> Option<usize> {
        match self.moment {
            Moment::Draw | Moment::Build | Moment::Send | Moment::Compute | Moment::Answer => {
                Some(self.decoded)
            }
            Moment::Subtract => Some(self.decoded - 1),
            Moment::Start | Moment::Rank | Moment::Decide(_) | Moment::Announce => None,
        }
    }
}

/// A finished run with every message kept, which takes O(K·D) memory. Steps count from 0.
pub struct Recording {
    scenario: Scenario,
    masks: Vec<u32>,
    probes: Vec<RecordedProbe>,
    shares: Option<RecordedShares>,
    steps: Vec<Step>,
    outcome: Outcome,
}

impl Recording {
    /// Runs the scenario to its end.
    pub fn new(scenario: &Scenario, randomness: &mut dyn Randomness) -> Self {
        let mut run = Run::new(scenario, randomness);
        let (mut probes, mut reference, mut blinded) = (Vec::new(), None, None);
        let mut latest =
            Step { moment: Moment::Start, decoded: 0, rank: None, overlap: None, solved: false };
        let mut steps = vec![latest];
        let method = scenario.settings().method;
        let splits = method.family().splits();
        let replicas = Vec::from_iter(run.replicas());
        let masks = if splits { Vec::new() } else { replicas[0].masks() };
        let mut shares = splits.then(|| RecordedShares::new(scenario, &replicas));
        let ranks_own = method.ranks_classes() && !scenario.client().is_empty();
        if ranks_own || splits && !scenario.catalog().is_empty() {
            steps.push(Step { moment: Moment::Rank, ..latest });
        }
        while latest.moment != Moment::Announce {
            let moment = match run.step() {
                Some(Event::Exchanged(exchange)) => {
                    let sent =
                        Sent { query: exchange.query.symbols().collect(), answer: exchange.answer };
                    let moments: &[Moment] = if exchange.database == 1 {
                        reference = Some(Arc::new(sent));
                        &[Moment::Draw]
                    } else {
                        blinded = Some(sent);
                        &AFTER_DRAW
                    };
                    steps.extend(moments.iter().map(|&moment| Step { moment, ..latest }));
                    continue;
                }
                Some(Event::Decoded(reading)) => {
                    let (reference, blinded) = reference
                        .clone()
                        .zip(blinded.take())
                        .expect("a reading follows its two exchanges");
                    probes.push(RecordedProbe { reading, reference, blinded });
                    Moment::Subtract
                }
                Some(Event::Swept(sent)) => {
                    if let Some(shares) = &mut shares {
                        shares.exchange(sent.database, sent.query, sent.answer.symbols().collect());
                    }
                    continue;
                }
                Some(Event::Combined(reading)) => {
                    shares.iter_mut().for_each(|shares| shares.combine(&reading));
                    let moments = [Moment::Draw].into_iter().chain(AFTER_DRAW);
                    steps.extend(moments.map(|moment| Step { moment, ..latest }));
                    Moment::Subtract
                }
                Some(Event::Decided(decision)) => Moment::Decide(decision),
                Some(_) => continue,
                None => Moment::Announce,
            };
            let Outcome { rank, overlap, .. } = run.outcome_so_far();
            let decoded = shares.as_ref().map_or(probes.len(), RecordedShares::rounds);
            latest = Step { moment, decoded, rank, overlap, solved: run.is_solved() };
            steps.push(latest);
        }
        Self { scenario: scenario.clone(), masks, probes, shares, steps, outcome: run.finish() }
    }

    /// The scenario that was run.
    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// How it ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The number of the last step.
    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    /// The steps that a party takes part in, with their numbers. The first and last are always there.
    pub fn timeline(&self, viewpoint: Viewpoint) -> Vec<(usize, Moment)> {
        (self.steps.iter().enumerate())
            .filter(|(_, step)| self.witnesses(viewpoint, **step))
            .map(|(number, step)| (number, step.moment))
            .collect()
    }

    fn witnesses(&self, viewpoint: Viewpoint, step: Step) -> bool {
        let Viewpoint::Database(database) = viewpoint else { return true };
        match step.moment {
            Moment::Start | Moment::Announce => true,
            Moment::Send | Moment::Compute | Moment::Answer if self.shares.is_some() => {
                (1..=self.scenario.settings().databases).contains(&database)
            }
            Moment::Send | Moment::Compute | Moment::Answer => {
                self.probes[step.decoded].deliveries().any(|delivery| delivery.0 == database)
            }
            _ => false,
        }
    }
}

impl RecordedProbe {
    /// The probe's one or two queries, in sending order, each with its database.
    fn deliveries(&self) -> impl Iterator<Item = (usize, &Sent)> {
        let probe = &self.reading.probe;
        let reference = probe.opens_group().then_some((1, &*self.reference));
        reference.into_iter().chain([(probe.database, &self.blinded)])
    }
}
