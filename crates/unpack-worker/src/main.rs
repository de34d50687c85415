//! A worker for imports alone, which can also unpack. The page fetches it only for a file that
//! is packed or in an old encoding.

use hushpick_worker::{Job, Output, Reply};
use js_sys::Array;
use wasm_bindgen::prelude::*;

fn main() {}

#[wasm_bindgen]
pub fn perform(job: Vec<u8>, files: &Array) {
    let imported = match postcard::from_bytes(&job).expect("the page sent a job") {
        Job::Import(import) => import.perform(files, hushpick_unpack::UNPACK),
        _ => Err("This worker only imports files.".into()),
    };
    Reply::of(imported.map(|imported| Output::Import(imported.into()))).post();
}
