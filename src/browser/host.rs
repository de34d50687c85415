//! The functions of `static/boot.js` and `static/host.js`, and a few of the browser's own.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Replaces the page with a message; in a worker, fails the job.
    #[wasm_bindgen(js_namespace = hushpickHost)]
    pub fn crashed(reason: &str);

    #[wasm_bindgen(js_namespace = hushpickHost, js_name = spawnWorker, catch)]
    pub fn spawn_worker() -> Result<web_sys::Worker, JsValue>;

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

    /// At most 65,536 bytes a call.
    #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
    pub fn random_bytes(bytes: &mut [u8]);

    /// Milliseconds since the page or worker started.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}
