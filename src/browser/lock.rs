//! One tab at a time, by Web Locks. A page served over plain HTTP has none, and goes ahead without.

use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

// web-sys offers this only behind its flag for unstable APIs.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "locks"], js_name = request)]
    fn request_lock(name: &str, hold: &JsValue) -> Result<Promise, JsValue>;
}

/// Starts `work` once no other tab holds the lock of this name, and holds it until that is done.
pub async fn exclusively<T>(name: &str, work: impl Future<Output = T>) -> T {
    let (mut grant, mut release) = (None, None);
    let granted = Promise::new(&mut |resolve, _| grant = Some(resolve));
    let released = Promise::new(&mut |resolve, _| release = Some(resolve));
    let hold = Closure::once_into_js(move || {
        grant.map(|grant| grant.call0(&JsValue::NULL));
        released
    });
    if let Ok(request) = request_lock(name, &hold) {
        // The request settles first only if it is refused.
        drop(JsFuture::from(Promise::race(&Array::of2(&granted, &request))).await);
    }
    let result = work.await;
    release.map(|release| release.call0(&JsValue::NULL));
    result
}
