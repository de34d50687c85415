//! The browser's functions, as a worker has them.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// At most 65,536 bytes a call.
    #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
    pub fn random_bytes(bytes: &mut [u8]);

    /// Milliseconds since the worker started.
    #[wasm_bindgen(js_namespace = performance)]
    pub fn now() -> f64;
}
