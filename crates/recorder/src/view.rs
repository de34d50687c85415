use std::sync::Arc;

use hushpick::{Decision, Probe, Reading};

use crate::{Moment, Recording, SharesView, Step, Viewpoint};

/// What a party holds at one step, beyond public data. What it does not hold is absent.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// The latest thing that the party took part in.
    pub moment: Moment,
    /// The client's private state.
    pub client: Option<ClientView>,
    /// The state that the databases share.
    pub server: Option<ServerView>,
    /// The probes' queries that the party has sent or received so far, in sending order.
    pub messages: Vec<Delivery>,
    /// If the method splits, and so has no probes: its classes, masks and rounds.
    pub shares: Option<SharesView>,
    /// The result, once the party has it.
    pub solution: Option<Vec<usize>>,
}

/// A query that has been sent, and what came of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Delivery {
    /// Its round.
    pub round: usize,
    /// Where it went.
    pub database: usize,
    /// The k of S_k.
    pub mask: usize,
    /// One symbol per item.
    pub query: Arc<[u32]>,
    /// Q·X₂ before the mask and before reduction mod q. Never the client's to see.
    pub product: Option<u64>,
    /// The answer, once this party has it.
    pub answer: Option<u32>,
    /// Whether the answer has reached the client.
    pub returned: bool,
    /// Whether it belongs to the probe under way.
    pub current: bool,
    /// The probe whose weights it hides. Never a database's to see, and `None` for h_k alone.
    pub probe: Option<Probe>,
}

/// What only the client holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ClientView {
    /// Its items.
    pub set: Vec<usize>,
    /// J₁ … J_L, once ranked; empty if the method splits.
    pub classes: Vec<Vec<usize>>,
    /// The probe under way.
    pub active: Option<ActiveProbe>,
    /// Every probe decoded so far.
    pub readings: Vec<Reading>,
    /// Per item, whether the server has it, where the client has read or concluded that.
    pub known: Vec<Option<bool>>,
    /// R, once known.
    pub rank: Option<usize>,
    /// M, once `threshold` has counted it.
    pub overlap: Option<usize>,
}

/// The client's workings for one probe.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ActiveProbe {
    /// The question.
    pub probe: Probe,
    /// h_k.
    pub blinding: Arc<[u32]>,
    /// h_k + w, once formed.
    pub query: Option<Arc<[u32]>>,
}

/// What every database holds.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ServerView {
    /// The server's items.
    pub set: Vec<usize>,
    /// S₁ … S_m; empty if the method splits, as each database has its own.
    pub masks: Vec<u32>,
}

impl Recording {
    /// What `viewpoint` holds after `step`. A step past the end means the end.
    pub fn view(&self, step: usize, viewpoint: Viewpoint) -> View {
        let past = &self.steps[..=step.min(self.last_step())];
        let seen = past.iter().rposition(|&step| self.witnesses(viewpoint, step)).unwrap_or(0);
        let step = past[seen];
        let sees_client = viewpoint.holds_client();
        let has_solution = step.moment == Moment::Announce || (sees_client && step.solved);
        View {
            moment: step.moment,
            client: sees_client.then(|| self.client_view(&past[..=seen])),
            server: (viewpoint != Viewpoint::Client).then(|| ServerView {
                set: self.scenario.server().to_vec(),
                masks: self.masks.clone(),
            }),
            messages: self.messages(step, viewpoint),
            shares: self.shares.as_ref().map(|all| all.view(step.moment, step.decoded, viewpoint)),
            solution: has_solution.then(|| self.outcome.solution.clone()),
        }
    }

    fn client_view(&self, past: &[Step]) -> ClientView {
        let step = past[past.len() - 1];
        let readings: Vec<Reading> =
            self.probes.iter().take(step.decoded).map(|probe| probe.reading.clone()).collect();
        let combined = self.shares.iter().flat_map(|shares| shares.settled(step.decoded));
        let concluded = past.iter().filter_map(|step| match step.moment {
            Moment::Decide(Decision::Deduce { item, common }) => Some((item, common)),
            Moment::Decide(Decision::Skip { item }) => Some((item, true)),
            _ => None,
        });
        let mut known = vec![None; self.scenario.catalog().len()];
        for (item, present) in
            readings.iter().flat_map(Reading::settled).chain(concluded).chain(combined)
        {
            known[item] = Some(present);
        }
        let ranked = self.shares.is_none() && past.iter().any(|step| step.moment == Moment::Rank);
        ClientView {
            set: self.scenario.client().to_vec(),
            classes: if ranked { self.scenario.classes() } else { Vec::new() },
            active: step.probe().and_then(|place| self.probes.get(place)).map(|recorded| {
                ActiveProbe {
                    probe: recorded.reading.probe.clone(),
                    blinding: Arc::clone(&recorded.reference.query),
                    query: (step.moment != Moment::Draw)
                        .then(|| Arc::clone(&recorded.blinded.query)),
                }
            }),
            readings,
            known,
            rank: step.rank,
            overlap: step.overlap,
        }
    }

    fn messages(&self, step: Step, viewpoint: Viewpoint) -> Vec<Delivery> {
        let in_flight = matches!(step.moment, Moment::Send | Moment::Compute | Moment::Answer);
        let mut messages = Vec::new();
        for (place, recorded) in
            self.probes.iter().take(step.decoded + usize::from(in_flight)).enumerate()
        {
            let (probe, current) = (&recorded.reading.probe, step.probe() == Some(place));
            let computed = !current || step.moment != Moment::Send;
            let returned = !current || matches!(step.moment, Moment::Answer | Moment::Subtract);
            for (database, sent) in recorded.deliveries() {
                let (sees_workings, sees_probe) = match viewpoint {
                    Viewpoint::Everyone => (computed, true),
                    Viewpoint::Client => (false, true),
                    Viewpoint::Database(own) if own == database => (computed, false),
                    Viewpoint::Database(_) => continue,
                };
                let product =
                    || self.scenario.server().iter().map(|&item| u64::from(sent.query[item])).sum();
                messages.push(Delivery {
                    round: probe.round,
                    database,
                    mask: probe.mask,
                    query: Arc::clone(&sent.query),
                    product: sees_workings.then(product),
                    answer: (sees_workings || returned).then_some(sent.answer),
                    returned,
                    current,
                    probe: (sees_probe && database != 1).then(|| probe.clone()),
                });
            }
        }
        messages
    }
}

impl View {
    /// The query that a database got under this mask, if the viewpoint holds it.
    pub fn message(&self, database: usize, mask: usize) -> Option<&Delivery> {
        self.messages.iter().find(|message| message.database == database && message.mask == mask)
    }
}
