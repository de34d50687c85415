//! A worker for imports alone, which can also unpack. The page fetches it only for a packed file.

use hushpick_worker::{Job, Output, Reply};
use js_sys::Array;
use wasm_bindgen::prelude::*;

fn main() {}

#[wasm_bindgen]
pub fn perform(job: Vec<u8>, files: &Array) {
    let imported = match postcard::from_bytes(&job).expect("the page sent a job") {
        Job::Import(import) => import.perform(files, Some(hushpick_unpack::unpack)),
        _ => Err("This worker only imports files.".into()),
    };
    Reply::of(imported.map(|imported| Output::Import(imported.into()))).post();
}
