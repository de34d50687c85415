//! A large run.

use hushpick::{
    ChaCha, Event, Exchange, Purpose, Randomness, Run, Scenario, Secret, Slots, theory,
};
use hushpick_worker::large::{LargeRun, Round, Window};

use crate::host;

/// Symbols kept of each query. A run has at most 2·P₁ queries, so memory stays O(K).
const WINDOW: usize = 12;

/// The browser's own generator, which is several times faster than ChaCha in wasm.
struct BrowserRandomness;

impl Randomness for BrowserRandomness {
    fn draw(&mut self, _: Secret, slots: Slots<'_>) {
        slots.fill_from_bytes(host::random_bytes);
    }
}

/// Each query's window lies at `window_at`, or else at the first item that its probe asks about.
pub fn perform(
    scenario: &Scenario,
    window_at: Option<usize>,
    progress: &mut dyn FnMut(f64),
) -> LargeRun {
    let (queries, started) = (theory::download(scenario) as f64, host::now());
    let mut seeded = scenario.settings().seed.map(ChaCha::from_seed);
    let randomness: &mut dyn Randomness = match &mut seeded {
        Some(seeded) => seeded,
        None => &mut BrowserRandomness,
    };
    let (mut run, mut rounds, mut windows) =
        (Run::new(scenario, randomness), Vec::<Round>::new(), Vec::new());
    while let Some(event) = run.step() {
        match event {
            Event::Exchanged(sent) => {
                rounds.resize_with(sent.round, Round::default);
                rounds[sent.round - 1].queries += 1;
                windows.push(window_onto(&sent, window_at));
                progress(windows.len() as f64 / queries);
            }
            Event::Decoded(reading) => {
                let round = &mut rounds[reading.probe.round - 1];
                round.counts = reading.probe.purpose == Purpose::Count;
                round.probes += 1;
                round.items += reading.probe.items.len();
                round.shared +=
                    if round.counts { reading.value } else { reading.value.count_ones() } as usize;
            }
            _ => {}
        }
    }
    let hushpick::Outcome { solution, rank, overlap, cost, .. } = run.finish();
    LargeRun {
        solution,
        rank,
        overlap,
        download: cost.download,
        upload: cost.upload,
        rounds,
        windows,
        seconds: (host::now() - started) / 1000.0,
    }
}

fn window_onto(sent: &Exchange<'_>, item: Option<usize>) -> Window {
    let (item, items) =
        (item.or(sent.probe.items.first().copied()).unwrap_or(0), sent.query.symbols().len());
    let first_item = item.saturating_sub(2).min(items.saturating_sub(WINDOW));
    let shown = first_item..items.min(first_item + WINDOW);
    let mut weights = vec![0; shown.len()];
    for (item, weight) in
        sent.probe.weights().filter(|weighted| sent.database != 1 && shown.contains(&weighted.0))
    {
        weights[item - first_item] = weight;
    }
    let symbols = shown.map(|item| sent.query.symbol(item)).collect();
    Window {
        round: sent.round,
        database: sent.database,
        mask: sent.query.mask(),
        answer: sent.answer,
        first_item,
        symbols,
        weights,
    }
}
