//! For `scripts/bench`: times the protocol alone on a table, with ranking and dealing, and the
//! generator that is its floor.
//! Usage: time_protocol TABLE METHOD [FIELD]

use std::{error::Error, hint::black_box, time::Instant};

use chacha20::ChaCha12;
use chacha20::cipher::{KeyIvInit, StreamCipher};
use hushpick::{ChaCha, Run};
use hushpick_files::{Choices, Limits, Reader, Source, Sources};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [path, method, field @ ..] = &arguments[..] else {
        return Err("usage: time_protocol TABLE METHOD [FIELD]".into());
    };
    let bytes = std::fs::read(path)?;
    let sources = Sources { main: Source { name: path, bytes: &bytes }, lists: [None; 2] };
    let mut draft = Reader { limits: Limits::COMMAND_LINE, unpack: None }
        .read(sources, &Choices::default())
        .draft?;
    (draft.settings.method, draft.settings.databases) = (method.parse()?, 3);
    draft.settings.field = field.first().map(|order| order.parse()).transpose()?;
    let scenario = draft.validate()?;

    let start = Instant::now();
    let outcome = Run::new(&scenario, ChaCha::from_key(black_box([1; 32]))).finish();
    let protocol = start.elapsed().as_secs_f64();

    // The floor: the keystream for each h_k, or for the masks, queries and seals, and nothing else.
    let (items, download) = (scenario.catalog().len() as u64, outcome.cost.download);
    let word = if scenario.field().order() < 1 << 16 { 2 } else { 4 };
    let family = scenario.settings().method.family();
    let seals = if family.seals() { 3 * 16 * items } else { 0 };
    let needed = if family.splits() {
        2 * (items + download / 3) / 8 + seals
    } else {
        download.div_ceil(3) * items * word
    };
    let (mut cipher, mut buffer) =
        (ChaCha12::new(&[1; 32].into(), &[0; 12].into()), vec![0; 1 << 16]);
    let start = Instant::now();
    for _ in 0..needed.div_ceil(1 << 16) {
        cipher.write_keystream(black_box(&mut buffer));
    }
    println!(
        "{}",
        serde_json::json!({"protocol": protocol, "floor": start.elapsed().as_secs_f64()})
    );
    Ok(())
}
