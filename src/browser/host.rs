//! The functions of `static/host.js` and `static/jobs.js`, and a few of the browser's own.

use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// `listen` gets each reply's bytes, or a sentence if the worker fails. The result stops the job.
    #[wasm_bindgen(js_namespace = hushpickJobs, js_name = start)]
    pub fn start_job(job: Uint8Array, files: Array, listen: &Closure<dyn Fn(JsValue)>) -> Function;

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    pub fn log_error(message: &str);

    #[wasm_bindgen(js_namespace = hushpickPage)]
    pub fn download(name: &str, media_type: &str, text: &str);

    /// Copies the value of the field with this id, then calls `done` with whether that worked.
    #[wasm_bindgen(js_namespace = hushpickPage, js_name = copyField)]
    pub fn copy_field(id: &str, done: JsValue);

    #[wasm_bindgen(js_namespace = hushpickPage, js_name = setFullScreen)]
    pub fn set_full_screen(on: bool);

    /// Flies each `.packet` from the element that its `data-from` names to its `data-to`.
    #[wasm_bindgen(js_namespace = hushpickPage, js_name = flyPackets)]
    pub fn fly_packets();

    /// Scrolls the first match just into view, clear of anything docked over the page.
    #[wasm_bindgen(js_namespace = hushpickPage)]
    pub fn reveal(selector: &str);

    #[wasm_bindgen(js_namespace = hushpickPage)]
    pub fn focus(selector: &str);

    #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
    pub fn random_bytes(bytes: &mut [u8]);

    /// Milliseconds since the page started.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}
