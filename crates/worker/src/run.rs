//! A large run.

use std::ops::Range;

use hushpick::{
    Answer, ChaCha, Event, Exchange, Purpose, Query, Randomness, Run, Scenario, Secret, Slots,
    theory,
};
use hushpick_worker::large::{LargeRun, Round, Window};

use crate::host;

/// Symbols kept of each query. A run has at most 2·P₁ probes, so memory stays O(K).
const WINDOW: usize = 12;
/// A method that splits can have a round for every item, so only its last rounds keep windows.
const ROUNDS_KEPT: usize = 200;

/// The browser's own generator, which is several times faster than ChaCha in wasm.
struct BrowserRandomness;

impl Randomness for BrowserRandomness {
    fn draw(&mut self, _: Secret, slots: Slots<'_>) {
        slots.fill_from_bytes(|bytes| {
            getrandom::fill(bytes).expect("every browser with WebAssembly has a generator")
        });
    }
}

/// Each query's window lies at `window_at`, or else at the first item that the client asks about.
pub fn perform(
    scenario: &Scenario,
    window_at: Option<usize>,
    progress: &mut dyn FnMut(f64),
) -> LargeRun {
    let (download, started) = (theory::download(scenario) as f64, host::now());
    let settings = scenario.settings();
    let (planned, last_round) =
        (settings.public_rounds(scenario.catalog()), theory::rounds(scenario));
    let mut seeded = settings.seed.map(ChaCha::from_seed);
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
                windows.push(onto_probe(&sent, window_at));
            }
            Event::Swept(sent) => {
                let items = &planned[sent.round - 1];
                rounds.resize_with(sent.round, || Round { items: items.len(), ..Round::default() });
                rounds[sent.round - 1].queries += 1;
                let wanted =
                    window_at.and_then(|item| items.iter().position(|&other| other == item));
                if wanted.is_some() || sent.round + ROUNDS_KEPT > last_round {
                    let exchange = (sent.database, sent.query, &sent.answer);
                    windows.push(onto_share(exchange, items, wanted, scenario.client()));
                }
            }
            Event::Decoded(reading) => {
                let round = &mut rounds[reading.probe.round - 1];
                round.counts = reading.probe.purpose == Purpose::Count;
                round.probes += 1;
                round.items += reading.probe.items.len();
                round.shared +=
                    if round.counts { reading.value } else { reading.value.count_ones() } as usize;
            }
            Event::Combined(reading) => rounds[reading.round - 1].shared = reading.common.len(),
            _ => {}
        }
        progress(run.cost().download as f64 / download.max(1.0));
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

/// The places to show of a query of this length.
fn around(place: usize, length: usize) -> Range<usize> {
    let first = place.saturating_sub(2).min(length.saturating_sub(WINDOW));
    first..length.min(first + WINDOW)
}

fn onto_probe(sent: &Exchange<'_>, item: Option<usize>) -> Window {
    let length = sent.query.symbols().len();
    let shown = around(item.or(sent.probe.items.first().copied()).unwrap_or(0), length);
    let mut weights = vec![0; shown.len()];
    for (item, weight) in
        sent.probe.weights().filter(|weighted| sent.database != 1 && shown.contains(&weighted.0))
    {
        weights[item - shown.start] = weight;
    }
    Window {
        round: sent.round,
        database: sent.database,
        mask: sent.query.mask(),
        length,
        first: shown.start,
        items: shown.clone().collect(),
        symbols: shown.map(|item| sent.query.symbol(item)).collect(),
        weights,
        answer: vec![sent.answer],
    }
}

fn onto_share(
    (database, query, answer): (usize, &Query, &Answer),
    items: &[usize],
    place: Option<usize>,
    client: &[usize],
) -> Window {
    let is_wanted = |item: &usize| client.binary_search(item).is_ok();
    let shown =
        around(place.or_else(|| items.iter().position(is_wanted)).unwrap_or(0), items.len());
    Window {
        round: query.mask(),
        database,
        mask: query.mask(),
        length: items.len(),
        first: shown.start,
        items: items[shown.clone()].into(),
        weights: items[shown.clone()].iter().map(|item| is_wanted(item).into()).collect(),
        answer: answer.symbols().skip(shown.start).take(shown.len()).collect(),
        symbols: shown.map(|place| query.symbol(place)).collect(),
    }
}
