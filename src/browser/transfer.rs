//! Files and text on their way into or out of the page.

use gloo::file::ObjectUrl;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, FileList, HtmlAnchorElement};

/// Long enough for a browser that first asks where to save.
const DOWNLOAD_MILLISECONDS: u32 = 60_000;

/// A file that the user picked, dropped or pasted.
#[derive(Clone, PartialEq)]
pub struct Upload {
    pub name: String,
    pub blob: Blob,
}

impl Upload {
    pub const PASTED: &str = "Pasted text";

    pub fn all(files: Option<FileList>) -> Vec<Self> {
        let files = (0..).map_while(|place| files.as_ref()?.get(place));
        files.map(|file| Self { name: file.name(), blob: file.into() }).collect()
    }

    pub fn pasted(text: &str) -> Option<Self> {
        (!text.trim().is_empty())
            .then(|| Self { name: Self::PASTED.into(), blob: gloo::file::Blob::new(text).into() })
    }
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let url = ObjectUrl::from(gloo::file::Blob::new_with_options(text, Some(media_type)));
    let Ok(link) = document().create_element("a") else { return };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(DOWNLOAD_MILLISECONDS, move || drop(url)).forget();
}

/// Whether the text reached the clipboard, which a page served over plain HTTP does not have.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
