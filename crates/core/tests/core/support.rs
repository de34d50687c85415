//! Small scenarios and runs, for the core's tests and the recorder's.

pub use hushpick::{
    CatalogBuilder, ChaCha, Draft, Event, Method, Outcome, Run, Scenario, Settings,
};

pub const SCORINGS: [[u8; 8]; 3] =
    [[4, 5, 4, 3, 5, 2, 4, 5], [4, 5, 3, 3, 5, 2, 3, 5], [4, 4, 4, 4, 4, 4, 5, 4]];

pub fn draft(scores: &[u8], client: &[usize], server: &[usize]) -> Draft {
    let mut catalog = CatalogBuilder::default();
    for (item, &score) in scores.iter().enumerate() {
        catalog.push(
            &char::from_u32(65 + item as u32)
                .unwrap()
                .to_string()
                .replace(char::is_whitespace, &item.to_string()),
            score.into(),
        );
    }
    Draft::new(catalog.build().unwrap(), client.to_vec(), server.to_vec())
}

pub fn with(mut draft: Draft, change: impl FnOnce(&mut Settings)) -> Scenario {
    change(&mut draft.settings);
    draft.validate().unwrap()
}

pub fn movie(scoring: usize, change: impl FnOnce(&mut Settings)) -> Scenario {
    with(draft(&SCORINGS[scoring], &[0, 2, 3, 6], &[1, 2, 3, 6, 7]), change)
}

pub fn run(scenario: &Scenario) -> Outcome {
    Run::new(scenario, ChaCha::from_seed(1)).finish()
}

pub fn letters(items: &[usize]) -> String {
    items.iter().map(|&item| char::from(b'A' + item as u8)).collect()
}

/// (round, database, mask, query, answer)
pub type Row = (usize, usize, usize, Vec<u32>, u32);

pub fn transcript(scenario: &Scenario, seed: u32) -> Vec<Row> {
    let (mut run, mut rows) = (Run::new(scenario, ChaCha::from_seed(seed)), Vec::new());
    while let Some(event) = run.step() {
        if let Event::Exchanged(sent) = event {
            rows.push((
                sent.round,
                sent.database,
                sent.query.mask(),
                sent.query.symbols().collect(),
                sent.answer,
            ));
        }
    }
    rows
}

/// Every list of `length` digits below `base`.
pub fn all_digits(length: u32, base: u8) -> impl Iterator<Item = Vec<u8>> {
    let base = u32::from(base);
    (0..base.pow(length)).map(move |number| {
        (0..length).map(|place| (number / base.pow(place) % base) as u8).collect()
    })
}

pub fn members(flags: &[u8]) -> Vec<usize> {
    (0..flags.len()).filter(|&item| flags[item] == 1).collect()
}

pub fn sweeping(draft: Draft, databases: usize) -> Scenario {
    with(draft, |settings| (settings.method, settings.databases) = (Method::Sweep, databases))
}
