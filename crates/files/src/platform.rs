//! Unicode tables: a library's natively, and the browser's own in wasm, which keeps the page small.

#[cfg(not(target_arch = "wasm32"))]
mod tables {
    use unicode_normalization::UnicodeNormalization;

    pub fn decode(label: &str, bytes: &[u8]) -> Option<String> {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes())?;
        encoding.decode_without_bom_handling_and_without_replacement(bytes).map(Into::into)
    }

    pub fn compose(text: &str) -> String {
        text.nfc().collect()
    }

    pub fn decompose(text: &str) -> String {
        text.nfkd().collect()
    }
}

#[cfg(target_arch = "wasm32")]
mod tables {
    use web_sys::{TextDecoder, TextDecoderOptions};

    pub fn decode(label: &str, bytes: &[u8]) -> Option<String> {
        let options = TextDecoderOptions::new();
        options.set_fatal(true);
        TextDecoder::new_with_label_and_options(label, &options)
            .ok()?
            .decode_with_u8_array(bytes)
            .ok()
    }

    pub fn compose(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFC").into()
    }

    pub fn decompose(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFKD").into()
    }
}

pub use tables::{compose, decode, decompose};
